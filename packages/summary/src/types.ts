import type { RangeQuery } from '@relmap/order';

/**
 * A collection that a Summary can read: a TreeMap, a TreeSet, a TreeList, a SortedMap, a SortedSet,
 * or an ordered index of an IndexedMap or an ImmutableIndexedMap. These two members only give the
 * compiler its types, and no other object that has them will do.
 */
export interface SummarySource<K, Entry> {
  /** The number of entries in `range`. */
  count(range?: RangeQuery<K>): number;
  /** Some entries. */
  page(query: never): Entry[];
}

/** A `RangeQuery<K>` from which TypeScript does not infer `K`, so that the collection decides. */
export type SummaryRange<K> = [RangeQuery<K>][K extends unknown ? 0 : never];

/** What a Summary's `find` gives. */
export interface SummaryMatch<Entry, Before> {
  /** The entry at which the running summary first passed the test. */
  entry: Entry;
  /** The position of `entry` in the whole collection. */
  index: number;
  /** The running summary without `entry`. */
  before: Before;
}
