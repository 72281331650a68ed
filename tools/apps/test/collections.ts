import { ArrayMap } from '@relmap/array-map';
import { BiMap } from '@relmap/bimap';
import { CountingMap } from '@relmap/counting-map';
import { HashMap, HashSet } from '@relmap/hash-map';
import { BiMap as PersistentBiMap } from '@relmap/immutable-bimap';
import { ImmutableIndexedMap } from '@relmap/immutable-indexed-map';
import { IndexedMap } from '@relmap/indexed-map';
import { dataTypeOf } from '@relmap/json';
import { ManyToManyMap } from '@relmap/many-to-many';
import { MultiValueMap } from '@relmap/multivalue-map';
import { OneToManyMap } from '@relmap/one-to-many';
import { SequencedMap, SequencedSet } from '@relmap/sequenced-map';
import { SortedMap, SortedSet } from '@relmap/sorted-map';
import {
  HashTableHashColumn,
  HashTableSortedColumn,
  SortedTableHashColumn,
  SortedTableSortedColumn,
} from '@relmap/table';
import { TreeList, TreeMap, TreeSet } from '@relmap/tree-map';
import { byValue, ValueMap, ValueSet } from '@relmap/value-map';

const fromPairs = {
  CountingMap,
  MultiValueMap,
  OneToManyMap,
  ManyToManyMap,
  BiMap,
  ValueMap,
  TreeMap,
  ValueSet,
};
const tables = {
  HashTableHashColumn,
  HashTableSortedColumn,
  SortedTableHashColumn,
  SortedTableSortedColumn,
};

/** Its records are the pairs. The key is boxed, since an id is never `undefined`. */
const byFirst = { id: ([key]) => [key], ids: byValue() };

const ByFirst = ImmutableIndexedMap.createContext({ id: byFirst.id }).group(
  'byType',
  ([, value]) => typeof value,
);

/** Every collection: its name, what restores it, and how it is made from pairs. */
export const COLLECTIONS = [
  ...Object.entries(fromPairs).map(([name, Kind]) => ({
    name,
    Kind,
    from: (pairs) => new Kind(pairs),
  })),
  { name: 'ArrayMap', Kind: ArrayMap, from: (pairs) => ArrayMap.fromTuples(pairs) },
  {
    name: 'IndexedMap',
    Kind: { fromJSON: (json) => IndexedMap.fromJSON(json, byFirst) },
    from: (pairs) => new IndexedMap(pairs, byFirst),
  },
  // It takes the keys alone, since many a value has no order.
  { name: 'TreeSet', Kind: TreeSet, from: (pairs) => new TreeSet(pairs.map(([key]) => key)) },
  { name: 'TreeList', Kind: TreeList, from: (pairs) => new TreeList(pairs.map(([key]) => key)) },
  {
    name: 'SortedSet',
    Kind: SortedSet,
    from: (pairs) => SortedSet.from(pairs.map(([key]) => key)),
  },
  { name: 'ImmutableIndexedMap', Kind: ByFirst, from: ByFirst.from },
  ...Object.entries({
    HashMap,
    HashSet,
    SortedMap,
    SequencedMap,
    SequencedSet,
    BiMap: PersistentBiMap,
  }).map(([name, Kind]) => ({
    name,
    Kind,
    from: Kind.from,
  })),
  ...Object.entries(tables).map(([name, Kind]) => ({
    name,
    Kind,
    from: (pairs) => Kind.from(pairs.map(([key, value]) => [key, key, value])),
  })),
];

/** The JSON of a collection as `toJSON` gives it, that of the collections inside too. */
export function opened(value) {
  if (dataTypeOf(value))
    return { dataType: dataTypeOf(value), value: opened(value.toJSON().value) };
  return Array.isArray(value) ? value.map(opened) : value;
}
