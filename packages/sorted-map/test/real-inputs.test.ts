import { expectError, upTo } from '@relmap/test-kit';
import fc from 'fast-check';
import { Comp, KEY, SortedMap } from '../src/index.js';
import { checkShape, leafSizes } from './shape.js';

const sample = SortedMap.from(upTo(5).map((n) => [n, n]));
const standIn = (data) => ({ [KEY]: () => data });
const dataOf = (key) => key?.[KEY]?.() ?? key;

it.each([[[1n, 3n, 2n]], [[3n, 1n, 2n]]])(
  'takes a comparator that gives bigints, for %p',
  (keys) => {
    const compare = (a, b) => a - b;
    for (const comp of [
      compare,
      { isComparable: () => true, compare },
      Comp.invert((a, b) => b - a),
    ]) {
      const context = SortedMap.createContext({ comp });
      const set = keys.reduce((map, key) => map.set(key, 0), context.empty());
      for (const map of [set, context.from(keys.map((key) => [key, 0]))])
        expect([...map.keys()]).toEqual([1n, 2n, 3n]);
    }
  },
);

it('calls a comp that is a method of the options with its this', () => {
  const options = {
    direction: -1,
    comp(a, b) {
      return this.direction * (a - b);
    },
  };
  expect(SortedMap.createContext(options).from(sample).minKey()).toBe(4);
});

it('refuses a range of which it knows nothing, and ignores an unknown option', () => {
  for (const method of ['slice', 'sliceIndex', 'streamRange', 'streamSliceIndex']) {
    expectError(
      () => sample[method]({ from: 3, to: 4 }),
      TypeError,
      'SortedMap: the option from is not start or end',
    );
  }
  expectError(() => sample.slice({ amount: 1 }), TypeError, 'the option amount');
  expect(sample.streamKeys({ reverse: true }).first()).toBe(sample.minKey());
});

it('gives no entries for an endless start and a negative amount', () => {
  expect(sample.sliceIndex({ start: Infinity, amount: -Infinity })).toBe(SortedMap.empty());
});

it('names itself once in an error', () => {
  expect(() => SortedMap.of([Math.abs, 1])).toThrow(/^SortedMap: entry 0: cannot order the key/);
});

it('ignores the hidden properties of a key', () => {
  const hidden = { value: 1 };
  const key = Object.defineProperties({ x: 1 }, { secret: hidden, [Symbol('node')]: hidden });
  expect(SortedMap.of([key, 'a']).set({ x: 1 }, 'b').toArray()).toEqual([[key, 'b']]);
});

it('loads as setting in turn does, with strings, numbers and objects that stand for them', () => {
  const text = fc.string({ unit: fc.constantFrom('a', 'b', 'é'), maxLength: 6 });
  const plain = fc.oneof(text, fc.constantFrom(-0, 1, NaN, null));
  const near = fc.oneof(fc.integer({ min: -9, max: 9 }), fc.constantFrom(-0, 0.5, 1e-9, 1e12));
  const keys = fc.oneof(
    ...[text, near, fc.double(), fc.oneof(plain, text.map(standIn))].map((key) =>
      fc.array(key, { maxLength: 200, size: 'max' }),
    ),
  );
  fc.assert(
    fc.property(keys, fc.constantFrom(2, 5), (keys, blockSizeBits) => {
      const context = SortedMap.createContext({ blockSizeBits });
      const entries = Object.freeze(keys.map((key, index) => Object.freeze([key, index])));
      const loaded = context.from(entries);
      const set = entries.reduce((map, entry) => map.addEntry(entry), context.empty());
      checkShape(loaded);
      expect(loaded.toArray()).toStrictEqual(set.toArray());
      expect(context.from(loaded.toArray()).toArray()).toStrictEqual(set.toArray());
      const last = new Map(entries.map(([key, index]) => [dataOf(key), index]));
      expect([set.size, [...last].filter(([data, index]) => set.get(data) !== index)]).toEqual([
        last.size,
        [],
      ]);
    }),
    { numRuns: 100 },
  );
});

describe.each([
  ['the default order', undefined],
  ['its reverse', Comp.invert(Comp.defaultComp())],
])('a load in %s', (_, comp) => {
  const context = SortedMap.createContext({ comp, blockSizeBits: 2 });

  it.each([
    ['numbers', Number],
    ['words', (n) => `word ${n}`],
    ['tuples', (n) => [n]],
  ])('fills every leaf, with shuffled and repeated %s', (_, keyFor) => {
    for (const size of [8, 64]) {
      const map = context.from(upTo(size + 2).map((n) => [keyFor((n * 5) % size), n]));
      checkShape(map);
      expect([leafSizes(map)].flat(9)).toEqual(Array(size / 4).fill(4));
    }
  });
});

it('refuses a load with one key that its comp could compare, but does not accept', () => {
  const numbers = SortedMap.createContext({ comp: Comp.numberComp() });
  expectError(() => numbers.of([1, 0], ['2', 0]), TypeError, 'entry 1: cannot order the key');
});

it('refuses a store in place of options, but not beside them', () => {
  const keys = { createMap: () => new Map(), createSet: () => new Set() };
  for (const use of [
    (options) => sample.stream(options),
    (options) => sample.streamRange({}, options),
  ]) {
    expectError(() => use({ keys }), TypeError, 'SortedMap: the option keys is not reversed');
    expect(use({ keys, reversed: true }).first()).toEqual([4, 4]);
  }
  expect(SortedMap.createContext({ keys, blockSizeBits: 3 }).blockSizeBits).toBe(3);
});

it('loads sorted input with one comparison for each entry', () => {
  const comp = jest.fn((a, b) => a - b);
  checkShape(
    SortedMap.createContext({ comp })
      .from(upTo(3000).map((n) => [n, n]))
      .take(0),
  );
  expect(comp).toHaveBeenCalledTimes(2999);
});

it('refuses a Comp in place of the options', () => {
  const comp = { isComparable: () => true, compare: (a, b) => b - a };
  expectError(
    () => SortedMap.createContext(comp),
    TypeError,
    'the option isComparable is not comp',
  );
});
