// Builds every package into its `dist/esm` and `dist/cjs`. The declarations are in the second.
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { COMMONJS_MANIFEST, compilePackages, PACKAGES } from './compile.js';
import { joinModules } from './join.js';

/**
 * The packages whose ESM is joined into one file, as all CommonJS is. That is faster, but esbuild
 * then keeps an unused class that has a computed member name. So the modules that are listed stay
 * apart.
 *
 * @type {Partial<Record<string, string[]>>}
 */
const JOINED = {
  core: ['collections/abstract-map', 'collections/abstract-set'],
  'hash-map': [],
  hasher: [],
  'indexed-map': ['indexed-map'],
  order: [],
  'sorted-map': [],
  'tree-map': ['tree-map', 'tree-set', 'tree-list', 'sorted-index', 'in-order'],
  'value-map': ['value-map', 'value-set', 'by-value'],
};

const distOf = (/** @type {string} */ folder) => join('packages', folder, 'dist');

for (const folder of PACKAGES) rmSync(distOf(folder), { recursive: true, force: true });

compilePackages((file, text) => {
  const [folder, , ...path] = file.split('/');
  ts.sys.writeFile(join(distOf(folder), file.endsWith('.d.ts') ? 'cjs' : 'esm', ...path), text);
});

for (const folder of PACKAGES) {
  await joinModules(distOf(folder), 'cjs');
  ts.sys.writeFile(join(distOf(folder), 'cjs/package.json'), COMMONJS_MANIFEST);
  ts.sys.writeFile(join(distOf(folder), 'esm/index.d.ts'), "export * from '../cjs/index.js';\n");
  if (JOINED[folder]) await joinModules(distOf(folder), 'esm', JOINED[folder]);
}
