#!/usr/bin/env node
// Turns the `src` of the tool in the current folder into JavaScript, in `dist`. It checks no types.
import { readFileSync, rmSync } from 'node:fs';
import ts from 'typescript';
import { BASE_OPTIONS } from './compile.js';

const compilerOptions = { ...BASE_OPTIONS, module: ts.ModuleKind.ES2022 };

rmSync('dist', { recursive: true, force: true });
for (const file of ts.sys.readDirectory('src', ['.ts'])) {
  const { outputText } = ts.transpileModule(readFileSync(file, 'utf8'), { compilerOptions });
  ts.sys.writeFile(file.replace(/^src(.*)\.ts$/, 'dist$1.js'), outputText);
}
