import { anyRange, expectError, isWithin, rangeKey, upTo } from '@relmap/test-kit';
import fc from 'fast-check';
import { Comp, SortedMap } from '../src/index.js';
import { checkShape } from './shape.js';

const small = SortedMap.createContext({ blockSizeBits: 2 });
const { compare } = Comp.defaultComp();
const keysIn = (stream) => stream.map(([key]) => key).toArray();

it('takes the ends of a TreeMap, and ranks any key', () => {
  fc.assert(
    fc.property(
      fc.array(rangeKey, { size: 'medium' }),
      anyRange,
      rangeKey,
      (keys, range, wanted) => {
        const map = small.from(keys.map((key) => [key, 0]));
        const all = keysIn(map.stream());
        const within = all.filter((key) => isWithin(range, key, compare));
        checkShape(map.slice(range));
        expect(keysIn(map.slice(range).stream())).toEqual(within);
        expect(keysIn(map.streamRange(range))).toEqual(
          range.reversed ? within.toReversed() : within,
        );
        expect(keysIn(map.streamRange(range, { reversed: false }))).toEqual(within);
        const below = all.filter((key) => compare(key, wanted) < 0).length;
        expect([map.rank(wanted), map.toBuilder().rank(wanted)]).toEqual([below, below]);
      },
    ),
    { numRuns: 200 },
  );
});

it.each([
  [{ gt: 'b' }, 'c'],
  [{ gte: 'b' }, 'bc'],
  [{ lt: 'b' }, 'a'],
  [{ lte: 'b' }, 'ab'],
  [{ prefix: 'b' }, 'b'],
  [{ reversed: true }, 'cba'],
])('takes %j alone', (range, keys) => {
  const map = small.from([...'abc'].map((key) => [key, 0]));
  expect(keysIn(map.streamRange(range)).join('')).toBe(keys);
});

it('leaves those ends alone in a wider object that has start or end', () => {
  const map = small.from(upTo(4).map((n) => [n, n]));
  const others = { prefix: 'user:', lt: 0, reversed: true };
  expect(keysIn(map.streamRange({ start: 2, ...others }))).toEqual([2, 3]);
  expect(keysIn(map.streamRange({ end: undefined, ...others }))).toEqual([0, 1, 2, 3]);
  expectError(() => map.sliceIndex({ lt: 2 }), TypeError, 'the option lt is not start');
});
