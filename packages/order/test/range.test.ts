import { anyRange, expectError, isWithin, rangeKey } from '@relmap/test-kit';
import fc from 'fast-check';
import { Comp, cutsOf, KEY, markOf, spanWithin, toComp } from '../src/index.js';

const byDefault = Comp.defaultComp();

function within(keys, range, comp = byDefault) {
  const rankOf = (cut) => keys.filter((key) => cut.compare(key) > 0).length;
  return keys.slice(...spanWithin(cutsOf('Box', comp, range), keys.length, rankOf));
}

it('finds the keys that all the ends let pass', () => {
  fc.assert(
    fc.property(fc.array(rangeKey, { size: 'medium' }), anyRange, (keys, range) => {
      keys.sort(byDefault.compare);
      expect(within(keys, range)).toEqual(
        keys.filter((key) => isWithin(range, key, byDefault.compare)),
      );
      for (const { end, compare } of cutsOf('Box', byDefault, range))
        if (end !== undefined)
          expect(keys.filter((key) => (markOf(end) - markOf(key)) * compare(key) < 0)).toEqual([]);
    }),
    { numRuns: 300 },
  );
});

it('finds a prefix in the data of an instance, and compares its items by value', () => {
  const keys = [
    [new Date(1), 1],
    { [KEY]: () => [new Date(2), 1] },
    [new Date(2), 2],
    [new Date(3)],
  ];
  expect(within(keys, { prefix: [new Date(2)] })).toEqual(keys.slice(1, 3));
});

it.each([
  [{ lte: 'ab' }, ['a', 'ab']],
  [{ prefix: 'a' }, ['a', 'ab']],
  [{ reversed: true }, ['a', 'ab', 'ba']],
])('takes %j alone, beside a further property', (range, keys) => {
  expect(within(['a', 'ab', 'ba'], { ...range, label: 'any' })).toEqual(keys);
});

it('takes null for an end', () => {
  expect(within([undefined, null, 1], { gt: null })).toEqual([1]);
});

it.each([
  [5, 'a range is an object'],
  [[1, 2], 'a range is an object'],
  [new Date(), 'a range is an object'],
  [{ from: 1, to: 2 }, 'the option from is not gt or gte'],
  [{ lt: Symbol('a') }, 'cannot order the key Symbol(a)'],
  [{ prefix: [Math.abs] }, 'cannot order the key'],
  [{ prefix: 1 }, 'prefix needs a string or an array'],
])('refuses the range %p', (range, message) => {
  expectError(() => within([], range), TypeError, `Box: ${message}`);
});

it('under another order, refuses a prefix and an end that gets no answer', () => {
  const descending = toComp('Box', (a, b) => b - a);
  expect(within([3, 2, 1], { gte: 2 }, descending)).toEqual([2, 1]);
  expectError(() => within([1], { prefix: 'a' }, descending), TypeError, 'and the default order');
  expectError(() => within([1], { gt: 'a' }, descending), TypeError, "cannot order the key 'a'");
});
