// The parts of a range that `page`, `first` and `last` read.
import type { PageQuery, RangeQuery } from './range-types.js';
import type { Span } from './range.js';

const isCount = (count: number): boolean => Number.isInteger(count) && count >= 0;

/**
 * The positions of a page. `spanOf` gives those of a range. A bad `offset` or `limit` gets a
 * `RangeError`.
 *
 * @internal
 */
export function spanOfPage<K>(
  className: string,
  query: PageQuery<K>,
  spanOf: (range: RangeQuery<K>) => Span,
): Span {
  const { offset = 0, limit, gt, gte, lt, lte, prefix, reversed } = Object(query) as typeof query;
  if (!isCount(offset)) throw new RangeError(`${className}: offset is not an integer from 0`);
  if (!isCount(limit) && limit !== Infinity)
    throw new RangeError(`${className}: limit is not an integer from 0, or Infinity`);
  const [from, to] = spanOf({ gt, gte, lt, lte, prefix });
  return reversed
    ? [Math.max(from, to - offset - limit), to - offset]
    : [from + offset, Math.min(to, from + offset + limit)];
}

/**
 * The position of the first entry of a range, or of the last, in the range's direction. NaN if it
 * is empty.
 *
 * @internal
 */
export function endOfSpan([from, to]: Span, reversed: unknown, isLast: boolean): number {
  if (from >= to) return NaN;
  return isLast === !reversed ? to - 1 : from;
}
