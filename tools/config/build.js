#!/usr/bin/env node
// Builds the package in the current folder.
import { resolve } from 'node:path';
import { compile } from './compile.js';

compile([resolve('src/index.ts')], { rootDir: resolve('src') });
