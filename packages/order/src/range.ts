// What a range means. Each of its ends becomes a cut, which a collection finds by binary search.
import { readOptions, STRICT } from '@relmap/core';
import { capabilitiesOf } from './capabilities.js';
import { comparing, type Comp } from './comp.js';
import { accepts } from './compare.js';
import { isMarker, splitPrefix } from './markers.js';
import type { RangeQuery } from './range-types.js';
import { unordered, unorderedPair } from './refusal.js';

/** One end of a range, as a place between two keys. */
export interface Cut<K> {
  /** Whether the range is below it. */
  readonly isUpper: boolean;
  /** The key that it is next to, if that is known. */
  readonly end?: unknown;
  /** Positive if it is above `key`, and otherwise negative. */
  readonly compare: (key: K) => number;
}

/** Positions: from the first, up to but not including the second. */
export type Span = [from: number, to: number];

/** The `compare` of a cut just before, or just after, the keys for which `compareWith` gives 0. */
function beside<K>(
  className: string,
  end: unknown,
  compareWith: (key: K) => number,
  isAfter: boolean,
): Cut<K>['compare'] {
  return (key) => {
    const order = compareWith(key);
    if (Number.isNaN(order)) throw unorderedPair(className, end, key);
    return order || (isAfter ? 1 : -1);
  };
}

/** The cut just before the keys that start with `prefix`, or just after them. */
function cutAtPrefix<K>(
  className: string,
  comp: Comp<K>,
  prefix: unknown,
  isUpper: boolean,
  isAfter: boolean,
): Cut<K> {
  const { comparingPrefix, hasDefaultSortPrefixes } = capabilitiesOf(comp);
  if (!comparingPrefix || !(typeof prefix === 'string' || Array.isArray(prefix))) {
    throw new TypeError(
      `${className}: prefix needs a string or an array, and the default order, the case-insensitive one or Comp.tupleComp`,
    );
  }
  // Without a `startsWith`, a prefix is itself a possible key.
  const key = typeof prefix === 'string' ? prefix : splitPrefix(prefix)[0];
  const compareWith = comparingPrefix(prefix);
  if (!compareWith) {
    if (key === prefix || !accepts(comp, key)) throw unordered(className, comp, key);
    throw new TypeError(
      `${className}: startsWith needs an item of Comp.tupleComp whose order is the default or the case-insensitive one`,
    );
  }
  const end = key === prefix && hasDefaultSortPrefixes && !isAfter ? prefix : undefined;
  return { isUpper, end, compare: beside(className, prefix, compareWith, isAfter) };
}

/**
 * The cut just before the key `end`, or just after it. A `startOf` or an `endOf` is a cut already.
 * An `end` that `comp` cannot place gets a `TypeError`.
 *
 * @internal
 */
export function cutAt<K>(
  className: string,
  comp: Comp<K>,
  end: unknown,
  isUpper: boolean,
  isAfter: boolean,
): Cut<K> {
  if (isMarker(end) && end.marker !== 'startsWith')
    return cutAtPrefix(className, comp, end.start, isUpper, end.marker === 'endOf');
  if (!accepts(comp, end)) throw unordered(className, comp, end);
  return { isUpper, end, compare: beside(className, end, comparing(comp, end), isAfter) };
}

/** @internal */
export const RANGE_NAMES = ['gt', 'gte', 'lt', 'lte', 'prefix', 'reversed'];

/** The checked ends of `range`. A bad range, or an end with no place, gets a `TypeError`. */
export function cutsOf<K>(className: string, comp: Comp<K>, range: RangeQuery<K>): Cut<K>[] {
  // A Date, an array or a marker was meant as an end. Unchecked, it would match every key.
  if (Object.prototype.toString.call(range) !== '[object Object]' || isMarker(range))
    throw new TypeError(`${className}: a range is an object such as { gte, lt }`);
  const { gt, gte, lt, lte, prefix } = readOptions(className, range, STRICT, ...RANGE_NAMES);
  const cuts: Cut<K>[] = [];
  if (gt !== undefined) cuts.push(cutAt(className, comp, gt, false, true));
  if (gte !== undefined) cuts.push(cutAt(className, comp, gte, false, false));
  if (lt !== undefined) cuts.push(cutAt(className, comp, lt, true, false));
  if (lte !== undefined) cuts.push(cutAt(className, comp, lte, true, true));
  if (prefix !== undefined) {
    for (const isEnd of [false, true])
      cuts.push(cutAtPrefix(className, comp, prefix, isEnd, isEnd));
  }
  return cuts;
}

/**
 * The positions within `cuts`, from the first up to the second, among `size` keys. `rankOf` says
 * how many of those are below a cut. Where the cuts cross, the second is not above the first.
 */
export function spanWithin<K>(
  cuts: readonly Cut<K>[],
  size: number,
  rankOf: (cut: Cut<K>) => number,
): [from: number, to: number] {
  let [from, to] = [0, size];
  for (const cut of cuts) {
    if (cut.isUpper) to = Math.min(to, rankOf(cut));
    else from = Math.max(from, rankOf(cut));
  }
  return [from, to];
}
