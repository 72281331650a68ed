// Every collection that a Summary works on, behind one interface. Each holds rows of the form
// `{ key, amount }`, with at most one row for each key.
import { ImmutableIndexedMap } from '@relmap/immutable-indexed-map';
import { IndexedMap } from '@relmap/indexed-map';
import { SortedMap, SortedSet } from '@relmap/sorted-map';
import { inOrder, TreeList, TreeMap, TreeSet } from '@relmap/tree-map';

const keyOf = (row) => row.key;
const idOf = (row) => JSON.stringify(row.key);
const itself = (entry) => entry;
const valueOf = ([, row]) => row;
const onlyMember = ([, group]) => [...group.values()][0];
const tupleOf = ({ key, amount }) => [key, amount];
const rowOfTuple = ([key, amount]) => ({ key, amount });

/** The keys of a set are `[key, amount]`. This is the range of those that `range` means. */
const rangeOfTuples = ({ gt, gte, lt, lte, reversed }) => ({
  gt: gt === undefined ? gt : [gt, []],
  gte: gte === undefined ? gte : [gte],
  lt: lt === undefined ? lt : [lt],
  lte: lte === undefined ? lte : [lte, []],
  reversed,
});

/** `put` and `remove` give the next state, and also get the row that the key had. */
const subject = (definition) => ({ viewOf: itself, rangeOf: itself, ...definition });

const indexed = (name, addIndex, rowOf) =>
  subject({
    name: `IndexedMap's ${name}`,
    isMutable: true,
    isIndex: true,
    rowOf,
    empty(wrap = itself) {
      const map = wrap(new IndexedMap(null, { id: idOf }));
      return { map, index: addIndex(map, { keys: inOrder() }) };
    },
    put: (state, row) => (state.map.put(row), state),
    remove: (state, row) => (state.map.delete(idOf(row)), state),
    viewOf: ({ index }) => index,
  });

const persistentIndexed = (name, by, rowOf) =>
  subject({
    name: `ImmutableIndexedMap's ${name}`,
    rowOf,
    empty: () => ImmutableIndexedMap.createContext({ id: idOf })[name]('index', by).empty(),
    put: (map, row) => map.put(row),
    remove: (map, row) => map.delete(idOf(row)),
    viewOf: (map) => map.indexes.index,
  });

const sortedMap = (name, context) =>
  subject({
    name,
    rowOf: valueOf,
    empty: () => context.empty(),
    put: (map, row) => map.set(row.key, row),
    remove: (map, row) => map.delete(row.key),
  });

export const TREE_MAP = subject({
  name: 'TreeMap',
  isMutable: true,
  rowOf: valueOf,
  empty: (wrap = itself) => wrap(new TreeMap()),
  put: (map, row) => map.set(row.key, row),
  remove: (map, row) => (map.delete(row.key), map),
});

export const SUBJECTS = [
  TREE_MAP,
  subject({
    name: 'TreeSet',
    isMutable: true,
    rowOf: rowOfTuple,
    rangeOf: rangeOfTuples,
    empty: (wrap = itself) => wrap(new TreeSet()),
    put: (set, row, former) => (former && set.delete(tupleOf(former)), set.add(tupleOf(row))),
    remove: (set, row) => (set.delete(tupleOf(row)), set),
  }),
  subject({
    name: 'TreeList',
    isMutable: true,
    rowOf: itself,
    empty: (wrap = itself) => wrap(new TreeList(null, { key: keyOf })),
    put: (list, row, former) => (former && list.delete(former), list.add(row)),
    remove: (list, row) => (list.delete(row), list),
  }),
  indexed('unique', (map, options) => map.unique(keyOf, options), valueOf),
  indexed('group', (map, options) => map.group(keyOf, options), onlyMember),
  indexed('groupEach', (map, options) => map.groupEach(({ key }) => [key], options), onlyMember),
  indexed('sorted', (map, options) => map.sorted(keyOf, options), itself),
  sortedMap('SortedMap', SortedMap),
  sortedMap('SortedMap with small nodes', SortedMap.createContext({ blockSizeBits: 2 })),
  subject({
    name: 'SortedSet',
    rowOf: rowOfTuple,
    rangeOf: rangeOfTuples,
    empty: () => SortedSet.createContext({ blockSizeBits: 2 }).empty(),
    put: (set, row, former) => (former ? set.delete(tupleOf(former)) : set).add(tupleOf(row)),
    remove: (set, row) => set.delete(tupleOf(row)),
  }),
  persistentIndexed('unique', keyOf, valueOf),
  persistentIndexed('group', keyOf, onlyMember),
  persistentIndexed('groupEach', ({ key }) => [key], onlyMember),
  persistentIndexed('sorted', keyOf, itself),
  subject({
    name: "ImmutableIndexedMap's sorted group",
    rowOf: itself,
    empty: () =>
      ImmutableIndexedMap.createContext({ id: idOf })
        .sortedGroup('index', () => 'all', keyOf)
        .empty(),
    put: (map, row) => map.put(row),
    remove: (map, row) => map.delete(idOf(row)),
    // A group with no records does not exist.
    viewOf: (map) => map.indexes.index.get('all') ?? SortedSet.empty(),
  }),
];

/** The mutable collections whose `set` or `put` can report an edit in place. */
export const EDITABLE = SUBJECTS.filter((each) => each === TREE_MAP || each.isIndex);

export const fill = ({ empty, put }, rows, wrap?) =>
  rows.reduce((state, row) => put(state, row), empty(wrap));

/** Rows with the keys 0 to `length - 1`. */
export const rowsUpTo = (length, amountOf = (key) => key) =>
  Array.from({ length }, (_, key) => ({ key, amount: amountOf(key) }));
