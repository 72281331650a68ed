import type { CollectionJSON } from '@relmap/core';
import type { FastIterator, Stream, StreamSource, TraverseState, Visitor } from '@relmap/stream';
import type { RelatedTo } from './collection-types.js';
import type { ImmutableMapLike, ImmutableSetLike } from './other-copies.js';

/** One difference between two sets. */
export interface SetChange<T> {
  /** Whether the item is only in the next set, or only in the former one. */
  readonly type: 'added' | 'removed';
  /** The item. */
  readonly key: T;
}

/**
 * The type of the items `T` in a context of `UT`s. Without it, `of('a')` in a context of strings
 * would make a set whose only possible item is `'a'`.
 */
export type WidenedItem<T, UT> = [UT] extends [
  string | number | bigint | boolean | null | undefined,
]
  ? UT
  : T;

/**
 * Any persistent set: the type for code that takes a HashSet and a SortedSet alike. A change that
 * changes nothing returns the same set, and of equal items the first stays.
 *
 * `union` and the other set methods take any iterable, and compare its m items as this set does.
 * Given a set of the same context, they walk both trees and skip what is shared: O(n + m) at most,
 * and O(log n) for each edit between two versions of one set.
 */
export interface ImmutableSet<T> {
  /** The context that made this set. */
  readonly context: { readonly typeTag: string };
  /** The number of items. */
  readonly size: number;
  /** Whether there are no items. */
  readonly isEmpty: boolean;
  /** Whether `item` is present. O(log n). */
  has<U = T>(item: RelatedTo<T, U>): boolean;
  /** The same. A native Set's methods infer the type of the items from this signature. */
  has(item: T): boolean;
  /** The set with `item`. O(log n). */
  add(item: T): this;
  /** The set with each of `items`. O(log n) for each. */
  addAll(items: StreamSource<T>): this;
  /** The set without `item`. O(log n). */
  remove<U = T>(item: RelatedTo<T, U>): this;
  /** The set without any of `items`. O(log n) for each. */
  removeAll<U = T>(items: StreamSource<RelatedTo<T, U>>): this;
  /** The items that pass, or with `negate` those that fail, up to a `halt`. O(n log n). */
  filter(predicate: Visitor<T, boolean>, options?: { negate?: boolean }): this;
  /** The items in either. O(m log n). */
  union(other: Iterable<T>): this;
  /** The items of this set that are in both. O(m log n). */
  intersection<U = T>(other: Iterable<RelatedTo<T, U>>): this;
  /** The items that `other` lacks. O(m log n). */
  difference<U = T>(other: Iterable<RelatedTo<T, U>>): this;
  /** The items that are in just one of the two. O(m log n). */
  symmetricDifference(other: Iterable<T>): this;
  /** Whether `other` has every item of this set. O(m log n). */
  isSubsetOf(other: Iterable<unknown>): boolean;
  /** Whether this set has every item of `other`. O(m log n). */
  isSupersetOf(other: Iterable<unknown>): boolean;
  /** Whether the two have no item in common. O(m log n). */
  isDisjointFrom(other: Iterable<unknown>): boolean;
  /** Whether `other` is a persistent set with the same items. It costs at most what `diff` does. */
  equals(other: ImmutableSetLike<T>): boolean;
  /**
   * The changes that lead to `next`, lazily; JSON writes them as a list. O(log n) for each edit
   * between two versions of one set, and O(n log n) between unrelated sets.
   */
  diff(next: ImmutableSetLike<T>): Stream<SetChange<T>>;
  /** Iterates over the items. */
  [Symbol.iterator](): FastIterator<T>;
  /** Iterates over the items. */
  keys(): FastIterator<T>;
  /** Iterates over the items. */
  values(): FastIterator<T>;
  /** The items, lazily. */
  stream(): Stream<T>;
  /** Calls `visit(item, index, halt)` for each item, until it halts. O(n). */
  forEach(visit: Visitor<T>, options?: { state?: TraverseState }): void;
  /** A builder that starts with these items. */
  toBuilder(): ImmutableSetBuilder<T>;
  /** The items, in a new array. O(n). */
  toArray(): T[];
  /** The name and the items, as text. It never throws. O(n). */
  toString(): string;
  /** The items, in the form that `fromJSON` reads. O(n). */
  toJSON(): CollectionJSON<this['context']['typeTag'], T>;
}

/** What relmap's own persistent sets have. A program's own `ImmutableSet` need not have it. */
export interface SetMembers<T> extends ImmutableSet<T> {
  /** The set without `item`: `remove`, by the name that a native Set uses. O(log n). */
  delete<U = T>(item: RelatedTo<T, U>): this;
  /**
   * Unlike a native Set, this reads a map as its pairs.
   *
   * @deprecated Pass the map's `keys()`.
   */
  isSubsetOf(other: ReadonlyMap<unknown, unknown> | ImmutableMapLike<unknown, unknown>): boolean;
  /** Whether `other` has every item of this set. O(m log n). */
  isSubsetOf(other: Iterable<unknown>): boolean;
  /**
   * Unlike a native Set, this reads a map as its pairs.
   *
   * @deprecated Pass the map's `keys()`.
   */
  isSupersetOf(other: ReadonlyMap<unknown, unknown> | ImmutableMapLike<unknown, unknown>): boolean;
  /** Whether this set has every item of `other`. O(m log n). */
  isSupersetOf(other: Iterable<unknown>): boolean;
  /**
   * Unlike a native Set, this reads a map as its pairs.
   *
   * @deprecated Pass the map's `keys()`.
   */
  isDisjointFrom(
    other: ReadonlyMap<unknown, unknown> | ImmutableMapLike<unknown, unknown>,
  ): boolean;
  /** Whether the two have no item in common. O(m log n). */
  isDisjointFrom(other: Iterable<unknown>): boolean;
}

/** A mutable set, for many quick changes. It never alters a set that it built or began from. */
export interface ImmutableSetBuilder<T> {
  /** The context of the sets that it builds. */
  readonly context: { readonly typeTag: string };
  /** The number of items. */
  readonly size: number;
  /** Whether there are no items. */
  readonly isEmpty: boolean;
  /** Whether `item` is present. O(log n). */
  has<U = T>(item: RelatedTo<T, U>): boolean;
  /** Adds `item`. Returns whether it was new. O(log n). */
  add(item: T): boolean;
  /** Adds each of `items`. Returns whether any was new. O(log n) for each. */
  addAll(items: StreamSource<T>): boolean;
  /** Removes `item`. Returns whether it was present. O(log n). */
  remove<U = T>(item: RelatedTo<T, U>): boolean;
  /** Removes each of `items`. Returns whether any was present. O(log n) for each. */
  removeAll<U = T>(items: StreamSource<RelatedTo<T, U>>): boolean;
  /** Iterates over the items that it has now. Later changes do not show. */
  [Symbol.iterator](): FastIterator<T>;
  /** Iterates over the items that it has now. */
  keys(): FastIterator<T>;
  /** Iterates over the items that it has now. */
  values(): FastIterator<T>;
  /** A set of the current items. The builder stays usable. */
  build(): ImmutableSet<T>;
  /** What the set that it builds would give. O(n). */
  toJSON(): CollectionJSON<this['context']['typeTag'], T>;
}
