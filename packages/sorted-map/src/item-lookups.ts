import type { KeyBound, PageQuery, RangeQuery } from '@relmap/order';
import type { OptLazy } from '@relmap/stream';

/** The lookups by order and by position, among items `T` whose keys are `K`. In a set, each item is its own key. */
export interface ItemLookups<K, T> {
  /** The first item, or `otherwise`. O(log n). */
  min<O = undefined>(otherwise?: OptLazy<O>): T | O;
  /** The last item, or `otherwise`. O(log n). */
  max<O = undefined>(otherwise?: OptLazy<O>): T | O;
  /** The item at `index`, or `otherwise`. A negative index counts from the end. O(log n). */
  getAtIndex<O = undefined>(index: number, otherwise?: OptLazy<O>): T | O;
  /** How many items are below `key`, which need not be present. O(log n). */
  rank(key: KeyBound<K>): number;
  /** The last item below `key`, or `otherwise`. O(log n). */
  lower<O = undefined>(key: KeyBound<K>, otherwise?: OptLazy<O>): T | O;
  /** The last item at or below `key`, or `otherwise`. O(log n). */
  floor<O = undefined>(key: KeyBound<K>, otherwise?: OptLazy<O>): T | O;
  /** The first item at or above `key`, or `otherwise`. O(log n). */
  ceiling<O = undefined>(key: KeyBound<K>, otherwise?: OptLazy<O>): T | O;
  /** The first item above `key`, or `otherwise`. O(log n). */
  higher<O = undefined>(key: KeyBound<K>, otherwise?: OptLazy<O>): T | O;
  /** The number of items in `range`. O(log n). */
  count(range?: RangeQuery<K>): number;
  /** The first item of `range`, in the range's direction, if there is one. O(log n). */
  first(range?: RangeQuery<K>): T | undefined;
  /** The last item of `range`, in the range's direction, if there is one. O(log n). */
  last(range?: RangeQuery<K>): T | undefined;
  /** At most `limit` items of a range, after skipping `offset` of them. O(log n + limit). */
  page(query: PageQuery<K>): T[];
}
