// Small keys take direct paths. These tests reach past the public API, for the general ones.
import { forAwkwardKeys, upTo } from '@relmap/test-kit';
import fc from 'fast-check';
import { compareDeeply, unorderablePartOf } from '../src/general-order.js';
import { Comp, comparing } from '../src/index.js';

const { compare, isComparable } = Comp.defaultComp();

it('accepts the keys that the general path accepts', () => {
  forAwkwardKeys((key) => isComparable(key) === !unorderablePartOf(key));
});

it('orders two keys as the general path does, in a comparison and in a search', () => {
  const counts = { '-1': 0, 0: 0, 1: 0 };
  forAwkwardKeys((a, b, areTwins) => {
    if (!isComparable(a) || !isComparable(b)) return true;
    const order = Math.sign(compareDeeply(a, b));
    counts[order]++;
    return (
      (order === 0 || !areTwins) &&
      Math.sign(compare(a, b)) === order &&
      Math.sign(comparing(Comp.defaultComp(), a)(b)) === order
    );
  });
  expect(Math.min(...Object.values(counts))).toBeGreaterThan(200);
});

it('lets the least name decide between records that list their fields alike', () => {
  const values = fc.array(fc.nat(2), { minLength: 4, maxLength: 4 });
  fc.assert(
    fc.property(fc.shuffledSubarray(['', 'a', 'b', '10']), values, values, (names, ...both) => {
      const [a, b] = both.map((each) =>
        Object.fromEntries(names.map((name, at) => [name, each[at]])),
      );
      expect(Math.sign(compare(a, b))).toBe(Math.sign(compareDeeply(a, b)));
    }),
  );
});

it('does not call two objects one key when it is borrowed for those with symbols', () => {
  const [a, b] = [1, 2].map((n) => ({ [Symbol.iterator]: n }));
  expect([compare(a, b), compare(a, { ...a })]).toEqual([-1, 0]);
  expect([compare({}, a), compare(a, {})]).not.toContain(0);
});

it.each([
  ['objects', (inner) => ({ inner })],
  ['arrays', (inner) => [inner]],
])('orders %s that are nested too deep for recursion', (_, wrap) => {
  const [low, high] = [1, 2].map((leaf) => upTo(20_000).reduce(wrap, leaf));
  expect([compare(low, high), comparing(Comp.defaultComp(), high)(low)]).toEqual([-1, 1]);
});

it('reads a part that a wide key shares only a few times', () => {
  let reads = 0;
  function make() {
    const leaf = Object.defineProperty({}, 'x', { enumerable: true, get: () => (reads++, 1) });
    return upTo(4).reduce((inner) => Array(12).fill(inner), leaf);
  }
  expect([isComparable(make()), compare(make(), make())]).toEqual([true, 0]);
  expect(reads).toBeLessThan(1000);
});
