import { isTuple, normalizeKey, readOptions, STRICT } from '@relmap/core';
import {
  cutAt,
  cutsOf,
  RANGE_NAMES,
  type Comp,
  type Cut,
  type PrefixBound,
  type PrefixQuery,
  type RangeQuery,
  type Span,
} from '@relmap/order';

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

/** What `slice` and `streamRange` take: `{ start, end }`, or a range as TreeMap has it. */
export type SliceRange<K> =
  Range<K | PrefixBound<PrefixQuery<K>>> | (RangeQuery<K> & { start?: undefined; end?: undefined });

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

export const hasAny = (range: unknown, names: string[]): boolean =>
  range !== undefined && names.some((name) => name in Object(range));

/** A range with `start` or `end` is never a key range, even if it has a `prefix` property. */
export function isKeyRange<K>(range: SliceRange<K>): range is RangeQuery<K> {
  return !hasAny(range, ['start', 'end']) && hasAny(range, RANGE_NAMES);
}

/**
 * Converts each end that `range` has. `isUpper` says which end it is, and `isAfter` whether the
 * range is cut just after `key`, and not just before it.
 */
function mapEnds<K, T>(
  typeTag: string,
  range: Range<K>,
  convert: (key: K, isUpper: boolean, isAfter: boolean) => T,
  ...otherNames: string[]
): [lower: T | undefined, upper: T | undefined] {
  if (Object(range) !== range || Array.isArray(range)) {
    throw new TypeError(`${typeTag}: a range is { start, end }`);
  }
  readOptions(typeTag, range, STRICT, 'start', 'end', ...otherNames);
  const read = (bound: Bound<K> | undefined, isUpper: boolean): T | undefined => {
    if (bound === undefined) return undefined;
    const [key, inclusive] =
      isTuple(bound, 2) && typeof bound[1] === 'boolean' ? bound : [bound, true];
    return convert(key as K, isUpper, inclusive === isUpper);
  };
  return [read(range.start, false), read(range.end, true)];
}

/** The cuts of either form of range. Only in `{ start, end }` can `undefined` be an end's key. */
export function cutsOfRange<K>(typeTag: string, comp: Comp<K>, range: SliceRange<K>): Cut<K>[] {
  if (isKeyRange(range)) return cutsOf(typeTag, comp, range);
  return mapEnds(typeTag, range, (key, isUpper, isAfter) =>
    cutAt(typeTag, comp, normalizeKey(key), isUpper, isAfter),
  ).filter((cut) => !!cut);
}

export function checkCount(typeTag: string, count: number): number {
  if (Math.trunc(count) === count) return count;
  throw new RangeError(`${typeTag}: an index or amount is not an integer`);
}

/** @internal */
export function spanOfIndexes(typeTag: string, range: IndexRange, size: number): Span {
  const [start = 0, to = size] = mapEnds(
    typeTag,
    range,
    (index, _isUpper, isAfter) =>
      (checkCount(typeTag, index) < 0 ? size : 0) + index + Number(isAfter),
    'amount',
  );
  const from = Math.min(Math.max(start, 0), size);
  return [from, Math.min(to, from + checkCount(typeTag, range.amount ?? Infinity))];
}
