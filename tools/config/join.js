import { readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { rollup } from 'rollup';

/**
 * Replaces the modules of `format` with one file. V8 folds the constants and functions of a file into
 * hot code, but looks an import up each time, and through a getter in CommonJS.
 *
 * @param {string} dist The output folder of a package.
 * @param {'esm' | 'cjs'} format
 * @param {string[]} apart The modules that stay files of their own.
 */
export async function joinModules(dist, format, apart = []) {
  const build = await rollup({
    input: ['index', ...apart].map((name) => join(dist, `esm/${name}.js`)),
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
    chunkFileNames: 'shared.js',
    hoistTransitiveImports: false,
    minifyInternalExports: false,
    esModule: true,
    externalLiveBindings: false,
    generatedCode: { constBindings: true },
  });
}
