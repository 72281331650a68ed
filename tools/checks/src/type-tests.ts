// `npm run test:types`: the type tests of every package, against the built declarations, on each
// supported TypeScript.
import { readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { installTypeScripts } from './typescripts.js';
import { manifestOf, PACKAGES, ROOT, run, writeFiles } from './workspace.js';

const read = (...path: string[]): string => readFileSync(join(ROOT, ...path), 'utf8');

const files: Record<string, string> = { 'expect.ts': read('tools/test-kit/src/types.ts') };
for (const name of PACKAGES) {
  for (const file of readdirSync(join(ROOT, 'packages', name, 'test'))) {
    if (!file.endsWith('.test-d.ts')) continue;
    files[`${name}.${file}`] = read('packages', name, 'test', file)
      .replace('../src/index.js', `@relmap/${name}`)
      .replace('@relmap/test-kit/types', './expect.js');
  }
}

const compilerOptions = {
  module: 'node16',
  target: 'es2022',
  lib: ['es2022'],
  types: [],
  strict: true,
  noEmit: true,
};
const project = join(ROOT, 'tools/checks/temp/type-tests');
rmSync(project, { recursive: true, force: true });
writeFiles(project, {
  ...files,
  'package.json': { type: 'module' },
  'tsconfig.json': { compilerOptions },
});

for (const typescript of installTypeScripts().values()) {
  const title = `TypeScript ${manifestOf(typescript).version}`;
  try {
    run(project, [process.execPath, join(typescript, 'bin/tsc')]);
    console.log(`ok    ${title}`);
  } catch (error) {
    console.log(`FAIL  ${title}\n${String(error)}`);
    process.exitCode = 1;
  }
}
