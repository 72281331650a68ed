// npm cannot install one workspace from a git URL, so it installs the root, and runs this first.
// It compiles every package into the root's `dist`, where `relmap/bimap` and the rest point.
// Only the root's own dev dependencies are installed at that point.
import { rmSync } from 'node:fs';
import { join } from 'node:path';

// pnpm runs `prepare` after each install in a checkout, where nothing needs this build.
if (process.env.npm_config_user_agent?.startsWith('pnpm/')) process.exit();

const { default: ts } = await import('typescript');
const { COMMONJS_MANIFEST, compilePackages, PACKAGES } = await import('./compile.js');

const FORMATS = {
  esm: {},
  cjs: { module: ts.ModuleKind.CommonJS, moduleResolution: ts.ModuleResolutionKind.Node10 },
};

rmSync('dist', { recursive: true, force: true });
for (const [format, options] of Object.entries(FORMATS)) {
  compilePackages((file, text) => {
    if (format === 'esm' && file.endsWith('.d.ts')) return;
    // The way back to `dist/esm` or `dist/cjs`.
    const up = '../'.repeat(file.split('/').length - 1);
    const linked = text.replace(/(["'])@relmap\/([\w-]+)\1/g, `'${up}$2/src/index.js'`);
    ts.sys.writeFile(join('dist', format, file), linked);
  }, options);
}
ts.sys.writeFile('dist/cjs/package.json', COMMONJS_MANIFEST);
for (const folder of PACKAGES) {
  const declaration = `export * from '../../../cjs/${folder}/src/index.js';\n`;
  ts.sys.writeFile(`dist/esm/${folder}/src/index.d.ts`, declaration);
}
