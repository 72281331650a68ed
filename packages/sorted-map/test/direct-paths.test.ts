// Small keys take direct paths. These tests reach past the public API, for the general ones.
import { expectError, forAwkwardKeys, upTo } from '@relmap/test-kit';
import fc from 'fast-check';
import { compareDeeply, misfitIn } from '../src/general-order.js';
import { Comp, SortedMap } from '../src/index.js';

const { compare, isComparable } = Comp.defaultComp();

it('accepts the keys that the general path accepts', () => {
  forAwkwardKeys((key) => isComparable(key) === !misfitIn(key));
});

it('orders two keys as the general path does, in a comparison and in a search', () => {
  const counts = { '-1': 0, 0: 0, 1: 0 };
  forAwkwardKeys((a, b, areTwins) => {
    if (!isComparable(a) || !isComparable(b)) return true;
    const order = Math.sign(compareDeeply(a, b));
    const map = SortedMap.of([b, 'b']);
    counts[order]++;
    return (
      (order === 0 || !areTwins) &&
      Math.sign(compare(a, b)) === order &&
      map.hasKey(a) === (order === 0) &&
      !map.lower(a) === order <= 0 &&
      map.set(a, 'a').minValue() === (order > 0 ? 'b' : 'a')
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

describe('a key that has no order', () => {
  class Point {
    x = 1;
  }
  const cycle = [];
  cycle.push(cycle);
  const [COMP, KEY] = ['Pass', 'Give it a KEY method, or pass'].map(
    (start) => `has no default order. ${start} createContext a comp`,
  );

  it.each([
    [new Point(), `: the class Point ${KEY}`],
    [['at', new Point()], `["at",{"x":1}]: the class Point ${KEY}`],
    [new (class extends Point {})(), `: an object that is not plain ${KEY}`],
    [Object.create({ x: 1 }), `: an object that is not plain ${KEY}`],
    [new Map(), `: a Map ${COMP}`],
    [{ [Symbol()]: 1 }, `: a symbol ${COMP}`],
    [[Math.abs], `: a function ${COMP}`],
    [cycle, `: a cycle ${COMP}`],
    [upTo(1025).reduce((inner) => [inner], 0), `: so deep a key ${COMP}`],
  ])('is named, with the cause and the remedy (case %#)', (key, text) => {
    const map = SortedMap.of([1, 1]);
    for (const use of [
      () => map.set(key, 1),
      () => SortedMap.of([key, 1]),
      () => map.slice({ end: key }),
    ])
      expectError(use, TypeError, text);
  });

  it('gets no such advice under another order', () => {
    const numbers = SortedMap.createContext({ comp: Comp.numberComp() });
    expect(() => numbers.of([new Point(), 1])).toThrow(/cannot order the key \[object Object]$/);
  });
});
