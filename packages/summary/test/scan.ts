// What each query should give, by a plain scan of the entries in range.
import { expectEqual } from '@relmap/test-kit';
import { Summary } from '../src/index.js';

const isSkipped = (amount) => amount == null || Number.isNaN(amount);

/** Several summaries of one kind of entry, each with the same result worked out naively. */
export function summariesOf(amountOf, labelOf) {
  const amounts = (entries) => entries.map(amountOf).filter((amount) => !isSkipped(amount));
  const best = (pick) => (entries) =>
    amounts(entries).length > 0 ? pick(...amounts(entries)) : undefined;
  return [
    {
      summary: Summary.sum((entry) => amountOf(entry) || null),
      scan: (entries) => amounts(entries).reduce((sum, amount) => sum + amount, 0),
      testFor: (limit) => (sum) => sum > limit,
      findFactor: 10,
    },
    {
      summary: Summary.max(amountOf),
      scan: best(Math.max),
      testFor: (limit) => (max) => max >= limit,
      sign: -1,
    },
    {
      summary: Summary.min(amountOf),
      scan: best(Math.min),
      testFor: (limit) => (min) => min <= limit,
      sign: 1,
    },
    {
      // Joining text is not commutative, and `null` would show in a result if `combine` got it.
      summary: Summary.create({ from: labelOf, combine: (a, b) => `${a}${b}`, empty: null }),
      scan: (entries) => (entries.length > 0 ? entries.map(labelOf).join('') : null),
      testFor: (limit) => (text) => text.includes(`:${limit};`),
    },
  ].map((each) => ({ findFactor: 1, amountOf, ...each }));
}

/** `within` has the entries of `range` in the collection's order, and `offset` precede them. */
export function checkQueries(definition, collection, range, within, offset, limit) {
  const { summary, scan, testFor, findFactor, sign, amountOf } = definition;
  const directed = range.reversed ? within.toReversed() : within;
  const firstOf = (count) =>
    range.reversed ? within.slice(within.length - count) : within.slice(0, count);
  const passes = (test, value) => value !== undefined && test(value);

  expectEqual(summary.of(collection, range), scan(within));

  const ownTest = testFor(limit);
  expectEqual(
    summary.filter(collection, ownTest, range),
    directed.filter((entry) => passes(ownTest, scan([entry]))),
  );

  // A running test keeps passing, so a binary search finds where it first does.
  const runningTest = testFor(limit * findFactor);
  let at = 0;
  for (let high = within.length; at < high;) {
    const middle = (at + high) >> 1;
    if (passes(runningTest, scan(firstOf(middle + 1)))) high = middle;
    else at = middle + 1;
  }
  const index = offset + (range.reversed ? within.length - 1 - at : at);
  expectEqual(
    summary.find(collection, runningTest, range),
    at < within.length ? { entry: directed[at], index, before: scan(firstOf(at)) } : undefined,
  );

  if (!sign) return;
  const ranked = directed
    .filter((entry) => !isSkipped(amountOf(entry)))
    .sort((a, b) => sign * (amountOf(a) - amountOf(b)));
  expectEqual(summary.top(collection, limit, range), ranked.slice(0, limit));
}
