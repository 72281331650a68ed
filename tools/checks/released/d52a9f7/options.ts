// Gives every options argument an object that has more in it, and one that has only other things.
import { CountingMap, type CountingMapOptions } from '@relmap/counting-map';
import { HashMap } from '@relmap/hash-map';
import { Hasher } from '@relmap/hasher';
import { BiMap } from '@relmap/immutable-bimap';
import { MultiValueMap, SetCollection, type MultiValueMapOptions } from '@relmap/multivalue-map';
import { SortedMap } from '@relmap/sorted-map';
import { Stream } from '@relmap/stream';
import { SortedTableHashColumn, Table } from '@relmap/table';

/** An application's settings, typed as whichever options are due. */
function wider<Options>(options?: Options): Options {
  return { label: 'pool', hash: 'f00d', onClose: Boolean, ...options } as Options;
}

const pairs: [string, number][] = [
  ['a', 1],
  ['b', 2],
];

interface PoolOptions extends CountingMapOptions<string, number> {
  label: string;
}
const pool: PoolOptions = { label: 'pool' };
const counts = new CountingMap(pairs, pool);
check([counts.clone(pool), CountingMap.fromJSON(counts.toJSON(), pool)], [counts, counts]);

class Owner {
  released: number[] = [];
  onRelease = (value: number): unknown => this.released.push(value);
  keys(): string[] {
    return [];
  }
}
const owner = new Owner();
new CountingMap<string, number>(pairs, owner as Pick<Owner, 'onRelease'>).delete('a');
check(owner.released, [1]);

const bare: MultiValueMapOptions = wider();
const tags = new MultiValueMap([['a', [1]]], bare);
typed<MultiValueMap<string, number>>()(tags, true);
check([tags.inverted(bare).get(1), MultiValueMap.fromJSON(tags.toJSON(), bare)], [['a'], tags]);
const survey = { valueType: SetCollection, keys: ['a'], values: [1, 1] };
const once: Pick<MultiValueMapOptions, 'valueType'> = survey;
check(new MultiValueMap([['a', survey.values]], once).get('a'), [1]);

const hashers = [Hasher.arrayHasher<number>(wider()), Hasher.streamSourceHasher<number>(wider())];
check(
  hashers.map((hasher) => hasher.isValid([1])),
  [true, true],
);
check(Hasher.objectHasher<string, number>(wider()).isValid({}), true);

const stream = Stream.range(wider({ amount: 3 }), wider());
check(
  [stream.filter(Boolean, wider()).toArray(), stream.find(Boolean, wider({ otherwise: 0 }))],
  [[1, 2], 1],
);
stream.forEach(Boolean, wider());

const hashed = HashMap.createContext<string>(wider()).from(pairs);
const sorted = SortedMap.createContext<string>(wider()).from(pairs);
const bimap = BiMap.createContext<string, number>(wider()).from(pairs);
for (const map of [hashed, sorted, bimap]) {
  map.forEach(Boolean, wider());
  map.toBuilder().forEach(Boolean, wider());
  check(map.filter(Boolean, wider()).size, 2);
}
for (const map of [hashed, sorted]) {
  check([map.modifyAt('a', wider()).size, map.toBuilder().modifyAt('a', wider())], [2, false]);
}

const query: { start: string; reversed?: boolean } = { start: 'b' };
const page: { start: number; reversed?: boolean } = { start: 1 };
check(
  [
    sorted.streamRange(query, query),
    sorted.streamSliceIndex(page, page),
    sorted.slice(wider(query)).stream(),
  ].map((part) => part.toArray()),
  Array(3).fill([['b', 2]]),
);
check(
  [sorted.stream(wider()), sorted.streamKeys(wider()), sorted.streamValues(wider())].map((all) =>
    all.count(),
  ),
  [2, 2, 2],
);

const table = SortedTableHashColumn.createContext<number, number>(wider()).of([1, 2, 3]);
table.forEach(Boolean, wider());
table.toBuilder().forEach(Boolean, wider());
check(
  [
    table.filter(Boolean, wider()),
    table.filterRows(Boolean, wider()),
    table.modifyAt(1, 2, wider()),
    table.sliceRows(wider({ start: 1 })),
  ],
  Array(4).fill(table),
);
check(table.toBuilder().modifyAt(1, 2, wider()), false);
check(
  Table.createContext(wider({ rowContext: sorted.context, columnContext: hashed.context })).typeTag,
  'SortedTableHashColumn',
);

done();
