import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT, run, writeFiles } from './workspace.js';

/** What `consumer/app.ts` prints. */
export const SUCCESS = 'relmap works';

export const OUR_TYPESCRIPT = join(ROOT, 'node_modules/typescript');

export function consumerSource(name: 'app' | 'modern'): string {
  return readFileSync(join(ROOT, 'tools/checks/consumer', `${name}.ts`), 'utf8');
}

/** The commits that were released. Each has a folder in `released/`. */
export const RELEASES = ['d52a9f7', '89d02b3'];

export const readReleased = (file: string): string =>
  readFileSync(join(ROOT, 'tools/checks/released', file), 'utf8');

/** The programs that were written against `release`. Each prints {@link SUCCESS}. */
export function programsOf(release: string): [file: string, source: string][] {
  const files = readdirSync(join(ROOT, 'tools/checks/released', release));
  return files
    .filter((file) => file.endsWith('.ts'))
    .map((file) => {
      const source = readReleased(`${release}/${file}`);
      return [
        file,
        source.includes('function check(') ? source : readReleased('check.ts') + source,
      ];
    });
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
