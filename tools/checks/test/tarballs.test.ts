import { cpSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import ts from 'typescript';
import {
  compileBothWays,
  compileLibrary,
  consumerSource,
  RESOLUTIONS,
  SUCCESS,
} from '../src/consumer.js';
import { installTarballs, packAll } from '../src/tarballs.js';
import { manifestOf, PACKAGES, ROOT, run, scratchFolder, writeFiles } from '../src/workspace.js';
import { numberIn, README, tableOfSizes } from './sizes-in-manual.js';

const [scratch, removeScratch] = scratchFolder();
const project = join(scratch, 'all');
const node = (...args) => run(project, [process.execPath, ...args]);
const lint = (...paths) => JSON.parse(node(resolve('dist/lint-tarballs.js'), ...paths));
let tarballs, lintProblems;

beforeAll(() => {
  tarballs = packAll(scratch);
  installTarballs(project, tarballs);
  lintProblems = lint(...Object.values(tarballs));
});
afterAll(removeScratch);

describe.each(PACKAGES)('the tarball of %s', (folder) => {
  const name = `@relmap/${folder}`;
  const installed = join(project, 'node_modules', name);
  const filesOf = () =>
    readdirSync(installed, { recursive: true, withFileTypes: true })
      .filter((entry) => entry.isFile())
      .map((entry) =>
        join(entry.parentPath, entry.name)
          .slice(installed.length + 1)
          .replaceAll('\\', '/'),
      );
  const read = (file) => readFileSync(join(installed, file), 'utf8');

  it('passes publint and attw', () => {
    expect(lintProblems[tarballs[name]]).toEqual([]);
  });

  it('holds only the build, the README and the licence', () => {
    const others = filesOf().filter((file) => !/^dist\/(esm|cjs)\/[\w/-]+\.(js|d\.ts)$/.test(file));
    expect(others.sort()).toEqual([
      'LICENSE',
      'README.md',
      'dist/cjs/package.json',
      'package.json',
    ]);
    expect(read('LICENSE')).toBe(readFileSync(join(ROOT, 'LICENSE'), 'utf8'));
  });

  it('has its declarations once, and no comment in its code but those that bundlers read', () => {
    expect(filesOf().filter((file) => /^dist\/esm.*\.d\.ts$/.test(file))).toEqual([
      'dist/esm/index.d.ts',
    ]);
    const code = filesOf()
      .filter((file) => file.endsWith('.js'))
      .map(read);
    expect(code.join('\n').match(/^\s*(\/\/|\/\*(?! @__PURE__)).*/gm)).toBeNull();
  });

  it('imports exactly the relmap packages that it lists, and no source map', () => {
    const code = filesOf()
      .filter((file) => file.startsWith('dist/esm') || file.endsWith('.d.ts'))
      .map(read)
      .join('\n');
    const imported = [...code.matchAll(/^(?:import|export) .*from '([^.].*)';$/gm)].map(
      ([, from]) => from,
    );
    const { dependencies = {} } = manifestOf(installed);
    expect(new Set(imported)).toEqual(new Set(Object.keys(dependencies)));
    for (const dependency of Object.entries(dependencies))
      expect(dependency.join(' ')).toMatch(/^@relmap\/\S+ \^\d/);
    expect(code).not.toContain('sourceMappingURL');
  });
});

it('hears from both publint and attw about a faulty tarball', () => {
  const folder = writeFiles(join(scratch, 'faulty'), {
    'package.json': { name: 'faulty', version: '1.0.0', main: 'gone.js', types: 'index.d.ts' },
    'index.d.ts': "export * from './gone.js';",
  });
  const [problems] = Object.values(lint(join(folder, run(folder, ['npm', 'pack', '--silent']))));
  expect(problems.map(({ code, kind }) => code ?? kind)).toEqual(
    expect.arrayContaining(['FILE_DOES_NOT_EXIST', 'InternalResolutionError']),
  );
});

it('compiles and runs from a .mts and from a .cts file', () => {
  compileBothWays(project, { app: consumerSource('app') });
  expect([node('app.mjs'), node('--no-experimental-require-module', 'app.cjs')]).toEqual([
    SUCCESS,
    SUCCESS,
  ]);
});

it.each(Object.entries(RESOLUTIONS))(
  'lets a library name our types by their package, under %s',
  (_, resolution) => {
    expect(() => compileLibrary(project, resolution)).not.toThrow();
  },
);

it.each(['mts', 'cts'])('gives an editor the doc comments, in a .%s file', (extension) => {
  const file = join(project, `hover.${extension}`);
  writeFiles(project, {
    [`hover.${extension}`]:
      "import { HashMap } from '@relmap/hash-map'; HashMap.of([1, 2]).hasKey;",
  });
  const program = ts.createProgram([file], {
    module: ts.ModuleKind.Node16,
    types: [],
    lib: ['lib.es2020.d.ts'],
  });
  const checker = program.getTypeChecker();
  const symbol = checker.getSymbolAtLocation(program.getSourceFile(file).statements[1].expression);
  expect(ts.displayPartsToString(symbol.getDocumentationComment(checker))).toContain(
    'Whether `key` is present',
  );
});

describe('the installed size', () => {
  /** In KB. These are never raised. */
  const CEILINGS = {
    bimap: 130,
    'value-map': 215,
    'tree-map': 330,
    'hash-map': 455,
    'immutable-indexed-map': 680,
    'sequenced-map': 700,
    table: 710,
  };
  const documented = Object.fromEntries(tableOfSizes('Package'));

  it.each(['bimap', 'table'])('of %s is in the README too', (folder) => {
    expect(README).toMatch(new RegExp(`\`${folder}\`,? has ${documented[folder]} KB`));
  });

  it.each(Object.entries(CEILINGS))(
    'of %s is what the manual says, and at most %d KB',
    (folder, ceiling) => {
      const alone = installTarballs(join(scratch, `size-of-${folder}`), tarballs, [
        `@relmap/${folder}`,
      ]);
      const bytes = readdirSync(join(alone, 'node_modules/@relmap'), {
        recursive: true,
        withFileTypes: true,
      })
        .filter((entry) => entry.isFile())
        .reduce((sum, entry) => sum + statSync(join(entry.parentPath, entry.name)).size, 0);
      expect(Math.abs(bytes / 1000 / numberIn(documented[folder]) - 1)).toBeLessThan(0.02);
      expect(bytes / 1000).toBeLessThanOrEqual(ceiling);
    },
  );
});

it('compiles what needs iterator helpers and using', () => {
  expect(() =>
    compileBothWays(project, { modern: consumerSource('modern') }, { lib: 'esnext' }),
  ).not.toThrow();
});

it('names the repository of a workflow in each manifest, and none elsewhere', () => {
  const folder = writeFiles(join(scratch, 'workflow'), {
    'packages/a/package.json': { name: 'a' },
  });
  const repositoryAfter = (GITHUB_REPOSITORY) => {
    const env = { GITHUB_SERVER_URL: 'https://example.invalid', GITHUB_REPOSITORY };
    run(folder, [process.execPath, join(ROOT, 'tools/config/name-repository.js')], { env });
    return manifestOf(join(folder, 'packages/a')).repository;
  };
  expect([repositoryAfter(''), repositoryAfter('owner/name')]).toEqual([
    undefined,
    { type: 'git', url: 'git+https://example.invalid/owner/name.git', directory: 'packages/a' },
  ]);
});

it('mixes the ESM and the CommonJS copy of a package', () => {
  writeFiles(project, {
    'mixed.mjs': `
      import { createRequire } from 'node:module';
      import { HashMap } from '@relmap/hash-map';
      import { MultiValueMap } from '@relmap/multivalue-map';
      const require = createRequire(import.meta.url);
      const Other = require('@relmap/hash-map').HashMap;
      const valueType = require('@relmap/multivalue-map').SetCollection;
      const theirs = Other.of([1, 2]);
      console.log(JSON.stringify([
        Other === HashMap,
        HashMap.from(theirs).equals(theirs),
        HashMap.of([HashMap.of([1, 2]), 'found']).get(theirs),
        new MultiValueMap([['a', [1, 1]]], { valueType }).get('a'),
      ]));`,
  });
  expect(JSON.parse(node('mixed.mjs'))).toEqual([false, true, 'found', [1]]);
});

it('takes the collections, contexts and default order of another version', () => {
  const other = join(project, 'other');
  cpSync(join(project, 'node_modules'), join(other, 'node_modules'), { recursive: true });
  for (const folder of PACKAGES) {
    // TypeScript takes two packages of one name and version for the same.
    const copy = join(other, 'node_modules/@relmap', folder);
    writeFiles(copy, { 'package.json': { ...manifestOf(copy), version: '0.0.1' } });
  }
  writeFiles(other, { 'theirs.cts': consumerSource('theirs') });
  compileBothWays(project, { copies: consumerSource('copies') });
  expect([node('copies.mjs'), node('copies.cjs')]).toEqual([SUCCESS, SUCCESS]);
});

it.each([
  'counting-map',
  'multivalue-map',
  'array-map',
  'one-to-many',
  'many-to-many',
  'bimap',
  'indexed-map',
])('installs %s with core and nothing else', (folder) => {
  const alone = installTarballs(join(scratch, folder), tarballs, [`@relmap/${folder}`]);
  const { packages } = JSON.parse(readFileSync(join(alone, 'package-lock.json'), 'utf8'));
  expect(new Set(Object.keys(packages))).toEqual(
    new Set(['', 'node_modules/@relmap/core', `node_modules/@relmap/${folder}`]),
  );
});
