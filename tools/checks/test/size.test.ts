import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import { PACKAGES, ROOT } from '../src/workspace.js';
import { numberIn, README, tableOfSizes } from './sizes-in-manual.js';

function bundle(contents, options) {
  const { outputFiles, metafile } = buildSync({
    ...{ stdin: { contents, resolveDir: process.cwd() }, absWorkingDir: ROOT, logLevel: 'silent' },
    ...{ bundle: true, minify: true, format: 'esm', write: false, metafile: true, ...options },
  });
  const inputs = Object.entries(Object.values(metafile.outputs)[0].inputs);
  const files = inputs.filter(([, { bytesInOutput }]) => bytesInOutput > 0).map(([file]) => file);
  return {
    code: outputFiles[0].text,
    packages: new Set(files.map((file) => file.split('/')[1])),
  };
}

const only = (folder, name) => bundle(`export { ${name} } from '@relmap/${folder}';`);

const gzipped = (code) => gzipSync(code, { level: 9 }).length;
const inKB = (documented) => `${(numberIn(documented) / 1000).toFixed(1)} KB`;
const expectAbout = (bytes, documented) =>
  expect(Math.abs(bytes / numberIn(documented) - 1)).toBeLessThan(0.01);

const rows = tableOfSizes('Import').map(([name, folder, bytes]) => [folder, name, bytes]);

/** These are never raised. Share code, or put a feature behind an import of its own. */
const CEILINGS = {
  bimap: 1620,
  'one-to-many': 2100,
  'counting-map': 2070,
  'many-to-many': 2420,
  'multivalue-map': 3140,
  'array-map': 3540,
  'resource-map': 4200,
  summary: 2300,
  'indexed-map': 5700,
  'value-map': 7400,
  'tree-map': 12_200,
  'hash-map': 10_900,
  'immutable-bimap': 12_000,
  'sorted-map': 14_000,
  'sequenced-map': 14_000,
  'immutable-indexed-map': 18_300,
  table: 20_000,
};

/** The imports that share a package with its first map. */
const OTHER_CEILINGS = {
  TreeList: 12_700,
  HashSet: 12_600,
  SortedSet: 15_950,
  SequencedSet: 15_500,
};

const firstRows = rows.filter(([, name]) => !(name in OTHER_CEILINGS));

const PERSISTENT = ['stream', 'immutable-core'];
const MAY_HOLD = {
  'value-map': ['hasher'],
  'tree-map': ['order'],
  'hash-map': [...PERSISTENT, 'hasher'],
  'sorted-map': [...PERSISTENT, 'order'],
  'immutable-bimap': [...PERSISTENT, 'hasher', 'hash-map'],
  'immutable-indexed-map': [...PERSISTENT, 'order', 'sorted-map', 'indexed-map'],
  'sequenced-map': [...PERSISTENT, 'hasher', 'hash-map', 'order', 'sorted-map'],
  table: [...PERSISTENT, 'hasher', 'hash-map', 'order', 'sorted-map'],
};

it('is what the README says too', () => {
  for (const [folder, , bytes] of firstRows) {
    expect(README).toMatch(new RegExp(`/${folder}/README.md\\) +\\| ${inKB(bytes)}`));
  }
});

it('has a size for every map', () => {
  const helpers = ['core', 'hasher', 'order', 'json', ...PERSISTENT];
  expect(firstRows.map(([folder]) => folder).sort()).toEqual(
    PACKAGES.filter((name) => !helpers.includes(name)),
  );
});

it('has a size for every other import that has a ceiling', () => {
  expect(rows.map(([, name]) => name)).toEqual(expect.arrayContaining(Object.keys(OTHER_CEILINGS)));
});

describe.each(rows)('%s: %s', (folder, name, documented) => {
  const { code, packages } = only(folder, name);
  const bytes = gzipped(code);

  it(`takes ${bytes} bytes, about what the manual says`, () => {
    expectAbout(bytes, documented);
  });

  it('is within its ceiling', () => {
    expect(bytes).toBeLessThanOrEqual(OTHER_CEILINGS[name] ?? CEILINGS[folder]);
  });

  it('holds no other map', () => {
    expect(packages).toEqual(new Set([folder, 'core', ...(MAY_HOLD[folder] ?? [])]));
  });
});

describe('imports together', () => {
  /** These are never raised either. */
  const CEILINGS_TOGETHER = {
    'BiMap, byValue': 9100,
    'BiMap, inOrder': 16_200,
    'IndexedMap, byValue': 12_900,
    'IndexedMap, inOrder': 19_900,
    'TreeMap, Summary': 14_300,
    'BiMap, CountingMap, MultiValueMap, ArrayMap, OneToManyMap': 6950,
    'ValueMap, TreeMap': 15_700,
    'HashMap, SortedMap': 18_000,
    'HashMap, SortedMap, SequencedMap, ImmutableIndexedMap': 24_600,
  };
  // The first row of a name counts, so `BiMap` is the mutable one.
  const folderOf = (name) =>
    ({ byValue: 'value-map', inOrder: 'tree-map' })[name] ??
    rows.find((row) => row[1] === name)?.[0];
  const together = tableOfSizes('Together').map(([title, bytes]) => [
    title.match(/\w+/g).filter(folderOf).join(', '),
    bytes,
  ]);

  it('each have a ceiling', () => {
    expect(together.map(([names]) => names)).toEqual(Object.keys(CEILINGS_TOGETHER));
  });

  it.each(together)('%s take about %s bytes', (names, documented) => {
    const exports = names
      .split(', ')
      .map((name) => `export { ${name} } from '@relmap/${folderOf(name)}';`);
    const bytes = gzipped(bundle(exports.join('')).code);
    expectAbout(bytes, documented);
    expect(bytes).toBeLessThanOrEqual(CEILINGS_TOGETHER[names]);
  });

  it('are what the README says of them', () => {
    const [text] = README.match(/adds its own size.*?An install/s);
    expect(together.map(([, bytes]) => inKB(bytes))).toEqual(
      expect.arrayContaining(text.match(/[\d.]+ KB/g)),
    );
  });
});

it.each(tableOfSizes('Peer'))("%s's %s takes about %s bytes", (peer, name, documented) => {
  const stdin = {
    contents: `export { ${name} } from '${peer}';`,
    resolveDir: join(ROOT, 'tools/bench'),
  };
  expectAbout(gzipped(bundle('', { stdin }).code), documented);
});

it('leaves out the parts of a package that an import does not use', () => {
  expect(only('table', 'HashTableHashColumn').packages).not.toContain('sorted-map');
  expect(only('table', 'SortedTableSortedColumn').packages).not.toContain('hash-map');
  expect(only('hasher', 'Hasher').code).toContain('stringHasher');
  expect(only('hash-map', 'HashMap').code).not.toContain('stringHasher');
  expect(only('sorted-map', 'Comp').packages).not.toContain('immutable-core');
  for (const [folder, name] of [
    ['hash-map', 'HashMap'],
    ['sorted-map', 'SortedMap'],
  ]) {
    expect(only(folder, `${name}, union`).code).toContain('keepsOurs');
    expect(only(folder, name).code).not.toMatch(/keepsOurs|addNode|it needs|isSubsetOf/);
  }
  expect(only('immutable-indexed-map', 'ImmutableIndexedMap').code).not.toMatch(
    /dropIndex|isSubsetOf|it needs a persistent/,
  );
  expect(only('value-map', 'ValueMap').code).not.toContain('isSubsetOf');
  expect(only('tree-map', 'TreeMap').code).not.toMatch(
    /isSubsetOf|Collator|TreeList|has orders for|it needs a string/,
  );
  expect(only('tree-map', 'TreeList').code).not.toMatch(/TreeMap|TreeSet|breaks ties/);
  expect(only('immutable-core', 'Update').code.length).toBeLessThan(200);
});

it.each(PACKAGES)('%s adds nothing when it is imported and not used', (folder) => {
  expect(bundle(`import * as unused from '@relmap/${folder}';`).code).toBe('');
});
