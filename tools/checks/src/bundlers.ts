// Each bundler must drop what a program does not use, for which it needs our annotations.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { PACKAGES, run, writeFiles } from './workspace.js';

/** The packages to install for these checks. */
export const BUNDLER_VERSIONS = {
  '@rollup/plugin-node-resolve': '16',
  rolldown: '1',
  rollup: '4',
  webpack: '5',
  'webpack-cli': '6',
};

/** The arguments with which each bundler writes `entry.mjs` to `out/bundle.js`. */
export const BUNDLERS: Record<string, (tools: string) => string[]> = {
  rollup: (tools) => [
    'entry.mjs',
    '--file=out/bundle.js',
    `--plugin=${join(tools, '@rollup/plugin-node-resolve/dist/cjs/index.js')}`,
  ],
  rolldown: () => ['entry.mjs', '--file=out/bundle.js', '--minify'],
  webpack: () => [
    './entry.mjs',
    '--mode=production',
    '--output-path=out',
    '--output-filename=bundle.js',
  ],
};

export function checkTreeShaking(project: string, tools: string, bundler: string): void {
  const unused = PACKAGES.map((folder, at) => `import * as unused${at} from '@relmap/${folder}';`);
  const used =
    "import { HashMap } from '@relmap/hash-map'; console.log(HashMap.of([1, 2]).get(1));";
  writeFiles(project, { 'entry.mjs': [...unused, used].join('\n') });
  run(project, [join(tools, '.bin', bundler), ...BUNDLERS[bundler](tools)]);
  assert.equal(run(project, [process.execPath, 'out/bundle.js']), '2');
  const code = readFileSync(join(project, 'out/bundle.js'), 'utf8');
  assert.equal(code.match(/HashSet|SortedMap|TreeList|isSubsetOf/g), null);
}
