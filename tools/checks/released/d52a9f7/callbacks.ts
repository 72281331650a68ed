// Passes each factory to `map` and `mapValues`, which follow its argument with an index or a key.
import { ArrayMap } from '@relmap/array-map';
import { BiMap } from '@relmap/bimap';
import { HashMap } from '@relmap/hash-map';
import { BiMap as PersistentBiMap } from '@relmap/immutable-bimap';
import { OneToManyMap } from '@relmap/one-to-many';
import { Comp, SortedMap } from '@relmap/sorted-map';
import { Stream } from '@relmap/stream';
import * as tables from '@relmap/table';

const KEYS: unknown[] = [0, 'name', null, ['a', 1], { x: 1 }, new Map(), HashMap.of([1, 2]), Date];

function under<V>(value: V): HashMap<unknown, V> {
  return HashMap.from(KEYS.map((key) => [key, value] as const));
}

function gives<V>(expected: unknown, listed: V[], keyed: HashMap<unknown, V>): void {
  for (const made of [...listed, ...keyed.streamValues()]) check(made, expected);
}

const pairs: [string, number][] = [['a', 1]];
const groups: [string, number[]][] = [['a', [1]]];
const lists = new Map(groups);

const bimap = { dataType: 'BiMap', value: pairs };
gives(bimap, [bimap, bimap].map(BiMap.fromJSON), under(bimap).mapValues(BiMap.fromJSON));
typed<BiMap<unknown, unknown>[]>()([bimap].map(BiMap.fromJSON), true);
typed<BiMap<string, number>[]>()([bimap].map(BiMap.fromJSON<string, number>), true);
under(bimap).mapValues(BiMap.fromJSON<string, number>);

const rooms = { dataType: 'OneToManyMap', value: groups };
gives(
  rooms,
  [rooms, rooms].map(OneToManyMap.fromJSON),
  under(rooms).mapValues(OneToManyMap.fromJSON),
);

const arrays = { dataType: 'ArrayMap', value: groups };
gives(arrays, [arrays, arrays].map(ArrayMap.fromJSON), under(arrays).mapValues(ArrayMap.fromJSON));
gives(arrays, [pairs, pairs].map(ArrayMap.fromTuples), under(pairs).mapValues(ArrayMap.fromTuples));
gives(
  arrays,
  [groups, groups].map(ArrayMap.fromEntries),
  under(groups).mapValues(ArrayMap.fromEntries),
);
gives(arrays, [lists, lists].map(ArrayMap.fromMap), under(lists).mapValues(ArrayMap.fromMap));
gives(
  arrays,
  [lists, lists].map(ArrayMap.fromMapByRef),
  under(lists).mapValues(ArrayMap.fromMapByRef),
);
gives(
  arrays,
  Array.from([pairs, pairs], ArrayMap.fromTuples),
  under(pairs).mapValues(ArrayMap.fromTuples<string, number>),
);

type Made = ArrayMap<string, number>;
typed<Made[]>()([pairs].map(ArrayMap.fromTuples), true);
typed<Made[]>()([groups].map(ArrayMap.fromEntries), true);
typed<Made[]>()([lists].map(ArrayMap.fromMap), true);
typed<Made[]>()([lists].map(ArrayMap.fromMapByRef), true);
typed<HashMap<unknown, Made>>()(under(pairs).mapValues(ArrayMap.fromTuples), true);
function regroup<K>(map: HashMap<K, typeof pairs>): HashMap<K, Made> {
  return map.mapValues(ArrayMap.fromTuples);
}
check(regroup(under(pairs)).get('name'), arrays);

// A table passes its row and its column.
const byField = tables.HashTableHashColumn.of<'length', string, string[]>([
  'length',
  'words',
  ['oak'],
]);
check(byField.mapValues(ArrayMap.groupBy).get('length', 'words')?.toKeys().length, 1);

const [hashed, sorted] = [HashMap.from(pairs).toJSON(), SortedMap.from(pairs).toJSON()];
gives(hashed, [hashed, hashed].map(HashMap.fromJSON), under(hashed).mapValues(HashMap.fromJSON));
gives(
  sorted,
  [sorted, sorted].map(SortedMap.fromJSON),
  under(sorted).mapValues(SortedMap.fromJSON),
);
gives(
  bimap,
  [bimap, bimap].map(PersistentBiMap.fromJSON),
  under(bimap).mapValues(PersistentBiMap.fromJSON),
);
for (const kind of [
  tables.HashTableHashColumn,
  tables.HashTableSortedColumn,
  tables.SortedTableHashColumn,
  tables.SortedTableSortedColumn,
] as tables.Table.Factories<unknown, unknown, tables.MapKind, tables.MapKind>[]) {
  const json = kind.of([1, 2, 3]).toJSON();
  gives(json, [json, json].map(kind.fromJSON), under(json).mapValues(kind.fromJSON));
}
check(
  [{ blockSizeBits: 2 }, {}].map(HashMap.createContext).map((made) => made.blockSizeBits),
  [2, 5],
);
check(
  [{ blockSizeBits: 2 }, {}].map(SortedMap.createContext).map((made) => made.blockSizeBits),
  [2, 5],
);
check([Comp.numberComp()].map(Comp.invert)[0].compare(1, 2), 1);

// Methods get an index and the array too.
const numbers = Stream.of(1, 2);
const tests = [(n: number) => n > 1, (n: number) => n > 0];
check(
  [tests.map(numbers.some, numbers), tests.map(numbers.every, numbers)],
  [
    [true, true],
    [false, true],
  ],
);
const source = ArrayMap.fromTuples(pairs);
check([(key: string) => key].map(source.mapKeys, source), [arrays]);
check([(entry: [string, number[]]) => entry].map(source.mapEntries, source), [arrays]);
check([(tuple: [string, number]) => tuple].map(source.mapTuples, source), [arrays]);

done();
