#!/usr/bin/env node
// Builds the package in the current folder. `--join` makes its ESM one file, as its CommonJS always
// is. That is faster, but esbuild then keeps an unused class that has a computed member name. So
// `--join a b` leaves the modules `a` and `b` apart.
import { resolve } from 'node:path';
import { compile } from './compile.js';
import { joinModules } from './join.js';

compile([resolve('src/index.ts')], { rootDir: resolve('src') });
await joinModules('cjs');
const [flag, ...apart] = process.argv.slice(2);
if (flag === '--join') await joinModules('esm', apart);
