import type { NativeIterator } from '@relmap/core';
import type { Comp, PageQuery, RangeQuery } from '@relmap/order';
import type { ItemLookups } from '@relmap/sorted-map';

/** A `sorted` index or a sorted group: records `T` by key `K`, then by id. It never changes. */
export interface ImmutableSortedIndex<T, K> extends ItemLookups<K, T> {
  /** Orders the keys. */
  readonly comp: Comp<K>;
  /** The number of records. */
  readonly size: number;
  /** Whether it has a record with the id of `record`. O(log n). */
  has(record: T): boolean;
  /** The index of the record with the id of `record`, or -1. O(log n). */
  findIndex(record: T): number;
  /**
   * At most `limit` records of a range, in a new array. It goes on from the key and id of the
   * record `after`, whether or not that is present, and skips `offset` records from there.
   * O(log n + limit).
   */
  page(query: PageQuery<K> & { readonly after?: T | null | undefined }): T[];
  /** Iterates over the records whose keys are in `range`. O(log n) to start. */
  values(range?: RangeQuery<K>): NativeIterator<T>;
  /** Iterates over the records. */
  [Symbol.iterator](): NativeIterator<T>;
  /** Calls `callback(record, position, index)` for each record. O(n). */
  forEach(callback: (record: T, position: number, index: this) => void, thisArg?: unknown): void;
  /** The records, in a new array. O(n). */
  toJSON(): T[];
}
