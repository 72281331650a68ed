// Every collection treats a function in place of its options alike.
import { ArrayMap } from '@relmap/array-map';
import { BiMap } from '@relmap/bimap';
import { CountingMap } from '@relmap/counting-map';
import { HashMap, HashSet } from '@relmap/hash-map';
import { BiMap as PersistentBiMap } from '@relmap/immutable-bimap';
import { ImmutableIndexedMap } from '@relmap/immutable-indexed-map';
import { IndexedMap } from '@relmap/indexed-map';
import { ManyToManyMap } from '@relmap/many-to-many';
import { MultiValueMap } from '@relmap/multivalue-map';
import { OneToManyMap } from '@relmap/one-to-many';
import { ResourceMap } from '@relmap/resource-map';
import { SequencedMap, SequencedSet } from '@relmap/sequenced-map';
import { SortedMap, SortedSet } from '@relmap/sorted-map';
import { HashTableSortedColumn, SortedTableHashColumn } from '@relmap/table';
import { inOrder, TreeList, TreeMap, TreeSet } from '@relmap/tree-map';
import { byValue, ValueMap, ValueSet } from '@relmap/value-map';
import { describe, expect, it } from 'vitest';
import { COLLECTIONS } from './collections.js';

const id = (record) => record.id;
const constructing = (Kind) => (options) => new Kind(null, options);
const comp = (a, b) => b - a;

describe.each([
  ['ArrayMap', constructing(ArrayMap), { keys: byValue() }],
  ['BiMap', constructing(BiMap), { lefts: byValue() }],
  ['CountingMap', constructing(CountingMap), { onRelease: String }],
  ['IndexedMap', constructing(IndexedMap), { id }],
  ['ManyToManyMap', constructing(ManyToManyMap), { lefts: byValue() }],
  ['MultiValueMap', constructing(MultiValueMap), { keys: byValue() }],
  ['OneToManyMap', constructing(OneToManyMap), { ones: byValue() }],
  ['ResourceMap', (options) => new ResourceMap(options), { open: String }],
  ['TreeList', constructing(TreeList), { comp }],
  ['TreeMap', constructing(TreeMap), { comp }],
  ['TreeSet', constructing(TreeSet), { comp }],
  ['ValueMap', constructing(ValueMap), { key: id }],
  ['ValueSet', constructing(ValueSet), { key: id }],
  ['ArrayMap', (options) => ArrayMap.groupBy([], id, options), { keys: byValue() }],
  ['TreeMap', (options) => TreeMap.groupBy([], id, options), { comp }],
  ['ValueMap', (options) => ValueMap.groupBy([], id, options), { key: id }],
  ['byValue', byValue, { key: id }],
  ['inOrder', inOrder, { comp }],
  ['HashMap', HashMap.createContext, { eq: Object.is }],
  ['HashSet', HashSet.createContext, { eq: Object.is }],
  ['SequencedMap', SequencedMap.createContext, { eq: Object.is }],
  ['SequencedSet', SequencedSet.createContext, { eq: Object.is }],
  ['SortedMap', SortedMap.createContext, { comp }],
  ['SortedSet', SortedSet.createContext, { comp }],
  ['BiMap', PersistentBiMap.createContext, { keyValueContext: HashMap.defaultContext() }],
  ['HashTableSortedColumn', HashTableSortedColumn.createContext, { rowContext: undefined }],
  ['SortedTableHashColumn', SortedTableHashColumn.createContext, { rowContext: undefined }],
  ['ImmutableIndexedMap', ImmutableIndexedMap.createContext, { id }],
])('%s', (name, create, options) => {
  const [option] = Object.keys(options);

  it(`refuses a function, and names the option ${option}`, () => {
    expect(() => create(() => 0)).toThrow(TypeError);
    expect(() => create(() => 0)).toThrow(new RegExp(`^${name}: .*\\b${option}\\b`));
  });

  it(`takes a function that has the option ${option}, as a class may`, () => {
    expect(create(Object.assign(() => 0, options))).toBeTypeOf('object');
  });
});

describe.each(COLLECTIONS)("$name's fromJSON", ({ name, Kind, from }) => {
  // A function may be a comparator there, and to ignore that would load the keys in another order.
  const keys = [{ x: 1 }, [1], new Date(0), ...(name.startsWith('Tree') ? [] : [URL])];

  it.each(keys.map((key) => [key]))('ignores the key %o that mapValues passes', (key) => {
    const json = from([['a', 1]]).toJSON();
    expect(HashMap.of([key, json]).mapValues(Kind.fromJSON).get(key).toJSON()).toEqual(json);
  });
});

it.each([
  ['fromEntries', [['a', [1]]]],
  ['fromTuples', [['a', 1]]],
  ['fromMap', new Map([['a', [1]]])],
])('ArrayMap.%s ignores a class that mapValues passes', (factory, source) => {
  expect(HashMap.of([URL, source]).mapValues(ArrayMap[factory]).get(URL).get('a')).toEqual([1]);
});
