// A list in which keys may repeat stores each key with a tiebreaker, which makes every entry
// distinct. So a search finds one entry among any number of ties in O(log n).
import { describe } from '@relmap/core';
import { capabilitiesOf, NONE } from './capabilities.js';
import { compareBy, type Comp } from './comp.js';
import type { Cut } from './range.js';

/** @internal */
export class TiedKey {
  constructor(
    readonly key: unknown,
    /** A serial number in a TreeList, and a record's id in an index. */
    readonly tiebreaker: unknown,
  ) {}

  /** An error shows only the key that the user gave. */
  toString(): string {
    return describe(this.key);
  }
}

const haveOneTime = (a: unknown, b: unknown): boolean =>
  a instanceof Date && b instanceof Date && a.getTime() === b.getTime();

function missesOwnTie<T>(comp: Comp<T>, key: T): boolean {
  try {
    return !!comp.compare(key, key);
  } catch {
    // The search that follows gets the same error, if it has a key to compare with.
    return false;
  }
}

/**
 * @internal `comp`, but it answers 0 for two keys that `comp` gives one sign both ways. That is how
 * a comparator such as `a > b ? 1 : -1` shows a tie. The second call is made only once `comp` has
 * failed to answer 0 for a key and itself.
 */
export function withTies<T>(comp: Comp<T>): Comp<T> {
  const supports = capabilitiesOf(comp);
  // A built-in order is correct, but it may be made from a user's.
  if (supports !== NONE) return (supports.mapParts?.(withTies) ?? comp) as Comp<T>;
  let missesTies = false;
  let testedType: string | undefined;
  return {
    isComparable(key) {
      if (!comp.isComparable(key)) return false;
      // Each object is tested, since a comparator may miss only some ties, such as those of records
      // with no date.
      if (typeof key === 'object' || typeof key !== testedType)
        missesTies ||= missesOwnTie(comp, key as T);
      testedType = typeof key;
      return true;
    },
    compare(a, b) {
      const order = compareBy(comp, a, b);
      // A comparator that starts with `a === b` passes that test, but still misses equal Dates.
      const isSuspect = order && (missesTies || haveOneTime(a, b));
      return isSuspect && order * compareBy(comp, b, a) > 0 ? 0 : order;
    },
  };
}

const BEFORE_TIES = /* @__PURE__ */ Symbol();
const AFTER_TIES = /* @__PURE__ */ Symbol();

/** @internal What to search for to find the gap before all the entries of `key`, or after them. */
export function besideTies(key: unknown, isAfter: boolean): TiedKey {
  return new TiedKey(key, isAfter ? AFTER_TIES : BEFORE_TIES);
}

/** @internal Orders by key, and then by tiebreaker. The caller checks that both have an order. */
export function tiedOrder(keys: Comp<unknown>, tiebreakers: Comp<unknown>): Comp<TiedKey> {
  return {
    isComparable: () => true,
    compare(wanted, stored) {
      const order = compareBy(keys, wanted.key, stored.key);
      if (order !== 0) return order;
      if (wanted.tiebreaker === BEFORE_TIES) return -1;
      if (wanted.tiebreaker === AFTER_TIES) return 1;
      return compareBy(tiebreakers, wanted.tiebreaker, stored.tiebreaker);
    },
  };
}

/** @internal The same cut among tied keys. It never falls between two entries of one key. */
export function tiedCut({ isUpper, end, compare }: Cut<unknown>): Cut<TiedKey> {
  const tiedEnd = end === undefined ? end : new TiedKey(end, undefined);
  return { isUpper, end: tiedEnd, compare: ({ key }) => compare(key) };
}
