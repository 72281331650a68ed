// A subclass may use any name that its base does not show. So a class gains no private member under
// an ordinary name after its first release: it takes a name such as 'relmap.options', or is a
// function.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { HashMap } from '@relmap/hash-map';
import { byValue } from '@relmap/value-map';
import { PACKAGES, ROOT } from '../src/workspace.js';

/** The private names that each class had from its first release. Never add to a row. */
const FROM_THE_START = {
  AbstractBuilder: 'readers isWriting entryLength',
  AbstractCollection: 'isKin',
  ArrayMap: 'append vacuumKey reorder flatten',
  BiMap: 'byLeft byRight',
  BuilderBase: 'traversals entryLength',
  CollectionBase: 'isKin',
  ConflictError: 'name stack message toString',
  CountingMap: 'onRelease remove',
  Edit: 'guard',
  FlatTree: 'stride',
  ManyToManyMap: 'byLeft byRight',
  MapBuilder: 'owner built',
  MapTree: 'stride',
  MultiValueMap: 'valueType replace',
  OneToManyMap: 'byOne byMany disown',
  PersistentMap: 'findChanges lookUpIn',
  PersistentTreeMap: 'findChanges lookUpIn',
  TreeMapBuilder: 'owner find',
};

/** These public members of a subclass are `@internal` on its base, which never calls them. */
const UNDECLARED = { PersistentTreeMap: 'delete: update:' };

/** These are `@internal`, so no program has a subclass of one. */
const INTERNAL = ['IntegerTree', 'PersistentSet', 'RowsAsKey', 'TiedKey', 'WatchedValues'];

const store = byValue();
const OPTIONS = {
  lefts: store,
  ones: store,
  keys: store,
  key: String,
  onRelease: Boolean,
  open: Boolean,
};

/** Arguments that make a class set every field that it may have. */
function argumentsOf(name) {
  if (name === 'ResourceMap') return [OPTIONS];
  if (name === 'IndexedMap') return [[], { id: String }];
  if (name === 'ConflictError') return [];
  if (name === 'Collection') return [Array];
  if (name.endsWith('Builder')) return [HashMap.empty()];
  if (/^Abstract(Map|Set)$/.test(name)) return [{}];
  if (/^Tree(Map|Set|List)$/.test(name)) return [];
  return /^Persistent.*Map$/.test(name) ? [{}, {}, [0]] : [undefined, OPTIONS];
}

const reportOf = (folder) =>
  readFileSync(join(ROOT, 'packages', folder, `etc/${folder}.api.md`), 'utf8');
const reports = PACKAGES.map(reportOf).join('');

/**
 * The parts of the API reports that declare `name`, and the interfaces that it takes members from.
 */
function declarationOf(name) {
  const pattern = new RegExp(`^(export )?(abstract )?(class|interface) ${name}\\b.*?^}$`, 'gms');
  const own = (reports.match(pattern) ?? []).join();
  const merged = own
    .match(/^export interface .* extends .*/m)?.[0]
    .match(/(?<!interface )(Tree(Lookups|Removals)|OrderedQueries)/g);
  return own + (merged ?? []).map(declarationOf).join();
}

const classes = PACKAGES.flatMap((folder) =>
  Object.entries(jest.requireActual(`@relmap/${folder}`)),
)
  .filter(([, value]) => String(value).startsWith('class '))
  .filter(([name]) => !INTERNAL.includes(name));

it.each(classes)('%s has no private name that a subclass could have chosen first', (_, Class) => {
  const names = Object.getOwnPropertyNames(new Class(...argumentsOf(Class.name)));
  let known = '';
  for (let each = Class; each.prototype; each = Object.getPrototypeOf(each)) {
    names.push(...Object.getOwnPropertyNames(each.prototype));
    known += ` ${declarationOf(each.name)} ${FROM_THE_START[each.name]?.replace(/\w+/g, '$&:')}`;
    known += ` ${UNDECLARED[each.name]}`;
  }
  const isKnown = (member) => new RegExp(`[ (]${member}[?(<:]`).test(known);
  expect(
    names.filter((member) => /^\w+$/.test(member) && member !== 'constructor' && !isKnown(member)),
  ).toEqual([]);
});
