import assert from 'node:assert';
import { inspect } from 'node:util';
import { asReadonlyMap, HashMap } from '@relmap/hash-map';
import {
  checkAgainstModel,
  computed,
  expectError,
  fixture,
  reactive,
  setMethodsContract,
  upTo,
  viaJSON,
} from '@relmap/test-kit';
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

setMethodsContract('ValueSet', ValueSet, (numbers) => numbers);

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

it('works when frozen, and takes the items of another whose fields are assigned to it', () => {
  const frozen = Object.freeze(new ValueSet(['a'], { key: (name) => name.toLowerCase() }));
  expect([frozen.add('b').delete('a'), frozen.size, [...frozen]]).toEqual([true, 1, ['b']]);
  Object.assign(frozen, new ValueSet(['C', 'c']));
  expect([frozen.size, [...frozen]]).toEqual([1, ['C']]);
});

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

it('gives the same answers from the set methods in a subclass whose iterator makes copies', () => {
  class Copying extends ValueSet {
    *[Symbol.iterator]() {
      for (const item of this.values()) yield [...item];
    }
  }
  const [set, other] = [new Copying([[1]]), new Set([[1], [2]])];
  expect([
    [...set.intersection(other)],
    set.difference(other).size,
    set.isDisjointFrom(other),
  ]).toEqual([[[1]], 0, false]);
});

it('asks a larger set that compares alike, and lists one that may not', () => {
  const key = (text) => text.toLowerCase();
  const listed = [{ key, hasher: undefined }, null].map((options) => {
    const other = new ValueSet(['a', 'b'], options);
    const keys = jest.spyOn(other, 'keys');
    return [new ValueSet(['A'], { key }).isSubsetOf(other), keys.mock.calls.length];
  });
  expect(listed).toEqual([
    [true, 0],
    [true, 1],
  ]);
});

it('names itself when its hasher refuses an item, and takes options from fromJSON', () => {
  const hasher = { isValid: Number.isInteger, hash: Number };
  const set = ValueSet.fromJSON(new ValueSet([1]).toJSON(), { hasher });
  expect(() => set.add('a')).toThrow('ValueSet: the hasher refuses the key');
});
