import fc from 'fast-check';

const PARTS = [0, 1, 2, 'a', 'ab'];

/** Few enough that ranges keep meeting them: numbers, strings and tuples. */
export const rangeKey = fc.oneof(
  fc.nat(5),
  fc.string({ unit: fc.constantFrom('a', 'b', '\uffff'), maxLength: 3 }),
  fc.array(fc.constantFrom(...PARTS), { maxLength: 3 }),
);

/** A range that has any of the ends, each a `key`. */
export function rangesOf(key, prefix = fc.constant(undefined)) {
  const seldom = (arbitrary) =>
    fc.oneof({ weight: 2, arbitrary: fc.constant(undefined) }, arbitrary);
  const end = seldom(key);
  return fc.record({
    gt: end,
    gte: end,
    lt: end,
    lte: end,
    prefix: seldom(prefix),
    reversed: fc.boolean(),
  });
}

export const anyRange = rangesOf(
  rangeKey,
  rangeKey.filter((key) => typeof key !== 'number'),
);

/** The naive reading of a range. */
export function isWithin({ gt, gte, lt, lte, prefix }, key, compare) {
  const passes = (end, test) => end === undefined || test(compare(key, end));
  return (
    passes(gt, (order) => order > 0) &&
    passes(gte, (order) => order >= 0) &&
    passes(lt, (order) => order < 0) &&
    passes(lte, (order) => order <= 0) &&
    (prefix === undefined ||
      (typeof key === typeof prefix && [...prefix].every((part, at) => part === key[at])))
  );
}
