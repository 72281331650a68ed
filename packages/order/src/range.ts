import { readOptions, STRICT } from '@relmap/core';
import { capabilitiesOf } from './capabilities.js';
import { comparing, type Comp } from './comp.js';
import { unordered, unorderedPair } from './refusal.js';

/** Each tuple that is the first items of the tuple `K`, but not all of them. */
export type FirstItems<K> = K extends readonly [...infer Start, unknown]
  ? Readonly<Start> | FirstItems<Start>
  : never;

/** A key, or the first items of a tuple key. Those come before every key that starts with them. */
export type KeyOrStart<K> = K | FirstItems<K>;

// `unknown extends K` would be plainer, but would stop a map from passing for one with wider keys.
/** The start of a string key, or the first items of an array key. */
export type Prefix<K> =
  | (K & (string | readonly unknown[]))
  | (K extends string
      ? string
      : K extends readonly unknown[]
        ? Readonly<K> | FirstItems<K>
        : never);

/** The keys within all the ends that are given. An end that is `undefined` is open. */
export interface KeyRange<K> {
  /** Only keys above this. */
  readonly gt?: KeyOrStart<K> | undefined;
  /** Only keys at or above this. */
  readonly gte?: KeyOrStart<K> | undefined;
  /** Only keys below this. */
  readonly lt?: KeyOrStart<K> | undefined;
  /** Only keys at or below this. */
  readonly lte?: KeyOrStart<K> | undefined;
  /** Only keys that start with this. It needs the default order. */
  readonly prefix?: Prefix<K> | undefined;
  /** Whether to start from the greatest key. */
  readonly reversed?: boolean | undefined;
}

/** One end of a range, as a place between two keys. */
export interface Cut<K> {
  /** Whether the range is below it. */
  readonly isUpper: boolean;
  /** The key that it is next to, unless it is the far end of a prefix. */
  readonly end?: unknown;
  /** Positive if it is above `key`, and otherwise negative. */
  readonly compare: (key: K) => number;
}

/**
 * The cut just before the key `end`, or just after it. An `end` that `comp` cannot place gets a `TypeError`.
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
  if (!comp.isComparable(end)) throw unordered(className, comp, end);
  const compareWith = comparing(comp, end as K);
  const compare = (key: K): number => {
    const order = compareWith(key);
    if (Number.isNaN(order)) throw unorderedPair(className, end, key);
    return order || (isAfter ? 1 : -1);
  };
  return { isUpper, end, compare };
}

/** The checked ends of `range`. Anything that is not a range, or an end that `comp` cannot place, gets a `TypeError`. */
export function cutsOf<K>(className: string, comp: Comp<K>, range: KeyRange<K>): Cut<K>[] {
  // A Date or an array here is a key, and would pass for a range with no ends.
  if (Object.prototype.toString.call(range) !== '[object Object]')
    throw new TypeError(`${className}: a range is an object such as { gte, lt }`);
  readOptions(className, range, STRICT, 'gt', 'gte', 'lt', 'lte', 'prefix', 'reversed');
  const cuts: Cut<K>[] = [];

  function add(end: unknown, isUpper: boolean, isAfter: boolean): void {
    if (end !== undefined) cuts.push(cutAt(className, comp, end, isUpper, isAfter));
  }

  add(range.gt, false, true);
  add(range.gte, false, false);
  add(range.lt, true, false);
  add(range.lte, true, true);

  const { prefix } = range;
  if (prefix === undefined) return cuts;
  const { startsWith } = capabilitiesOf(comp);
  if (!startsWith || !(typeof prefix === 'string' || Array.isArray(prefix)))
    throw new TypeError(`${className}: prefix needs a string or an array, and the default order`);
  add(prefix, false, false);
  const { compare } = cuts[cuts.length - 1];
  const compareEnd = (key: K): number => (startsWith(key, prefix) ? 1 : compare(key));
  return [...cuts, { isUpper: true, compare: compareEnd }];
}

/**
 * The positions within `cuts`, from the first up to the second, among `size` keys. `rankOf` says how
 * many of those are below a cut. Where the cuts cross, the second is not above the first.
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
