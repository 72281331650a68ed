import { readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { rollup } from 'rollup';

/**
 * Replaces the modules in each of `formats` with one file. V8 folds the constants and functions of a
 * file into hot code, but looks an import up each time, and through a getter in CommonJS.
 *
 * @param {('esm' | 'cjs')[]} formats
 */
export async function joinModules(formats) {
  const build = await rollup({
    input: 'dist/esm/index.js',
    external: /^@relmap\//,
    treeshake: false,
  });
  for (const format of formats) {
    const folder = join('dist', format);
    for (const file of readdirSync(folder, { recursive: true, encoding: 'utf8' })) {
      if (file.endsWith('.js')) rmSync(join(folder, file));
    }
    await build.write({
      file: join(folder, 'index.js'),
      format,
      esModule: true,
      externalLiveBindings: false,
      generatedCode: { constBindings: true },
    });
  }
}
