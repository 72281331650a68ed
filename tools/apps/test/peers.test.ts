// What the README and the page on migrating say of other libraries, on the real ones.
import { readFileSync } from 'node:fs';
import { BiMap } from '@relmap/bimap';
import { HashMap } from '@relmap/hash-map';
import { Eq } from '@relmap/hasher';
import { MultiValueMap } from '@relmap/multivalue-map';
import { Comp, SortedMap } from '@relmap/sorted-map';
import { Stream } from '@relmap/stream';
import * as rimbuBiMap from '@rimbu/bimap';
import * as rimbuCommon from '@rimbu/common';
import * as rimbuHashed from '@rimbu/hashed';
import * as rimbuList from '@rimbu/list';
import * as rimbuMultiMap from '@rimbu/multimap';
import * as rimbuSorted from '@rimbu/sorted';
import * as rimbuStream from '@rimbu/stream';
import { ArrayMultimap } from '@teppeis/multimaps';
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
    exported: { BiMap, HashMap, MultiValueMap, SortedMap },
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
  'Persistent lists and sets': has(/^List$/),
  'Heaps, tries and LRU caches': has(/^(Heap|Trie|LRUCache)$/),
};

it("has a README whose comparison is each library's own answer", () => {
  const section = readFileSync('../../README.md', 'utf8').split('## Compared')[1].split('![')[0];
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
