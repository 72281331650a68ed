import { expectError, reactive, storeContract } from '@relmap/test-kit';
import { inOrder, TreeMap } from '@relmap/tree-map';
import { byValue, ValueMap } from '@relmap/value-map';
import { ArrayMap } from '../src/index.js';

const keys = byValue();
const keep = () => true;

storeContract(
  'ArrayMap',
  ArrayMap,
  { byValue, inOrder },
  {
    options: ['keys'],
    calls: { push: 'av', unshift: 'av', popVacuum: 'a', delete: 'a', includes: 'av', get: 'a' },
    views: (map) => [map],
    has: (map, key) => map.has(key),
    derive: (map, keys) => [
      ...['filterEntries', 'filterKeys', 'filterValues', 'filterTuples', 'mapValues'].map(
        (method) => map[method](keep),
      ),
      ...['sortValues', 'reverseValues', 'toMap'].map((method) => map[method]()),
      ...(keys.sortsKeys ? [] : [map.sortKeys(), map.reverseKeys()]),
      ...['mapEntries', 'mapKeys', 'mapTuples'].map((method) =>
        map[method]((same) => same, undefined, { keys }),
      ),
      ...['fromMap', 'fromMapByRef'].map((method) => ArrayMap[method](new Map(map), { keys })),
      ArrayMap.fromTuples(map.tuples(), { keys }),
    ],
  },
);

it('groups by a compound key', () => {
  const groups = ArrayMap.groupBy(['oak', 'owl', 'elm'], (word) => [word[0], word.length], {
    keys,
  });
  expect(groups.toEntries()).toEqual([
    [
      ['o', 3],
      ['oak', 'owl'],
    ],
    [['e', 3], ['elm']],
  ]);
});

it("wraps a Map of the store's class, and asks for the store that it came from", () => {
  const map = keys.createMap();
  expect(new ArrayMap(map, { keys }).getMapRef()).toBe(map);
  expectError(() => new ArrayMap(map), TypeError, 'no keys option makes its kind');
});

it.each([[1], [2]])('behind Vue, takes an object and its proxy as one, of %i pushed', (count) => {
  const item = {};
  const map = reactive(new ArrayMap());
  map.push('a', ...Array(count).fill(reactive(item)));
  expect(map.indexOf('a', item)).toBe(0);
});

it('copies a ValueMap that compares in another way than its store', () => {
  const source = new ValueMap([['A', [1]]]);
  const map = new ArrayMap(source, { keys: byValue({ key: (name) => name.toLowerCase() }) });
  map.push('a', 2);
  expect([map.toEntries(), [...source]]).toEqual([[['A', [1, 2]]], [['A', [1]]]]);
});

it.each([
  ['mapKeys', () => [0]],
  ['mapEntries', ([, values]) => [[0], values]],
  ['mapTuples', ([, value]) => [[0], value]],
])('%s takes a thisArg that is just { keys } for its options', (method, callback) => {
  const map = ArrayMap.fromTuples(Object.entries({ a: 1, b: 2 }));
  expect(map[method](callback, { keys }).toEntries()).toEqual([[[0], [1, 2]]]);
  expect(
    [{ keys, more: 1 }, { keys: 'ab' }].map((self) => map[method](callback, self).size),
  ).toEqual([2, 2]);
});

it.each(['sortKeys', 'sortKeysMut', 'reverseKeys', 'reverseKeysMut'])(
  'refuses %s under inOrder(), and loses nothing',
  (method) => {
    const map = ArrayMap.fromTuples(Object.entries({ b: 1, a: 2 }), { keys: inOrder() });
    expectError(() => map[method](), TypeError, 'ArrayMap: its key store decides the order');
    expect(map.toTuples().join(' ')).toBe('a,2 b,1');
  },
);

it('wraps a TreeMap in the order of its store, and copies one in another', () => {
  const comp = (a, b) => b - a;
  const source = new TreeMap(
    [
      [1, ['a']],
      [2, ['b']],
    ],
    { comp },
  );
  expect(new ArrayMap(source, { keys: inOrder({ comp }) }).getMapRef()).toBe(source);
  expect(new ArrayMap(source, { keys: inOrder() }).toKeys()).toEqual([1, 2]);
});

it('wraps a Map of the class that its store makes, if the store says no more', () => {
  const [map, native] = [
    new Map([['a', [1]]]),
    { createMap: () => new Map(), createSet: () => new Set() },
  ];
  expect(new ArrayMap(map, { keys: native }).getMapRef()).toBe(map);
});

it('keeps its place in a loop when an empty key is shifted', () => {
  const map = new ArrayMap(new Map([['a', [1]]]));
  const values = map.values();
  values.next();
  expect([map.shift('a'), map.shift('a'), map.shift('b'), map.push('a', 2), [...values]]).toEqual([
    1,
    undefined,
    undefined,
    1,
    [2],
  ]);
});

it('gives the rules of a wrapped map to the maps that are made from it', () => {
  const by = (field) => byValue({ key: (record) => record[field] });
  const wrapped = by('id').createMap();
  const map = new ArrayMap(wrapped, { keys: by('name') });
  map.push({ id: 1, name: 'ada' }, 'a');
  map.push({ id: 2, name: 'ada' }, 'b');
  const made = [map.clone(), map.toMap(), map.filterKeys(() => true), map.mapValues(String)];
  expect([map.getMapRef() === wrapped, map.size]).toEqual([true, 2]);
  expect(made.map(({ size }) => size)).toEqual([2, 2, 2, 2]);
});

it('keeps the Maps of a store that was spread from byValue()', () => {
  class Mine extends ValueMap {}
  const keyOf = () => (record) => record.id;
  const keys = { ...byValue({ key: keyOf() }), createMap: () => new Mine(null, { key: keyOf() }) };
  for (const wrapped of [null, keys.createMap()])
    expect(new ArrayMap(wrapped, { keys }).clone().getMapRef()).toBeInstanceOf(Mine);
});
