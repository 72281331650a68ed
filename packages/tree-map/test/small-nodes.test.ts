import { anyRange, isWithin, orderedKey, rangeKey } from '@relmap/test-kit';
import fc from 'fast-check';
import { Comp, TreeSet } from '../src/index.js';
import { checkAgainstArray, STYLES } from './model.js';
import { checkShape } from './shape.js';

jest.mock('../src/width.js', () => ({ MAX_WIDTH: 4 }));

const { compare } = Comp.defaultComp();

/** Not `sort` alone, which puts `undefined` last. */
const distinctInOrder = (keys) =>
  keys
    .map((key) => [key])
    .sort(compare)
    .filter((key, at, all) => at === 0 || compare(all[at - 1], key) !== 0)
    .map(([key]) => key);

it.each(STYLES)('behaves as a sorted array, with open iterators too, on $name', (style) => {
  expect(checkAgainstArray(style, 120, 20)).toBeGreaterThan(4);
});

it('sorts keys of every type as the default order does, and finds each again', () => {
  fc.assert(
    fc.property(fc.array(orderedKey, { maxLength: 80, size: 'max' }), (keys) => {
      const [set, sorted] = [new TreeSet(keys), distinctInOrder(keys)];
      checkShape(set);
      expect(sorted.map((key) => set.findIndex(structuredClone(key)))).toEqual([...sorted.keys()]);
      expect([keys.filter((key) => set.delete(key)).length, set.size]).toEqual([sorted.length, 0]);
    }),
  );
});

it('reads, counts and deletes any range, prefixes too', () => {
  fc.assert(
    fc.property(fc.array(rangeKey, { maxLength: 80, size: 'max' }), anyRange, (keys, range) => {
      const [set, sorted] = [new TreeSet(keys), distinctInOrder(keys)];
      const within = sorted.filter((key) => isWithin(range, key, compare));
      expect([...set.keys(range)]).toEqual(range.reversed ? within.toReversed() : within);
      expect([set.count(range), set.deleteRange({ ...range, gte: range.gte ?? 0 })]).toEqual([
        within.length,
        within.length,
      ]);
      expect([...set]).toEqual(sorted.filter((key) => !within.includes(key)));
    }),
    { numRuns: 300 },
  );
});
