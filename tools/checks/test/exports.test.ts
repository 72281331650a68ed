// A user pins one package, whose caret ranges let in newer versions of its dependencies. So even an
// `@internal` export must stay until a release leaves those ranges.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { readReleased, RELEASES } from '../src/consumer.js';
import { declaredExports, listedExports, namesInBreakingNotes } from '../src/exports.js';
import { manifestOf, PACKAGES, ROOT, sourceOf } from '../src/workspace.js';

const declared = declaredExports();
const records = RELEASES.map((release) => JSON.parse(readReleased(`${release}/exports.json`)));
const changesets = readdirSync(join(ROOT, '.changeset')).map((file) =>
  readFileSync(join(ROOT, '.changeset', file), 'utf8'),
);

describe.each(PACKAGES)('%s', (folder) => {
  const names = Object.keys(jest.requireActual(`@relmap/${folder}`)).sort();

  it(`exports at run time what etc/${folder}.exports.txt lists`, () => {
    const lines = names.map((name) => (declared[folder].has(name) ? name : `${name} @internal`));
    expect(lines).toEqual(listedExports(folder));
  });

  it('drops a released @internal export only with a breaking changeset that names it', () => {
    const home = join(ROOT, 'packages', folder);
    const log = join(home, 'CHANGELOG.md');
    const changelog = existsSync(log) ? readFileSync(log, 'utf8') : '';
    const known = [...names, ...namesInBreakingNotes(manifestOf(home), changesets, changelog)];
    const released = records.flatMap((record) => record[folder]?.internal?.match(/\S+/g) ?? []);
    expect(released.filter((name) => !known.includes(name))).toEqual([]);
  });
});

it.each([
  ['0.2.0', 'patch', []],
  ['0.2.0', 'minor', ['gone']],
  ['1.2.0', 'minor', []],
  ['1.2.0', 'major', ['gone']],
])('from %s, a %s changeset may drop %j', (version, bump, names) => {
  const manifest = { name: '@relmap/core', version };
  const changeset = (name) => `---\n'@relmap/${name}': ${bump}\n---\n\nDrop \`gone\`.`;
  const changelog = `# Log\n\n## ${version}\n\n### ${bump} Changes\n\n- Drop \`gone\`.`;
  expect(namesInBreakingNotes(manifest, [changeset('core')], '')).toEqual(names);
  expect(namesInBreakingNotes(manifest, [changeset('order')], changelog)).toEqual(names);
});

/** The names that mean different things in different packages. Never add to this. */
const RELEASED_CLASHES = {
  AnyKey: 'immutable-indexed-map indexed-map | tree-map',
  BiMap: 'bimap | immutable-bimap',
  TreeMap: 'immutable-core | tree-map',
  difference: 'hash-map | sorted-map',
  intersection: 'hash-map | sorted-map',
  patch:
    'hash-map immutable-core sequenced-map sorted-map | immutable-bimap | immutable-indexed-map | table',
  union: 'hash-map | sorted-map',
};

it('gives no new export the name of a different one, which would stop `export *` of both', () => {
  const owners = {};
  for (const folder of PACKAGES) {
    // An `@internal` export has no declaration, but its value clashes at run time.
    const values = Object.entries(jest.requireActual(`@relmap/${folder}`));
    for (const [name, symbol] of new Map([...values, ...declared[folder]])) {
      const bySymbol = (owners[name] ??= new Map());
      bySymbol.set(symbol, [...(bySymbol.get(symbol) ?? []), folder]);
    }
  }
  const clashes = Object.entries(owners)
    .filter(([, bySymbol]) => bySymbol.size > 1)
    .map(([name, bySymbol]) => [
      name,
      Array.from(bySymbol.values(), (each) => each.join(' ')).join(' | '),
    ]);
  expect(Object.fromEntries(clashes)).toEqual(RELEASED_CLASHES);
});

// A minor release of `core` moves every package, and every map bundles a part of it.
describe('core stays small', () => {
  it('declares exactly the exports that it had in 827e8c0', () => {
    const { core } = JSON.parse(readReleased('827e8c0/exports.json'));
    expect([...declared.core.keys()].sort()).toEqual(core.exports.split(' '));
  });

  it('has at most 3% more lines of code than the 1,186 of 5134219', () => {
    const lines = sourceOf('core').split('\n');
    const code = lines.filter((line) => !/^\s*($|\/\/|\/?\*)/.test(line));
    expect(code.length).toBeLessThanOrEqual(1186 * 1.03);
  });
});

it('lists each hidden member in the manual, with the packages that name it', () => {
  const HIDDEN = /relmap\$\w+|(?<=')relmap\.\w+(?=')/g;
  const inSource = {};
  for (const folder of PACKAGES) {
    const code = sourceOf(folder).replace(/^\s*(\/\/|\/?\*).*/gm, '');
    for (const name of new Set(code.match(HIDDEN))) (inSource[name] ??= []).push(folder);
  }
  const page = readFileSync(join(ROOT, 'docs/architecture.md'), 'utf8');
  const inManual = [...page.matchAll(/^\| (`relmap[$.].*?)\|(.*?)\|/gm)].flatMap(
    ([, names, folders]) =>
      names.match(/relmap[$.]\w+/g).map((name) => [name, folders.match(/[\w-]+/g).sort()]),
  );
  expect(Object.fromEntries(inManual)).toEqual(inSource);
});
