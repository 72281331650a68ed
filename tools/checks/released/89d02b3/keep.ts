// What works in this release, though the obvious mend of a fault nearby would break it.
import { ArrayMap } from '@relmap/array-map';
import { BiMap } from '@relmap/bimap';
import { followArray } from '@relmap/core';
import { HashMap } from '@relmap/hash-map';
import { Eq, Hasher } from '@relmap/hasher';
import { createReviver } from '@relmap/json';
import { MultiValueMap, SetCollection, type MultiValueMapOptions } from '@relmap/multivalue-map';
import { ResourceMap, type Signal } from '@relmap/resource-map';
import { SortedMap } from '@relmap/sorted-map';
import { Stream } from '@relmap/stream';
import { byValue, ValueMap, ValueSet } from '@relmap/value-map';

declare const AbortController: new () => { signal: Signal; abort(): void };

// Removing each value while reading skips none.
for (const values of [[1, 2, 3, 4], [1, 1, 2, 1], Array<number>(100).fill(0)]) {
  const tags = new MultiValueMap([['k', values]]);
  for (const [key, group] of tags.entries())
    for (const value of group) tags.deleteValue(key, value);
  const [byMethod, byHand] = [0, 1].map(() => ArrayMap.fromEntries([['k', values]]));
  for (const [key, value] of byMethod.tuples())
    byMethod.removeAt(key, byMethod.indexOf(key, value));
  for (const [key, value] of byHand.tuples())
    byHand.get(key)?.splice(byHand.indexOf(key, value), 1);
  const plain = [...values];
  for (const value of followArray(plain)) plain.splice(plain.indexOf(value), 1);
  check([tags.size, byMethod.valueCount(), byHand.valueCount(), plain], [0, 0, 0, []]);
}

// One options object serves several maps, and a range may be empty.
const shared = { lefts: byValue(), keys: byValue() };
check(
  [new BiMap([[[1], 2]], shared).getByLeft([1]), ArrayMap.fromTuples([[[1], 2]], shared).get([1])],
  [2, [2]],
);
const sorted = SortedMap.of([1, 1], [2, 2]);
check([sorted.slice({}).size, sorted.sliceIndex({ amount: 1 }).size], [2, 1]);

// A ValueSet or ValueMap inside a key compares by identity, so it may change.
const [inner, innerMap] = [new ValueSet([1]), new ValueMap([[1, 1]])];
const outer = new ValueMap([[[inner, innerMap], 'found']]);
inner.add(2);
innerMap.clear();
check([outer.get([inner, innerMap]), outer.has([inner.clone(), innerMap])], ['found', false]);
check(new ValueSet([inner, inner.clone()], { key: (set) => new Set(set) }).size, 1);

check(new ValueSet([[1]]).isSupersetOf(new Set([[1], [1]])), true);

// An ArrayMap wraps a ValueMap that compares as its store does.
const lower = (word: string): string => word.toLowerCase();
const hasher = Hasher.stringCaseInsensitiveHasher();
for (const options of [() => null, () => ({ key: lower }), () => ({ hasher })]) {
  const map = new ValueMap<string, number[]>(null, options());
  for (const same of [map, map.clone()]) {
    check(new ArrayMap(same, { keys: byValue<string>(options()) }).getMapRef() === same, true);
  }
}

const distinct = new MultiValueMap([['a', [1]]], { valueType: SetCollection });
check(distinct.inverted({}).set(1, 'a').get(1), ['a', 'a']);

function rename(this: { keys: Record<string, string> }, key: string): string {
  return this.keys[key];
}
check(
  ArrayMap.fromTuples([['a', 1]])
    .mapKeys(rename, { keys: { a: 'b' } })
    .toKeys(),
  ['b'],
);
check(
  ArrayMap.fromTuples([['a', 1]])
    .mapKeys(() => [0], { keys: byValue(), label: 'mine' })
    .has([0]),
  false,
);

// The name of a dataType takes every map of that type.
const descending = SortedMap.createContext<number>({ comp: (a, b) => b - a });
check(JSON.parse(JSON.stringify(sorted), createReviver({ SortedMap: descending })).minKey(), 2);

check(typeof JSON.stringify(Stream.range({})), 'string');

// The flat hasher serves any equality that goes by text.
class Path {
  constructor(readonly text: string) {}
  toString(): string {
    return this.text;
  }
}
const byText = HashMap.createContext({ hasher: Hasher.anyFlatHasher(), eq: Eq.anyToStringEq() });
check(
  [
    byText.of([new Path('a'), 1]).get(new Path('a')),
    byText.of([[new Path('a')], 1]).get([new Path('a')]),
  ],
  [1, 1],
);

// Stores decide the types, and bare options take any store.
const words = byValue({ key: lower });
typed<BiMap<string, unknown>>()(BiMap.fromJSON(new BiMap().toJSON(), { lefts: words }), true);
typed<MultiValueMap<string, unknown>>()(new MultiValueMap(null, { keys: words }), true);
const ids = byValue<string | number>();
typed<ArrayMap<string | number, number>>()(ArrayMap.fromTuples([['a', 1]], { keys: ids }), true);
typed<MultiValueMap<string | number, number>>()(
  new MultiValueMap([['a', [1]]], { keys: ids }),
  true,
);
const anyStores: MultiValueMapOptions = { keys: words, values: byValue<number>() };
function tagsWith<K, V>(options: MultiValueMapOptions<K, V>): MultiValueMap<K, V> {
  return new MultiValueMap(null, { keys: options.keys, values: options.values });
}
typed<MultiValueMap<string, number>>()(
  new MultiValueMap(null, anyStores as MultiValueMapOptions<string, number>),
  true,
);
check(
  [tagsWith<string, number>(anyStores).set('A', 1).get('a'), anyStores.keys?.createSet().size],
  [[1], 0],
);

export const typos = () => [
  // @ts-expect-error it is lefts
  BiMap.fromJSON<string, number>(null, { left: words }),
  // @ts-expect-error it is keys
  ArrayMap.fromTuples([['a', 1]], { key: words }),
  // @ts-expect-error the keys are numbers
  ArrayMap.fromTuples([[1, 1]], { keys: words }),
];

// Acquire, abort, acquire ends in a lease, though the first `open` never settles.
let opens = 0;
const feeds = new ResourceMap({
  open: (topic: string) => (++opens === 1 ? new Promise<string>(() => topic) : topic),
});
const leaving = new AbortController();
feeds.acquire('tide', { signal: leaving.signal }).catch(Boolean);
leaving.abort();
void feeds.acquire('tide').then((lease) => {
  check(lease.value, 'tide');
  done();
});
