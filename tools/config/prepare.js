// npm cannot install one workspace from a git URL, so it installs the root, and runs this first.
// It compiles every package into the root's `dist`, where `relmap/bimap` and the rest point.
// Only the root's own dev dependencies are installed at that point.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, resolve, sep } from 'node:path';
import { compile } from './compile.js';

// pnpm runs `prepare` after each install in a checkout, where nothing needs this build.
if (!process.env.npm_config_user_agent?.startsWith('pnpm/')) {
  const entryPoint = (/** @type {string} */ name) => resolve('packages', name, 'src/index.ts');
  compile(readdirSync('packages').map(entryPoint), {
    rootDir: resolve('packages'),
    paths: { '@relmap/*': [entryPoint('*')] },
  });

  for (const file of readdirSync('dist', { recursive: true, encoding: 'utf8' })) {
    if (!/\.(js|ts)$/.test(file)) continue;
    const path = join('dist', file);
    // The way back to `dist/esm` or `dist/cjs`.
    const up = '../'.repeat(Math.max(file.split(sep).length - 2, 0));
    const source = readFileSync(path, 'utf8');
    writeFileSync(path, source.replace(/(["'])@relmap\/([\w-]+)\1/g, `'${up}$2/src/index.js'`));
  }
}
