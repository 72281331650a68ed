import assert from 'node:assert';
import { inspect } from 'node:util';
import { asReadonlyMap, HashMap } from '@relmap/hash-map';
import {
  boom,
  checkAgainstModel,
  computed,
  expectError,
  fixture,
  reactive,
  upTo,
  viaJSON,
} from '@relmap/test-kit';
import fc from 'fast-check';
import { ValueMap, ValueSet } from '../src/index.js';

it('behaves as a native Set', () => {
  const both =
    (method) =>
    ({ real, model }, item) => [real[method](item), model[method](item)];
  const agree =
    (method) =>
    ({ real, model }, item) =>
      expect(real[method](item)).toBe(model[method](item));
  checkAgainstModel({
    start: () => ({ real: new ValueSet(), model: new Set() }),
    commands: {
      add: both('add'),
      addAgain: both('add'),
      clear: both('clear'),
      delete: agree('delete'),
      has: agree('has'),
    },
    compare({ real, model }) {
      const read = (set) => [set.size, [...set], [...set.keys()], [...set.entries()]];
      expect(read(real)).toEqual(read(model));
    },
  });
});

const METHODS = {
  union: (a, b) => [...new Set([...a, ...b])],
  intersection: (a, b) =>
    a.length <= b.length ? a.filter((n) => b.includes(n)) : b.filter((n) => a.includes(n)),
  difference: (a, b) => a.filter((n) => !b.includes(n)),
  symmetricDifference: (a, b) => [...METHODS.difference(a, b), ...METHODS.difference(b, a)],
  isSubsetOf: (a, b) => a.every((n) => b.includes(n)),
  isSupersetOf: (a, b) => b.every((n) => a.includes(n)),
  isDisjointFrom: (a, b) => !a.some((n) => b.includes(n)),
};

describe.each([
  ['a ValueSet', (items) => new ValueSet(items)],
  ['a native Set', (items) => new Set(items)],
  ['a Map', (items) => new Map(items.map((item) => [item, 0]))],
  [
    'a set-like object',
    (items) => ({
      size: items.length,
      has: ([n]) => items.flat().includes(n),
      keys: () => items.values(),
    }),
  ],
])('with %s', (_, make) => {
  it.each(Object.keys(METHODS))('%s compares by value, in the native order', (method) => {
    const numbers = fc.uniqueArray(fc.nat(5));
    fc.assert(
      fc.property(numbers, numbers, (a, b) => {
        const set = new ValueSet(a.map((n) => [n]));
        const result = set[method](make(b.map((n) => [n])));
        const plain = (answer) => (typeof answer === 'boolean' ? answer : [...answer].flat());
        expect(plain(result)).toEqual(METHODS[method](a, b));
        expect([...set].flat()).toEqual(a);
        // Where the engine has the real ones, they settle the order too.
        if (method in Set.prototype) {
          expect(plain(result)).toEqual(plain(new Set(a)[method](new Set(b))));
        }
      }),
      { numRuns: 40 },
    );
  });
});

it('asks an endless set-like object, and keeps its options and spelling in a result', () => {
  const set = new ValueSet(['Fern', 'Oak'], { key: (name) => name.toLowerCase() });
  const short = { size: Infinity, has: (name) => name.length < 4, keys: () => null };
  expect([...set.intersection(short)]).toEqual(['Oak']);
  expect([[...set.intersection(new Set(['FERN']))], set.union(new Set()).has('OAK')]).toEqual([
    ['Fern'],
    true,
  ]);
});

it('lists every kind of collection and compares its own way, whatever the sizes', () => {
  const lower = { key: (name) => name.toLowerCase() };
  const entries = [
    ['a', [1]],
    ['c', [1]],
  ];
  const others = [
    new Map(entries),
    new ValueMap(entries),
    HashMap.from(entries),
    HashMap.from(entries).toBuilder(),
    asReadonlyMap(HashMap.from(entries)),
  ];
  for (const other of others) {
    for (const items of [['A'], ['A', 'B', 'D']]) {
      const set = new ValueSet(items, lower);
      expect([
        [...set.intersection(other)],
        [...set.difference(other)],
        set.isDisjointFrom(other),
        set.isSubsetOf(other),
      ]).toEqual([['A'], items.slice(1), false, items.length === 1]);
    }
  }
});

it('lets the size of a bare set-like decide, and reads each member once', () => {
  const set = new ValueSet([1, 2]);
  const larger = { size: '3', has: boom, keys: boom, [Symbol.toStringTag]: 'Range' };
  expect([set.isSupersetOf(larger), set.isSubsetOf({ ...larger, size: 1.5 })]).toEqual([
    false,
    false,
  ]);
  expectError(
    () => set.union({ ...larger, size: -1 }),
    RangeError,
    'the size of the other set is negative',
  );

  for (const method of Object.keys(METHODS)) {
    const reads = [];
    const other = { size: 2, has: () => true, keys: () => [1, 2].values() };
    set[method](
      new Proxy(other, {
        get: (_, name) => (typeof name === 'string' && reads.push(name), other[name]),
      }),
    );
    expect(reads.filter((name) => name in other)).toEqual(['size', 'has', 'keys']);
  }
});

it('works when frozen, and takes the items of another whose fields are assigned to it', () => {
  const frozen = Object.freeze(new ValueSet(['a'], { key: (name) => name.toLowerCase() }));
  expect([frozen.add('b').delete('a'), frozen.size, [...frozen]]).toEqual([true, 1, ['b']]);
  Object.assign(frozen, new ValueSet(['C', 'c']));
  expect([frozen.size, [...frozen]]).toEqual([1, ['C']]);
});

it.each([[[1]], [null], [{ size: 1, has: Boolean }], [{ size: 1, keys: Boolean }]])(
  'refuses %p as the other set',
  (other) => {
    for (const method of Object.keys(METHODS)) {
      expectError(
        () => new ValueSet()[method](other),
        TypeError,
        'ValueSet: the other set is not { size, has, keys }',
      );
    }
  },
);

it('follows changes in forEach, across the closing of holes', () => {
  const set = new ValueSet(upTo(100).map((n) => [n]));
  const seen = [];
  set.forEach(function ([n], again, own) {
    seen.push([n, again[0], own === set, this].join());
    for (const next of upTo(49)) set.delete([n + next + 1]);
  }, 'self');
  expect(seen).toEqual(['0,0,true,self', '50,50,true,self']);
});

it('is at home in deep equality, Vue, console.log and JSON', () => {
  const set = new ValueSet([['NO', 'Oslo'], { id: 2 }, null]);
  assert.deepStrictEqual(ValueSet.fromJSON(fixture('ValueSet')), set.clone());
  assert.notDeepStrictEqual(new ValueSet([[1]]), new ValueSet([[2]]));
  expect([viaJSON(set), set[Symbol.for('relmap.dataType')]]).toEqual([
    fixture('ValueSet'),
    'ValueSet',
  ]);
  expect(inspect(new ValueSet([[1], 2]))).toBe('ValueSet(2) { [ 1 ], 2 }');
  expectError(() => new ValueSet(5), TypeError, 'ValueSet: the source is not iterable');

  const watched = reactive(set);
  const seen = [() => watched.has([1]), () => [...watched].length].map((read) => computed(read));
  expect(seen.map(({ value }) => value)).toEqual([false, 3]);
  watched.add([1]);
  expect(seen.map(({ value }) => value)).toEqual([true, 4]);
});
