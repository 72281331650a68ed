import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT, run, writeFiles } from './workspace.js';

/** What `consumer/app.ts` prints. */
export const SUCCESS = 'relmap works';

export const OUR_TYPESCRIPT = join(ROOT, 'node_modules/typescript');

export function consumerSource(
  name: 'app' | 'library' | 'modern' | 'temporal' | 'copies' | 'theirs',
): string {
  return readFileSync(join(ROOT, 'tools/checks/consumer', `${name}.ts`), 'utf8');
}

/** The commits that were released. Each has a folder in `released/`. */
export const RELEASES = ['d52a9f7', '89d02b3', '827e8c0', '5134219'];

export const readReleased = (file: string): string =>
  readFileSync(join(ROOT, 'tools/checks/released', file), 'utf8');

/** The programs that were written against the releases, by name. Each prints {@link SUCCESS}. */
export function releasedPrograms(): Record<string, string> {
  const programs: Record<string, string> = {};
  for (const release of RELEASES) {
    for (const file of readdirSync(join(ROOT, 'tools/checks/released', release))) {
      if (!file.endsWith('.ts')) continue;
      const source = readReleased(`${release}/${file}`);
      const preamble = source.includes('function check(') ? '' : readReleased('check.ts');
      programs[`${release}-${file.slice(0, -3)}`] = preamble + source;
    }
  }
  return programs;
}

/**
 * Compiles each of `sources` in `project` into `<name>.mjs` and `<name>.cjs`, checking every
 * declaration.
 */
export function compileBothWays(
  project: string,
  sources: Record<string, string>,
  { typescript = OUR_TYPESCRIPT, lib = 'es2020' } = {},
): void {
  const files = Object.fromEntries(
    Object.entries(sources).flatMap(([name, source]) => [
      [`${name}.mts`, source],
      [`${name}.cts`, source],
    ]),
  );
  const compilerOptions = {
    module: 'node16',
    target: 'es2020',
    lib: [lib],
    types: [],
    strict: true,
    skipLibCheck: false,
    skipDefaultLibCheck: true,
  };
  writeFiles(project, {
    ...files,
    'tsconfig.json': { compilerOptions, files: Object.keys(files) },
  });
  run(project, [process.execPath, join(typescript, 'bin/tsc')]);
}

/** The ways in which TypeScript finds a package. TypeScript 6 deprecates `node10`. */
export const RESOLUTIONS = {
  'node16, ESM': { extension: 'mts', module: 'node16', moduleResolution: 'node16' },
  'node16, CommonJS': { extension: 'cts', module: 'node16', moduleResolution: 'node16' },
  nodenext: { extension: 'mts', module: 'nodenext', moduleResolution: 'nodenext' },
  bundler: { extension: 'ts', module: 'esnext', moduleResolution: 'bundler' },
  node10: { extension: 'ts', module: 'commonjs', moduleResolution: 'node10' },
};

/**
 * Compiles `consumer/library.ts` with declarations, and a file that infers our types through it
 * without importing them. Throws unless those declarations name our types by package.
 */
export function compileLibrary(
  project: string,
  { extension, ...resolution }: (typeof RESOLUTIONS)['bundler'],
  typescript = OUR_TYPESCRIPT,
): void {
  const files = {
    [`library.${extension}`]: consumerSource('library'),
    [`indirect.${extension}`]: `
      import { hashed, tree } from './library.${extension.replace('ts', 'js')}';
      export const inferred = [hashed.delete('a'), tree.clone()] as const;`,
  };
  const compilerOptions = {
    ...resolution,
    target: 'es2020',
    lib: ['es2020'],
    types: [],
    strict: true,
    declaration: true,
    emitDeclarationOnly: true,
    outDir: 'declarations',
  };
  writeFiles(project, {
    ...files,
    'tsconfig.json': { compilerOptions, files: Object.keys(files) },
  });
  run(project, [process.execPath, join(typescript, 'bin/tsc')]);
  const declarations = ['library', 'indirect']
    .map((name) => readFileSync(join(project, `declarations/${name}.d.${extension}`), 'utf8'))
    .join('');
  const imports = declarations.match(/import\(.*?\)/g);
  if (!imports) throw new Error("A library's declarations name none of our types.");
  const byPath = imports.find((text) => !/^import\("@relmap\/[\w-]+"\)$/.test(text));
  if (byPath) throw new Error(`A library's declarations have ${byPath}.`);
}
