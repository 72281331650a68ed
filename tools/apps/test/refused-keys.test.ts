// What every collection does with a key that its order or its hasher cannot handle.
import { ArrayMap } from '@relmap/array-map';
import { BiMap } from '@relmap/bimap';
import { CountingMap } from '@relmap/counting-map';
import { HashMap } from '@relmap/hash-map';
import { Hasher } from '@relmap/hasher';
import { BiMap as PersistentBiMap } from '@relmap/immutable-bimap';
import { IndexedMap } from '@relmap/indexed-map';
import { ManyToManyMap } from '@relmap/many-to-many';
import { MultiValueMap } from '@relmap/multivalue-map';
import { OneToManyMap } from '@relmap/one-to-many';
import { Comp, SortedMap, union } from '@relmap/sorted-map';
import { inOrder, TreeMap, TreeSet } from '@relmap/tree-map';
import { byValue, ValueMap, ValueSet } from '@relmap/value-map';
import { DateTime } from 'luxon';
import { describe, expect, it } from 'vitest';

const { compare } = Comp.defaultComp();

class User {
  name;
  constructor(name) {
    this.name = name;
  }
}

function errorOf(action) {
  try {
    action();
  } catch (error) {
    return error;
  }
  throw new Error('It did not throw.');
}

describe.each([
  ['a function', (a, b) => compare(b, a)],
  ['Comp.invert', Comp.invert(compare)],
])('the default compare, borrowed by %s', (_, comp) => {
  it.each([
    ['instances', [10, new User('ada')], [10, new User('bo')]],
    ['Sets', new Set([1, 2]), new Set([1, 3])],
  ])('merges no two %s', (_, a, b) => {
    const [tree, context] = [new TreeMap([[a, 1]], { comp }), SortedMap.createContext({ comp })];
    const changes = [
      () => tree.set(b, 2),
      () => context.of([a, 1]).set(b, 2),
      () => context.of([a, 1], [b, 2]),
      () => union(context.of([a, 1]), context.of([b, 2])),
    ];
    for (const change of changes) expect(change).toThrow(TypeError);
    expect([tree.size, tree.get(a), tree.get(b), tree.delete(b)]).toEqual([1, 1, undefined, false]);
  });
});

it('finds an equal Luxon date through the borrowed compare, whatever it has cached', () => {
  const make = () => DateTime.fromISO('2026-01-02');
  const key = make();
  const map = new TreeMap([[key, 1]], { comp: Comp.invert(compare) });
  expect(key.weekNumber).toBe(1);
  expect([map.get(make()), map.set(make(), 2).size]).toEqual([1, 1]);
});

describe('a first key about which the comparator gives no answer', () => {
  const comp = (a, b) => a - b;
  const treeOf = () => new TreeMap([[undefined, 0]], { comp });
  const context = SortedMap.createContext({ comp });
  const sorted = context.of([undefined, 0]);

  it.each([
    () => treeOf().set(7, 0),
    () => treeOf().rank(7),
    () => treeOf().count({ gte: 7 }),
    () => sorted.set(7, 0),
    () => sorted.rank(7),
    () => sorted.slice({ gte: 7 }),
    () => union(sorted, context.of([7, 0])),
  ])('is named with the other key by %s', (action) => {
    expect(action).toThrow(/cannot order the key 7: comp answered NaN.* against undefined$/);
  });

  it.each(['popMin', 'popMax', 'clear'])('can be removed by %s', (method) => {
    const tree = treeOf();
    tree[method]();
    expect([...tree.set(7, 0).keys()]).toEqual([7]);
  });
});

it('leaves a persistent BiMap builder as it was when a removal throws', () => {
  const valueKeyContext = SortedMap.createContext({ comp: (a, b) => a.localeCompare(b) });
  const pairs = [
    [0, null],
    [1, 'a'],
    [2, 'b'],
    [3, 'c'],
  ];
  const builder = PersistentBiMap.createContext({ valueKeyContext }).builder();
  for (const pair of pairs) builder.addEntry(pair);
  expect(() => builder.removeKey(0)).toThrow(TypeError);
  const { keyValueMap, valueKeyMap } = builder.build();
  expect([keyValueMap.size, valueKeyMap.size]).toEqual([4, 4]);
});

describe.each([
  ['a hasher', byValue({ hasher: Hasher.stringHasher() })],
  ['an order', inOrder({ comp: Comp.stringComp() })],
])('a bulk change with a key that %s refuses', (_, keys) => {
  const pairs = ['a', 'b', 'c', 404].map((key, at) => [key, at]);
  const jsonOf = (dataType, entryOf) => ({ dataType, value: pairs.map(entryOf) });
  const grouped = ([key, value]) => [key, [value]];

  it.each([
    () => new BiMap(pairs, { lefts: keys }),
    () => new OneToManyMap(pairs, { ones: keys }),
    () => new ManyToManyMap(pairs, { lefts: keys }),
    () => new MultiValueMap(pairs, { keys }),
    () => new CountingMap(pairs, { keys }),
    () => new IndexedMap(pairs, { id: ([key]) => key, ids: keys }),
    () => {
      const map = new IndexedMap([], { id: ([, at]) => at });
      map.group(([key]) => key, { keys });
      map.putAll(pairs);
    },
    () => ArrayMap.fromTuples(pairs, { keys }),
    () => ArrayMap.groupBy(pairs, 0, { keys }),
    () => OneToManyMap.fromJSON(jsonOf('OneToManyMap', grouped), { ones: keys }),
    () => ManyToManyMap.fromJSON(jsonOf('ManyToManyMap', grouped), { lefts: keys }),
    () =>
      CountingMap.fromJSON(
        jsonOf('CountingMap', (pair) => [...pair, 1]),
        { keys },
      ),
    () => new ValueMap(pairs, { hasher: Hasher.stringHasher() }),
    () =>
      new ValueSet(
        pairs.map(([key]) => key),
        { hasher: Hasher.stringHasher() },
      ),
    () => ValueMap.groupBy(pairs, ([key]) => key, { hasher: Hasher.stringHasher() }),
  ])('names the entry and the key: %s', (action) => {
    const error = errorOf(action);
    expect([error.name, error.message]).toEqual([
      'TypeError',
      expect.stringMatching(/^\w+: entry 3: .*the key 404$/),
    ]);
  });
});

describe('a key of 600 KB', () => {
  const long = (letter) => letter.repeat(600_000);
  const hasher = Hasher.numberHasher();

  it.each([
    () => new TreeSet([[long('a'), new User('ada')]]),
    () => new TreeSet([long('a'), long('b')], { comp: (a, b) => a - b }),
    () => SortedMap.of([[long('a'), Symbol()], 1]),
    () => HashMap.createContext({ hasher }).of([long('a'), 1]),
    () => new BiMap([[long('a'), 1]], { lefts: byValue({ hasher }) }),
    () => new IndexedMap([long('a'), long('b')], { id: String }).unique(() => long('c')),
  ])('is cut short in the error of %s', (action) => {
    const { message } = errorOf(action);
    expect(message).toContain('aaa...');
    expect(message.length).toBeLessThanOrEqual(320);
  });

  it('is whole in toString', () => {
    expect(String(HashMap.of([long('a'), 1]))).toContain(long('a'));
  });
});
