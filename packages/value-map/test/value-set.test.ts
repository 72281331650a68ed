import assert from 'node:assert';
import { inspect } from 'node:util';
import {
  checkAgainstModel,
  computed,
  expectError,
  fixture,
  reactive,
  upTo,
  viaJSON,
} from '@relmap/test-kit';
import fc from 'fast-check';
import { ValueSet } from '../src/index.js';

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
  intersection: (a, b) => a.filter((n) => b.includes(n)),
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
])('with %s', (kind, make) => {
  it.each(Object.keys(METHODS))('%s compares by value, in the native order', (method) => {
    const numbers = fc.uniqueArray(fc.nat(5));
    fc.assert(
      fc.property(numbers, numbers, (a, b) => {
        const set = new ValueSet(a.map((n) => [n]));
        const result = set[method](make(b.map((n) => [n])));
        const plain = (answer) => (typeof answer === 'boolean' ? answer : [...answer].flat());
        const unordered = (answer) => plain(answer).sort?.() ?? answer;
        expect(unordered(result)).toEqual(unordered(METHODS[method](a, b)));
        expect([...set].flat()).toEqual(a);
        // Where the engine has the real ones, they settle the order too.
        if (kind === 'a ValueSet' && method in Set.prototype) {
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
