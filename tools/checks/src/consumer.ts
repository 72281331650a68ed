import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT, run, writeFiles } from './workspace.js';

/** What `consumer/app.ts` prints. */
export const SUCCESS = 'relmap works';

export const OUR_TYPESCRIPT = join(ROOT, 'node_modules/typescript');

export function consumerSource(name: 'app' | 'modern'): string {
  return readFileSync(join(ROOT, 'tools/checks/consumer', `${name}.ts`), 'utf8');
}

/** Compiles `source` in `project` into `<name>.mjs` and `<name>.cjs`, checking every declaration. */
export function compileBothWays(
  project: string,
  name: string,
  source: string,
  { typescript = OUR_TYPESCRIPT, lib = 'es2020' } = {},
): void {
  const files = [`${name}.mts`, `${name}.cts`];
  const compilerOptions = {
    module: 'node16',
    target: 'es2020',
    lib: [lib],
    types: [],
    strict: true,
    skipLibCheck: false,
  };
  writeFiles(project, {
    [files[0]]: source,
    [files[1]]: source,
    'tsconfig.json': { compilerOptions, files },
  });
  run(project, [process.execPath, join(typescript, 'bin/tsc')]);
}
