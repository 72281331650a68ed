import { runInNewContext } from 'node:vm';
import { ascendingKeys, expectError, upTo } from '@relmap/test-kit';
import fc from 'fast-check';
import { Comp, SortedMap } from '../src/index.js';

const sorted = (keys, comp) =>
  SortedMap.createContext({ comp, blockSizeBits: 2 })
    .from(keys.map((key) => [key, 0]))
    .streamKeys()
    .toArray();
const nest = (levels, wrap) => upTo(levels).reduce((inner) => wrap(inner), 0);

describe('the default order', () => {
  it('is what a map gives, in whatever order the keys came', () => {
    const keys = ascendingKeys();
    fc.assert(
      fc.property(fc.shuffledSubarray(upTo(keys.length)), (order) => {
        const map = SortedMap.createContext({ blockSizeBits: 2 }).from(
          order.map((at) => [keys[at], at]),
        );
        expect(map.streamValues().toArray()).toEqual(order.toSorted((a, b) => a - b));
        expect(order.map((at) => map.get(ascendingKeys()[at]))).toEqual(order);
      }),
    );
  });

  it('sorts strings by code unit, whatever their first characters', () => {
    const unit = fc.constantFrom('\0', 'a', '~', '\x7f', '\x80', 'é', '\ud83d', '\uffff');
    fc.assert(
      fc.property(fc.uniqueArray(fc.string({ unit, maxLength: 6 }), { size: 'medium' }), (keys) => {
        expect(sorted(keys)).toEqual(keys.toSorted());
      }),
    );
  });

  it('takes an object from another realm, in any property order, as the same key', () => {
    const map = SortedMap.of([{ a: [new Date(1)], b: -0 }, 'found']);
    expect(map.get(runInNewContext('({ b: 0, a: [new Date(1)] })'))).toBe('found');
  });

  it('takes deep and shared structure', () => {
    for (const make of [
      () => nest(1024, (inner) => [inner]),
      () => nest(200, (inner) => [inner, inner]),
      () => nest(200, (inner) => ({ a: inner, b: inner })),
    ]) {
      expect(SortedMap.of([make(), 'found']).get(make())).toBe('found');
    }
  });

  const cycle = [];
  cycle.push(cycle, cycle);
  it.each([
    ['a symbol', Symbol('a')],
    ['a function', Math.abs],
    ['a class instance', /a/],
    ['a Map', new Map()],
    ['a nested symbol', [{ a: Symbol('a') }]],
    ['a symbol-named property', { [Symbol('a')]: 1 }],
    ['a cycle', cycle],
    ['too deep a key', nest(1025, (inner) => [inner])],
  ])('refuses to store %s, and finds it absent', (_, key) => {
    const map = SortedMap.of([1, 'a'], [{}, 'b']);
    expectError(() => SortedMap.empty().set(key, 1), TypeError, 'SortedMap: cannot order the key');
    expectError(
      () =>
        map.addEntries([
          [2, 'c'],
          [key, 'd'],
        ]),
      TypeError,
      'SortedMap: entry 1',
    );
    expect([map.get(key), map.floor(key), map.higher(key), map.findIndex(key)]).toEqual([
      undefined,
      undefined,
      undefined,
      -1,
    ]);
    expect(map.removeKey(key)).toBe(map);
    expect([1, key].map(map.context.isValidKey)).toEqual([true, false]);
  });
});

describe('other orders', () => {
  it.each([
    [Comp.numberComp(), [NaN, 10, 9, -0, 0], [0, 9, 10, NaN], '1'],
    [Comp.stringComp('sv'), ['ä', 'Z', 'a'], ['a', 'Z', 'ä'], 1],
    [Comp.stringComp('de', { sensitivity: 'base' }), ['ä', 'Z', 'a'], ['ä', 'Z'], 1],
    [Comp.stringCaseInsensitiveComp(), ['Z', 'a', 'z'], ['a', 'Z'], 1],
    [Comp.dateComp(), [new Date(2), new Date(1), new Date(2)], [new Date(1), new Date(2)], 1],
    [Comp.invert(Comp.numberComp()), [1, 3, 2], [3, 2, 1], '1'],
  ])('order %# sorts its own keys and refuses others', (comp, keys, expected, foreign) => {
    expect(sorted(keys, comp)).toEqual(expected);
    expectError(() => sorted([foreign], comp), TypeError, 'cannot order the key');
  });

  const subtracting = SortedMap.createContext({ comp: (a, b) => a - b });

  it.each([Infinity, NaN])('finds %p under a subtracting comparator', (key) => {
    const map = subtracting.of([key, 'a'], [key, 'b']);
    expect([map.size, map.get(key), map.findIndex(key)]).toEqual([1, 'b', 0]);
  });

  it.each([0, 3, 40])('shows a comparator nothing but keys, below the least of %i too', (size) => {
    const comp = (a, b) => a.id - b.id;
    const map = SortedMap.createContext({ comp, blockSizeBits: 2 }).from(
      upTo(size).map((id) => [{ id }, id]),
    );
    const low = { id: -1 };
    expect([map.get(low), map.rank(low), map.floor(low)]).toEqual([undefined, 0, undefined]);
    expect([map.removeKey(low).size, map.slice({ gt: low }).size]).toEqual([size, size]);
  });

  it('sorts a source in O(n log n) comparisons', () => {
    const comp = jest.fn((a, b) => a - b);
    const shuffled = upTo(1024).map((n) => (n * 389) % 1024);
    expect(sorted(shuffled, comp)).toEqual(upTo(1024));
    expect(comp.mock.calls.length).toBeLessThan(2 * 1024 * Math.log2(1024));
  });

  it('never takes an answer of NaN, or a boolean, for equality', () => {
    const map = subtracting.of([1, 'a']);
    expectError(() => map.set('x', 'b'), TypeError, "SortedMap: cannot order the key 'x'");
    expect([map.get('x'), map.floor('x'), map.removeKey('x').size]).toEqual([
      undefined,
      undefined,
      1,
    ]);
    expect(map.equals(subtracting.of(['x', 'a']))).toBe(false);
    expectError(() => sorted([2, 1], (a, b) => a > b), TypeError, 'cannot order the key 1');
  });

  it.each([
    [{ comp: { compare: () => 0 } }, TypeError, 'comp is neither a function nor'],
    [{ comp: { isComparable: () => true } }, TypeError, 'comp is neither a function nor'],
    [{ blockSizeBits: 1 }, RangeError, 'blockSizeBits is not an integer from 2 to 10'],
  ])('refuses %p', (options, type, message) => {
    expectError(() => SortedMap.createContext(options), type, `SortedMap: ${message}`);
  });
});
