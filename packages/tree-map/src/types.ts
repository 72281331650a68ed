import type { NativeIterator } from '@relmap/core';
import type { Comp, OrderedQueries, PageQuery, RangeQuery } from '@relmap/order';

/** The lookups by order and by position. An `Entry` is a map's `[key, value]`, or a set's item. */
export interface TreeLookups<K, Entry> extends OrderedQueries<K, Entry> {
  /** The option `comp` as it was given, or `Comp.defaultComp()`. */
  readonly comp: Comp<K> | { compare(a: K, b: K): number | bigint }['compare'];
  /** The index of `key`, or -1. O(log n). */
  findIndex(key: K): number;
}

/** The removals by order. An `Entry` is a map's `[key, value]`, or a set's item. */
export interface TreeRemovals<K, Entry> {
  /** Removes and returns the first entry, if there is one. O(log n). */
  popMin(): Entry | undefined;
  /** Removes and returns the last entry, if there is one. O(log n). */
  popMax(): Entry | undefined;
  /** Removes the keys in `range`, which must have an end. Returns how many. O(log n) for each. */
  deleteRange(range: RangeQuery<K>): number;
}

/** The side of a `TreeMap` that only reads. */
export interface ReadonlyTreeMap<K, V> extends ReadonlyMap<K, V>, TreeLookups<K, [K, V]> {
  /** Iterates over the keys in `range`. O(log n) to start. */
  keys(range?: RangeQuery<K>): NativeIterator<K>;
  /** Iterates over the values of the keys in `range`. O(log n) to start. */
  values(range?: RangeQuery<K>): NativeIterator<V>;
  /** Iterates over the `[key, value]` pairs in `range`. O(log n) to start. */
  entries(range?: RangeQuery<K>): NativeIterator<[K, V]>;
}

/** The side of a `TreeSet` that only reads. */
export interface ReadonlyTreeSet<T> extends ReadonlySet<T>, TreeLookups<T, T> {
  /** Iterates over the items in `range`. O(log n) to start. */
  keys(range?: RangeQuery<T>): NativeIterator<T>;
  /** Iterates over the items in `range`. O(log n) to start. */
  values(range?: RangeQuery<T>): NativeIterator<T>;
  /** Iterates over an `[item, item]` pair for each item in `range`. O(log n) to start. */
  entries(range?: RangeQuery<T>): NativeIterator<[T, T]>;
}

/** The side of a `TreeList` that only reads. */
export interface ReadonlyTreeList<T, K = T> extends Omit<TreeLookups<K, T>, 'findIndex'> {
  /** The number of items. */
  readonly size: number;
  /** Whether `item` is present. O(log n) amortised. */
  has(item: T): boolean;
  /** The index of `item`, or -1. O(log n) amortised. */
  findIndex(item: T): number;
  /** Iterates over the items whose keys are in `range`. O(log n) to start. */
  values(range?: RangeQuery<K>): NativeIterator<T>;
  /** Iterates over the items. */
  [Symbol.iterator](): NativeIterator<T>;
  /** Calls `callback(item, index, list)` for each item. O(n). */
  forEach(callback: (item: T, index: number, list: this) => void, thisArg?: unknown): void;
}

/** An index that an IndexedMap's `sorted` makes: its records by their keys, and then by id. */
export interface SortedIndex<T, K> extends ReadonlyTreeList<T, K> {
  /** Whether it has a record with the id of `record`. O(log n). */
  has(record: T): boolean;
  /** The index of the record with the id of `record`, or -1. O(log n). */
  findIndex(record: T): number;
  /**
   * At most `limit` records of a range. It goes on from the key and id that the record `after` has
   * now, whether or not that is still present, and skips `offset` records from there.
   * O(log n + limit).
   */
  page(query: PageQuery<K> & { readonly after?: T | null | undefined }): T[];
}
