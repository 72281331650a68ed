// What the page on migrating says of other libraries, on the real ones.
import { readFileSync } from 'node:fs';
import { BiMap } from '@relmap/bimap';
import { HashMap, HashSet } from '@relmap/hash-map';
import { Eq, Hasher } from '@relmap/hasher';
import { MultiValueMap, SetCollection } from '@relmap/multivalue-map';
import { Comp, SortedMap } from '@relmap/sorted-map';
import { Stream } from '@relmap/stream';
import { TreeList } from '@relmap/tree-map';
import { ValueMap } from '@relmap/value-map';
import * as rimbuBiMap from '@rimbu/bimap';
import * as rimbuCommon from '@rimbu/common';
import * as rimbuHashed from '@rimbu/hashed';
import * as rimbuList from '@rimbu/list';
import * as rimbuMultiMap from '@rimbu/multimap';
import * as rimbuSorted from '@rimbu/sorted';
import * as rimbuStream from '@rimbu/stream';
import { ArrayMultimap, SetMultimap } from '@teppeis/multimaps';
import Immutable from 'immutable';
import * as mnemonist from 'mnemonist';
import { describe, expect, it } from 'vitest';

const rimbu = {
  ...rimbuBiMap,
  ...rimbuCommon,
  ...rimbuHashed,
  ...rimbuList,
  ...rimbuMultiMap,
  ...rimbuSorted,
  ...rimbuStream,
};

const LIBRARIES = {
  relmap: {
    exported: { BiMap, HashMap, HashSet, MultiValueMap, SortedMap, TreeList },
    from: HashMap.from,
    factory: HashMap,
  },
  mnemonist: {
    exported: mnemonist,
    from: (pairs) => mnemonist.BiMap.from(new Map(pairs)),
    factory: mnemonist.BiMap,
  },
  'Immutable.js': { exported: Immutable, from: Immutable.Map, factory: Immutable.Map },
  Rimbu: { exported: rimbu, from: rimbu.HashMap.from, factory: rimbu.HashMap },
};

const has =
  (pattern) =>
  ({ exported }) =>
    Object.keys(exported).some((name) => pattern.test(name));
function isPersistent({ from }) {
  const map = from([[1, 1]]);
  map.set(2, 2);
  return map.size === 1;
}

const FEATURES = {
  'Plain arrays as keys, by value': ({ from }) => from([[[1, 2], 'found']]).get([1, 2]) === 'found',
  'Mutable multimap and BiMap': (library) =>
    has(/^Multi(Value)?Map$/)(library) && (library.exported.BiMap.builder ? 'As builders' : true),
  'Persistent hash map': isPersistent,
  'Persistent map that stays in key order': has(/^SortedMap$/),
  '`diff` of two versions': ({ from }) => 'diff' in from([]),
  '`fromJSON`': ({ factory }) => 'fromJSON' in factory,
  'Persistent sets': (library) => isPersistent(library) && has(/^(Hash)?Set$/)(library),
  'Persistent lists': has(/^List$/),
  'A priority queue': has(/^(Heap|TreeList)$/),
  'Tries and LRU caches': has(/^(Trie|LRUCache)$/),
};

it("has a comparison that is each library's own answer", () => {
  const section = readFileSync('../../docs/migrating.md', 'utf8').split('\n\n')[1];
  const [head, , ...rows] = section
    .trim()
    .split('\n')
    .map((line) =>
      line
        .split('|')
        .slice(1, -1)
        .map((cell) => cell.trim()),
    );
  const answers = Object.entries(FEATURES).map(([feature, probe]) => [
    feature,
    ...head
      .slice(1)
      .map((name) => probe(LIBRARIES[name]))
      .map((answer) => ({ true: 'Yes', false: 'No' })[answer] ?? answer),
  ]);
  expect(rows).toEqual(answers);
});

const PAIRS = [
  ['a', 1],
  ['a', 2],
  ['b', 3],
];

describe('the page on migrating', () => {
  const ours = new MultiValueMap(PAIRS);

  it('is right about Immutable.js', () => {
    const [theirs, map] = [Immutable.Map({ a: 1 }), HashMap.of(['a', 1])];
    const increase = (n = 0) => n + 1;
    expect([theirs.update('b', increase).size, map.updateAt('b', increase).size]).toEqual([2, 1]);
    expect([theirs.get('b', increase), map.get('b', increase)]).toEqual([increase, 1]);
    expect([
      theirs.merge({ a: 5 }).get('a'),
      theirs.mergeWith((a, b) => a + b, { a: 5 }).get('a'),
    ]).toEqual([5, 6]);
    expect([...theirs.filter((value, key) => value === 1 && key === 'a').map(increase)]).toEqual([
      ...map.mapValues(increase),
    ]);
    expect([theirs.deleteAll(['a']).isEmpty(), theirs.delete('a').size]).toEqual([true, 0]);
    const holdingList = (of) => of([[1, Immutable.List([1])]]);
    expect(
      [Immutable.Map, HashMap.from].map((of) => holdingList(of).equals(holdingList(of))),
    ).toEqual([true, false]);
    expect([...Immutable.OrderedMap({ b: 1, a: 1 }).keys()]).toEqual(['b', 'a']);
  });

  it("is right about Immutable.js's update and delete", () => {
    const maps = [Immutable.Map({ a: 1 }), HashMap.of(['a', 1])];
    const increment = (count = 0) => count + 1;
    for (const map of maps) expect([...map.update('b', increment).delete('a')]).toEqual([['b', 1]]);
    expect(maps.map((map) => map.update('b', () => undefined).has('b'))).toEqual([false, true]);
  });

  it("is right about Immutable.js's merge, forEach and conversions", () => {
    const [theirs, map] = [Immutable.Map({ a: 2, b: 1 }), HashMap.of(['a', 2], ['b', 1])];
    const [object, native] = [{ c: 3 }, new Map([['d', 4]])];
    expect(Object.fromEntries(map.addEntries(Object.entries(object)).addEntries(native))).toEqual(
      theirs.merge(object, native).toObject(),
    );
    const calls = [0, 0, 0];
    theirs.forEach(() => (calls[0]++, false));
    map.forEach(() => (calls[1]++, false));
    map.forEach((_entry, _index, halt) => (calls[2]++, halt()));
    expect(calls).toEqual([1, 2, 1]);
    expect(map.toArray().reduce((sum, [, n]) => sum + n, 0)).toBe(
      theirs.reduce((sum, n) => sum + n, 0),
    );
    expect(map.toArray().sort((a, b) => a[1] - b[1])).toEqual([...theirs.sortBy((n) => n)]);
  });

  it("is right about Immutable.js's keys and batches", () => {
    const point = () => ({ equals: () => true, hashCode: () => 1 });
    const keys = [() => Immutable.List([1]), point, () => [1], () => ({})];
    expect(keys.map((key) => Immutable.Map([[key(), 1]]).has(key()))).toEqual([
      true,
      true,
      false,
      false,
    ]);
    expect(Immutable.Map().withMutations((map) => map.set(1, 1).set(2, 2)).size).toBe(2);
    expect(['Set', 'Record', 'setIn'].filter((name) => !(name in Immutable))).toEqual([]);
  });

  it("is right about mnemonist's Sets, removal and BiMap", () => {
    const source = new Map([['a', [1, 2]]]);
    expect([mnemonist.MultiMap.from(source).get('a'), new MultiValueMap(source).get('a')]).toEqual([
      [[1, 2]],
      [1, 2],
    ]);
    const theirs = new mnemonist.MultiMap(Set).set('a', 1).set('a', 1).set('a', 2);
    const sets = new MultiValueMap([['a', [1, 1, 2]]], { valueType: SetCollection });
    const visited = [];
    expect(theirs.remove('a', 2)).toBe(sets.deleteValue('a', 2));
    theirs.forEach((value, key) => visited.push([key, value]));
    expect([[...theirs.entries()], visited]).toEqual([[...sets.pairs()], [...sets.pairs()]]);

    const [their, our] = [mnemonist.BiMap.from(new Map(PAIRS)), new BiMap(PAIRS)];
    expect([
      their.get('a'),
      their.has('b'),
      their.delete('b'),
      their.size,
      ...their.keys(),
      ...their.values(),
    ]).toEqual([
      our.getByLeft('a'),
      our.hasByLeft('b'),
      our.deleteByLeft('b'),
      our.size(),
      ...our.lefts(),
      ...our.rights(),
    ]);
  });

  it('is right about mnemonist', () => {
    const theirs = new mnemonist.MultiMap();
    for (const pair of PAIRS) theirs.set(...pair);
    const visited = [];
    theirs.forEachAssociation((values, key) => visited.push([key, values]));
    expect([theirs.size, theirs.dimension, theirs.multiplicity('a')]).toEqual([
      ours.valueCount(),
      ours.size,
      ours.count('a'),
    ]);
    expect([[...theirs], [...theirs.associations()], visited]).toEqual([
      [...ours.pairs()],
      [...ours],
      [...ours],
    ]);
    expect([[...theirs.values()], [...theirs.containers()]]).toEqual([
      [1, 2, 3],
      [...ours.values()].map((values) => values.getValue()),
    ]);
    expect([
      theirs.get('z'),
      theirs.get('a') === theirs.get('a'),
      theirs.set('z', null).has('z'),
    ]).toEqual([undefined, true, true]);
    expect([...mnemonist.BiMap.from(PAIRS)]).toEqual([...new BiMap(PAIRS.entries())]);
    expect(mnemonist.BiMap.from({ a: 1 }).inverse.get(1)).toBe(
      new BiMap(Object.entries({ a: 1 })).getByRight(1),
    );
  });

  it('is right about @teppeis/multimaps', () => {
    const theirs = new ArrayMultimap(PAIRS);
    expect([theirs.size, [...theirs], theirs.asMap()]).toEqual([
      ours.valueCount(),
      [...ours.pairs()],
      new Map(ours),
    ]);
    expect([theirs.get('z'), theirs.get('a') === theirs.get('a')]).toEqual([[], false]);
    expect([
      theirs.put('z', null),
      theirs.hasEntry('z', null),
      theirs.deleteEntry('z', null),
    ]).toEqual([true, true, true]);
  });

  it("is right about @teppeis/multimaps's Sets", () => {
    const theirs = new SetMultimap();
    const visited = [];
    expect([theirs.putAll('a', [1, 1]), theirs.put('a', 1)]).toEqual([true, false]);
    theirs.forEach((value, key) => visited.push([key, value]));
    expect([visited, [...theirs.entries()]]).toEqual([[['a', 1]], [['a', 1]]]);
  });

  it("is right about Rimbu's contexts", () => {
    const both = (read) => [rimbu, { Eq, HashMap, Hasher, SortedMap }].map(read);
    const attempt = (make) =>
      both((lib) => {
        try {
          return make(lib).size;
        } catch (error) {
          return error.name;
        }
      });
    expect({
      strings: both((lib) => lib.SortedMap.of(['a', 1], ['B', 1]).minKey()),
      numbers: both((lib) => lib.SortedMap.of([NaN, 1], [Infinity, 1]).maxKey()),
      ownEq: both((lib) =>
        lib.HashMap.createContext({ hasher: lib.Hasher.stringCaseInsensitiveHasher() })
          .of(['a', 1])
          .hasKey('A'),
      ),
      flat: both((lib) => lib.Eq.anyFlatEq()({ x: 1 }, { x: 1 })),
      shallow: both((lib) => lib.Eq.anyShallowEq()([[1]], [[1]])),
      refused: attempt((lib) =>
        lib.HashMap.createContext({ hasher: lib.Hasher.numberHasher() }).of(['a', 1]),
      ),
      blocks: attempt((lib) => lib.HashMap.createContext({ blockSizeBits: 6 }).of(['a', 1])),
      text: both((lib) => String(lib.HashMap.of(['a', 1]))),
    }).toEqual({
      strings: ['a', 'B'],
      numbers: [Infinity, NaN],
      ownEq: [false, true],
      flat: [false, true],
      shallow: [false, true],
      refused: [1, 'TypeError'],
      blocks: [1, 'RangeError'],
      text: ['HashMap(a -> 1)', "HashMap('a' -> 1)"],
    });
  });

  it("has the right stand-in for each of Rimbu's stream methods", () => {
    const [theirs, stream] = [rimbu.Stream.of(3, 1, 2), Stream.of(3, 1, 2)];
    const isOdd = (n) => n % 2 === 1;
    const rows = [
      [theirs.append(4), stream.concat([4])],
      [theirs.prepend(4), Stream.from([4], stream)],
      [theirs.elementAt(1), stream.drop(1).first()],
      [theirs.contains(2), stream.some((item) => item === 2)],
      [theirs.indexed(), stream.map((item, index) => [index, item])],
      [
        theirs.collect((n, _, skip) => (isOdd(n) ? n : skip)),
        stream.flatMap((n) => (isOdd(n) ? [n] : [])),
      ],
      [theirs.min(), stream.fold(Infinity, (least, n) => Math.min(least, n))],
      [theirs.max(), stream.fold(-Infinity, (most, n) => Math.max(most, n))],
      [theirs.reduce(rimbu.Reducer.sum), stream.fold(0, (sum, n) => sum + n)],
      [theirs.join({ sep: '-' }), stream.toArray().join('-')],
      [theirs.groupBy(isOdd), new Map(ValueMap.groupBy(stream, isOdd))],
    ];
    for (const [a, b] of rows) expect(b.toArray?.() ?? b).toEqual(a.toArray?.() ?? a);
    const methods = Object.getOwnPropertyNames(
      Object.getPrototypeOf(Object.getPrototypeOf(theirs)),
    );
    expect(methods.filter((name) => !(name in stream)).length).toBeGreaterThan(methods.length / 2);
  });

  it('is right about Rimbu', () => {
    class Point {
      x = 1;
    }
    expect([rimbu.Eq, Eq].map(({ anyDeepEq }) => anyDeepEq()(new Point(), new Point()))).toEqual([
      true,
      false,
    ]);
    expect([
      rimbu.SortedMap.of([new Point(), 1]).size,
      SortedMap.defaultContext().isValidKey(new Point()),
    ]).toEqual([1, false]);
    expect(
      [rimbu.Stream, Stream].map((streams) => streams.range({ amount: 3 }, { delta: 2 }).toArray()),
    ).toEqual([
      [0, 2],
      [0, 2, 4],
    ]);
    expect(Object.keys(rimbu.Comp).filter((name) => !(name in Comp))).toHaveLength(14);
    expect([
      rimbu.HashMap.merge([[1, 1]], [[2, 2]]).size,
      rimbu.HashMap.mergeAll(0, [[1, 1]], [[2, 2]]).size,
    ]).toEqual([0, 2]);
    expect(rimbu.BiMap.builder().set.call(undefined, 1, 2)).toBe(true);
    expect(() => HashMap.builder().set.call(undefined, 1, 2)).toThrow(TypeError);
    expect(() => rimbu.List.from(HashMap.of([1, 2]))).toThrow();
    expect(() => rimbu.Stream.of([1, 2]).reduce(HashMap.reducer())).toThrow();
    const isSmall = (n) => n < 2;
    expect(
      Stream.of(1, 2, 1)
        .filter((n, _, halt) => isSmall(n) || (halt(), false))
        .toArray(),
    ).toEqual(rimbu.Stream.of(1, 2, 1).takeWhile(isSmall).toArray());
  });
});
