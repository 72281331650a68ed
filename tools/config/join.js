import { readdirSync, rmSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { rollup } from 'rollup';

/**
 * Replaces the modules of `format` with one file. V8 folds the constants and functions of a file
 * into hot code, but looks an import up each time, and through a getter in CommonJS.
 *
 * @param {string} dist The output folder of a package.
 * @param {'esm' | 'cjs'} format
 * @param {string[]} apart The modules that stay files of their own.
 */
export async function joinModules(dist, format, apart = []) {
  const fileOf = (/** @type {string} */ name) => resolve(dist, `esm/${name}.js`);
  const build = await rollup({
    input: fileOf('index'),
    external: /^@relmap\//,
    treeshake: false,
  });
  const dir = join(dist, format);
  for (const file of readdirSync(dir, { recursive: true, encoding: 'utf8' })) {
    if (file.endsWith('.js')) rmSync(join(dir, file));
  }
  await build.write({
    dir,
    format,
    manualChunks(file) {
      if (apart.length === 0 || file === fileOf('index')) return undefined;
      return apart.map(fileOf).includes(file) ? basename(file, '.js') : 'shared';
    },
    onlyExplicitManualChunks: true,
    chunkFileNames: '[name].js',
    hoistTransitiveImports: false,
    minifyInternalExports: false,
    esModule: true,
    externalLiveBindings: false,
    generatedCode: { constBindings: true },
  });
}
