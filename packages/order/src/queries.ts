// The ordered queries of every collection that keeps its keys in order. To add a query, declare it
// in `OrderedQueries` and write it in `withOrderedQueries`.
import {
  entryOr,
  NO_ENTRY,
  withPositionQueries,
  type AnyClass,
  type AnyRange,
  type PositionHooks,
} from './position-queries.js';
import type { KeyBound, PageQuery, RangeQuery } from './range-types.js';
import { cannotOrder } from './refusal.js';

/** What a lookup gives where it finds nothing: a value, or a function that is called for one. */
export type Otherwise<O> = O | (() => O);

/**
 * The lookups by order and by position. An `Entry` is a map's `[key, value]`, or the item of a set
 * or list. Where keys may repeat, the entries of one key are in the list's order.
 */
export interface OrderedQueries<K, Entry> {
  /** The first entry, or `otherwise`. O(log n). */
  min<O = undefined>(otherwise?: Otherwise<O>): Entry | O;
  /** The last entry, or `otherwise`. O(log n). */
  max<O = undefined>(otherwise?: Otherwise<O>): Entry | O;
  /** The last entry below `key`, or `otherwise`. O(log n). */
  lower<O = undefined>(key: KeyBound<K>, otherwise?: Otherwise<O>): Entry | O;
  /** The last entry at or below `key`, or `otherwise`. O(log n). */
  floor<O = undefined>(key: KeyBound<K>, otherwise?: Otherwise<O>): Entry | O;
  /** The first entry at or above `key`, or `otherwise`. O(log n). */
  ceiling<O = undefined>(key: KeyBound<K>, otherwise?: Otherwise<O>): Entry | O;
  /** The first entry above `key`, or `otherwise`. O(log n). */
  higher<O = undefined>(key: KeyBound<K>, otherwise?: Otherwise<O>): Entry | O;
  /** The entry at `index`, or `otherwise`. A negative index counts from the end. O(log n). */
  getAtIndex<O = undefined>(index: number, otherwise?: Otherwise<O>): Entry | O;
  /**
   * How many entries are below `key`, which need not be present. A key that the order cannot place
   * gets a `TypeError`. O(log n).
   */
  rank(key: KeyBound<K>): number;
  /** The number of entries in `range`. O(log n). */
  count(range?: RangeQuery<K>): number;
  /** The first entry of `range`, in the range's direction, if there is one. O(log n). */
  first(range?: RangeQuery<K>): Entry | undefined;
  /** The last entry of `range`, in the range's direction, if there is one. O(log n). */
  last(range?: RangeQuery<K>): Entry | undefined;
  /** At most `limit` entries of a range, after skipping `offset` of them. O(log n + limit). */
  page(query: PageQuery<K>): Entry[];
}

/** @internal What an ordered collection supplies. */
export interface OrderedHooks extends PositionHooks {
  /** How many entries are below `key`, or also at it if `inclusive`. NaN if it has no place. */
  relmap$countBelow(key: unknown, inclusive: boolean): number;
  /** An optional shortcut for {@link nearest}, for a tree that can answer without counting. */
  relmap$nearest?(key: unknown, isAfter: boolean, direction: 1 | -1): unknown;
}

/**
 * Starts in the gap just before `key`, or just after it, and gives the next entry in `direction`.
 */
function nearest(hooks: OrderedHooks, key: unknown, isAfter: boolean, direction: 1 | -1): unknown {
  if (hooks.relmap$nearest) return hooks.relmap$nearest(key, isAfter, direction);
  const index = hooks.relmap$countBelow(key, isAfter) - (direction < 0 ? 1 : 0);
  return index >= 0 ? hooks.relmap$entryAt(index) : NO_ENTRY;
}

type ByOrder = Exclude<
  keyof OrderedQueries<never, never>,
  'getAtIndex' | 'first' | 'last' | 'page'
>;

/** @internal Adds the {@link OrderedQueries} to a class, whose subclass supplies the hooks. */
export function withOrderedQueries<Base extends AnyClass>(base: Base): Base {
  abstract class WithOrderedQueries
    extends withPositionQueries(base)
    implements Record<ByOrder, unknown>
  {
    min(this: OrderedHooks, otherwise?: unknown): unknown {
      return entryOr(this.relmap$entryAt(0), otherwise);
    }

    max(this: OrderedHooks, otherwise?: unknown): unknown {
      return entryOr(this.relmap$entryAt(-1), otherwise);
    }

    lower(this: OrderedHooks, key: unknown, otherwise?: unknown): unknown {
      return entryOr(nearest(this, key, false, -1), otherwise);
    }

    floor(this: OrderedHooks, key: unknown, otherwise?: unknown): unknown {
      return entryOr(nearest(this, key, true, -1), otherwise);
    }

    ceiling(this: OrderedHooks, key: unknown, otherwise?: unknown): unknown {
      return entryOr(nearest(this, key, false, 1), otherwise);
    }

    higher(this: OrderedHooks, key: unknown, otherwise?: unknown): unknown {
      return entryOr(nearest(this, key, true, 1), otherwise);
    }

    rank(this: OrderedHooks, key: unknown): number {
      const rank = this.relmap$countBelow(key, false);
      if (!Number.isNaN(rank)) return rank;
      // This call is made only for its error, which says why a range cannot end at `key`. It does
      // not throw for `undefined`, which is an open end.
      this.relmap$spanOf({ lt: key });
      throw cannotOrder(this.relmap$name, key);
    }

    count(this: OrderedHooks, range?: AnyRange): number {
      const [from, to] = this.relmap$spanOf(range);
      return Math.max(to - from, 0);
    }
  }
  return WithOrderedQueries;
}
