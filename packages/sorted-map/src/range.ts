import { checkOptions, isTuple } from '@relmap/core';
import type { KeyRange } from '@relmap/order';

/**
 * One end of a range: a key, which is included, or `[key, inclusive]`. Use the second form for the
 * key `undefined`, and for a key that is itself a pair ending in a boolean.
 */
export type Bound<K> = K | readonly [key: K, inclusive: boolean];

/** The keys from `start` to `end`. An end that is left out is open. */
export interface Range<K> {
  /** The lower end. */
  readonly start?: Bound<K>;
  /** The upper end. */
  readonly end?: Bound<K>;
}

/** The positions from `start` to `end`, or `amount` of them. Negative ones count from the end. */
export interface IndexRange extends Range<number> {
  /** The most entries to take. */
  readonly amount?: number;
}

/** The options of a SortedMap's streams. */
export interface StreamOptions {
  /** Whether to start from the greatest key. */
  readonly reversed?: boolean;
}

/** A range with `start` or `end` may be a wider object, whose `prefix` or `reversed` means something else. */
export function isKeyRange<K>(range: Range<K> | KeyRange<K>): range is KeyRange<K> {
  const has = (name: string): boolean => name in Object(range);
  return !['start', 'end'].some(has) && ['gt', 'gte', 'lt', 'lte', 'prefix', 'reversed'].some(has);
}

/** A stretch of positions: from the first up to, but not including, the second. */
export type Span = [from: number, to: number];

/** `position(bound, after)` gives the position just before a bound, or just after it. */
export function spanOf<K>(
  range: Range<K>,
  size: number,
  position: (bound: K, after: boolean) => number,
  ...otherNames: string[]
): Span {
  if (Object(range) !== range || Array.isArray(range)) {
    throw new TypeError('SortedMap: a range is { start, end }');
  }
  checkOptions('SortedMap', range, 'start', 'end', ...otherNames);
  const locate = (bound: Bound<K>, isEnd: boolean): number =>
    isTuple(bound, 2) && typeof bound[1] === 'boolean'
      ? position(bound[0] as K, bound[1] === isEnd)
      : position(bound as K, isEnd);
  const { start, end } = range;
  return [
    start === undefined ? 0 : locate(start, false),
    end === undefined ? size : locate(end, true),
  ];
}

export function checkCount(count: number): number {
  if (Math.trunc(count) === count) return count;
  throw new RangeError('SortedMap: an index or amount is not an integer');
}

export function spanOfIndexes(range: IndexRange, size: number): Span {
  const [start, to] = spanOf(
    range,
    size,
    (index, after) => (checkCount(index) < 0 ? size : 0) + index + Number(after),
    'amount',
  );
  const from = Math.min(Math.max(start, 0), size);
  return [from, Math.min(to, from + checkCount(range.amount ?? Infinity))];
}
