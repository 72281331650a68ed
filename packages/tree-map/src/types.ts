import type { NativeIterator } from '@relmap/core';
import type { Comp, KeyOrStart, KeyRange } from '@relmap/order';

/** What a lookup gives where it finds nothing: a value, or a function that is called for one. */
export type Otherwise<O> = O | (() => O);

/** The lookups by order and by position. An `Entry` is a map's `[key, value]`, or a set's item. */
export interface TreeLookups<K, Entry> {
  /** The option `comp` as it was given, or `Comp.defaultComp()`. */
  readonly comp: Comp<K> | { compare(a: K, b: K): number | bigint }['compare'];
  /** The first entry, or `otherwise`. O(log n). */
  min<O = undefined>(otherwise?: Otherwise<O>): Entry | O;
  /** The last entry, or `otherwise`. O(log n). */
  max<O = undefined>(otherwise?: Otherwise<O>): Entry | O;
  /** The last entry below `key`, or `otherwise`. O(log n). */
  lower<O = undefined>(key: KeyOrStart<K>, otherwise?: Otherwise<O>): Entry | O;
  /** The last entry at or below `key`, or `otherwise`. O(log n). */
  floor<O = undefined>(key: KeyOrStart<K>, otherwise?: Otherwise<O>): Entry | O;
  /** The first entry at or above `key`, or `otherwise`. O(log n). */
  ceiling<O = undefined>(key: KeyOrStart<K>, otherwise?: Otherwise<O>): Entry | O;
  /** The first entry above `key`, or `otherwise`. O(log n). */
  higher<O = undefined>(key: KeyOrStart<K>, otherwise?: Otherwise<O>): Entry | O;
  /** The entry at `index`, or `otherwise`. A negative index counts from the end. O(log n). */
  getAtIndex<O = undefined>(index: number, otherwise?: Otherwise<O>): Entry | O;
  /** The index of `key`, or -1. O(log n). */
  findIndex(key: K): number;
  /** How many keys are below `key`, which need not be present. O(log n). */
  rank(key: KeyOrStart<K>): number;
  /** The number of keys in `range`. O(log n). */
  count(range?: KeyRange<K>): number;
}

/** The removals by order. An `Entry` is a map's `[key, value]`, or a set's item. */
export interface TreeRemovals<K, Entry> {
  /** Removes and returns the first entry, if there is one. O(log n). */
  popMin(): Entry | undefined;
  /** Removes and returns the last entry, if there is one. O(log n). */
  popMax(): Entry | undefined;
  /** Removes the keys in `range`, which must have an end, and returns how many. O(log n) for each. */
  deleteRange(range: KeyRange<K>): number;
}

/** The side of a `TreeMap` that only reads. */
export interface ReadonlyTreeMap<K, V> extends ReadonlyMap<K, V>, TreeLookups<K, [K, V]> {
  /** Iterates over the keys in `range`. O(log n) to start. */
  keys(range?: KeyRange<K>): NativeIterator<K>;
  /** Iterates over the values of the keys in `range`. O(log n) to start. */
  values(range?: KeyRange<K>): NativeIterator<V>;
  /** Iterates over the `[key, value]` pairs in `range`. O(log n) to start. */
  entries(range?: KeyRange<K>): NativeIterator<[K, V]>;
}

/** The side of a `TreeSet` that only reads. */
export interface ReadonlyTreeSet<T> extends ReadonlySet<T>, TreeLookups<T, T> {
  /** Iterates over the items in `range`. O(log n) to start. */
  keys(range?: KeyRange<T>): NativeIterator<T>;
  /** Iterates over the items in `range`. O(log n) to start. */
  values(range?: KeyRange<T>): NativeIterator<T>;
  /** Iterates over an `[item, item]` pair for each item in `range`. O(log n) to start. */
  entries(range?: KeyRange<T>): NativeIterator<[T, T]>;
}
