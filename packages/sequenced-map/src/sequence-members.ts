import type { Otherwise } from '@relmap/order';
import type { RelatedTo } from '@relmap/immutable-core';

/** The argument of a sequence's `page`. */
export interface SequencePage {
  /** How many entries to skip. The default is 0. */
  readonly offset?: number | undefined;
  /** The most entries to give. It may be `Infinity`. */
  readonly limit: number;
  /** Whether to start from the last entry. */
  readonly reversed?: boolean | undefined;
}

/** What a SequencedMap and a SequencedSet both have. An `Entry` is a `[key, value]`, or an item. */
export interface SequenceMembers<K, Entry> {
  /** The entry at `index`, or `otherwise`. A negative index counts from the end. O(log n). */
  getAtIndex<O = undefined>(index: number, otherwise?: Otherwise<O>): Entry | O;
  /** The index of `key`, or -1. O(log n). */
  findIndex<UK = K>(key: RelatedTo<K, UK>): number;
  /** The first entry, if there is one. O(log n). */
  first(): Entry | undefined;
  /** The last entry, if there is one. O(log n). */
  last(): Entry | undefined;
  /** At most `limit` entries in a new array, after skipping `offset`. O(log n + limit). */
  page(query: SequencePage): Entry[];
  /**
   * The collection in which `key` is at `index`. A negative index counts from the end, and one that
   * is outside the collection, or not an integer, gets a `RangeError`. An absent key gives the same
   * collection, whatever the index. O(log² n), amortised along one line of versions.
   */
  move<UK = K>(key: RelatedTo<K, UK>, index: number): this;
}
