// The costs, shown by counting the calls of the user's functions.
import { Summary } from '../src/index.js';
import { fill, rowsUpTo, SUBJECTS } from './subjects.js';

const SIZES = [2000, 20_000];

/** A node has at most 64 items, and these trees have at most three levels of that width. */
const PATH = 64 * 3;

describe.each(SUBJECTS)('$name', (subject) => {
  describe.each(SIZES)('at %d entries', (size) => {
    const rows = rowsUpTo(size, (key) => (key * 7919) % size);
    const range = subject.rangeOf({ gte: 7, lt: size - 7 });
    const counts = { reads: 0, steps: 0 };
    const amountOf = (entry) => (counts.reads++, subject.rowOf(entry).amount);
    const counting =
      (action) =>
      (...args) => (counts.steps++, action(...args));
    const sum = Summary.create({ from: amountOf, combine: counting((a, b) => a + b), empty: 0 });
    // `>` calls `valueOf`, so this counts the comparisons of `top` too.
    const max = Summary.max((entry) => {
      const amount = amountOf(entry);
      return { amount, valueOf: counting(() => amount) };
    });
    let state;

    function costOf(query, version = state) {
      Object.assign(counts, { reads: 0, steps: 0 });
      query(subject.viewOf(version));
      return { ...counts };
    }

    beforeAll(() => {
      state = fill(subject, rows);
    });

    it('reads only the entries in range, and each only once', () => {
      const costs = [{ gte: 100, lt: 110 }, { lt: 500 }, {}, {}].map(
        (range) => costOf((view) => sum.of(view, subject.rangeOf(range))).reads,
      );
      expect(costs).toEqual([10, 490, size - 500, 0]);
    });

    it('answers each query in steps that follow the height of the tree', () => {
      sum.of(subject.viewOf(state));
      max.of(subject.viewOf(state));
      const isHalf = counting((total) => total > size ** 2 / 4);
      const isLargest = counting(({ amount }) => amount >= size - 3);
      for (const [query, paths] of [
        [(view) => sum.of(view, range), 2],
        [(view) => sum.find(view, isHalf, range), 4],
        [(view) => max.filter(view, isLargest, range), 4],
        [(view) => max.top(view, 2, range), 10],
      ]) {
        const { reads, steps } = costOf(query);
        expect([reads, steps > 0]).toEqual([0, true]);
        expect(steps).toBeLessThan(paths * PATH);
      }
    });

    it('reads only a leaf or two again after a change', () => {
      const former = state;
      sum.of(subject.viewOf(state));
      const row = { key: size / 2, amount: -1 };
      for (const change of [
        () => subject.put(state, row, rows[row.key]),
        () => subject.remove(state, row),
        () => subject.put(state, { key: 300.5, amount: 1 }),
      ]) {
        state = change();
        const { reads, steps } = costOf((view) => sum.of(view));
        expect(reads).toBeGreaterThan(0);
        expect(reads).toBeLessThanOrEqual(2 * 64);
        expect(steps).toBeLessThan(2 * PATH);
      }
      // A persistent collection's older version has lost nothing.
      expect(costOf((view) => sum.of(view), former).reads).toBe(0);
    });
  });
});
