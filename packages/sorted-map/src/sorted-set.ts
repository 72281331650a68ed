import {
  creatorsOf,
  type Any,
  type ImmutableSetBuilder,
  type Implements,
  type SetMembers,
  type WidenedItem,
} from '@relmap/immutable-core';
import type { Comp, RangeQuery } from '@relmap/order';
import type { FastIterator, Reducer, Stream, StreamSource } from '@relmap/stream';
import type { ItemLookups } from './lookups.js';
import { createSetContext, type PersistentSortedSet } from './persistent-sorted-set.js';
import type { SliceRange, StreamOptions } from './range.js';
import type { SortedMap } from './sorted-map.js';

/**
 * A persistent set that keeps its items in order.
 *
 * @example
 * ```ts
 * const floors = SortedSet.of(7, 2, 12);
 * floors.ceiling(3); // => 7
 * floors.add(9).slice({ gte: 7 }).toArray(); // => [7, 9, 12]
 * ```
 */
export interface SortedSet<T> extends SetMembers<T>, ItemLookups<T, T> {
  /** The context that made this set. */
  readonly context: SortedSetContext<T>;
  /** The index of `item`, or -1. O(log n). */
  findIndex(item: T): number;
  /** Iterates over the items in `range`. O(log n) to start. */
  keys(range: RangeQuery<T> | undefined): FastIterator<T>;
  /** Iterates over the items. */
  keys(): FastIterator<T>;
  /** Iterates over the items in `range`. O(log n) to start. */
  values(range: RangeQuery<T> | undefined): FastIterator<T>;
  /** Iterates over the items. */
  values(): FastIterator<T>;
  /** The items in order, lazily. */
  stream(options?: StreamOptions): Stream<T>;
  /** The first `amount` items, or the last if it is negative. O(log n). */
  take(amount: number): this;
  /** All but the first `amount` items, or but the last if it is negative. O(log n). */
  drop(amount: number): this;
  /** The items in `range`. O(log n). */
  slice(range: SliceRange<T>): this;
  /** A builder that starts with these items. */
  toBuilder(): SortedSetBuilder<T>;
}

/** A mutable SortedSet, for making many changes quickly. */
export interface SortedSetBuilder<T> extends ImmutableSetBuilder<T> {
  /** The context of the sets that it builds. */
  readonly context: SortedSetContext<T>;
  /** A set of the current items. The builder stays usable. */
  build(): SortedSet<T>;
}

/** Makes SortedSets that order their items in one way. */
export interface SortedSetContext<UT> extends SortedSet.Factories<UT> {
  /** Orders the items. */
  readonly comp: Comp<UT>;
  /** A node holds up to `2 ** blockSizeBits` items. */
  readonly blockSizeBits: number;
  /** The name of the sets that it makes. */
  readonly typeTag: 'SortedSet';
  /** Whether the sets can store `item`. */
  readonly isValidKey: (item: unknown) => item is UT;
}

/** The types that go with `SortedSet`. */
export declare namespace SortedSet {
  /** A mutable SortedSet, for making many changes quickly. */
  type Builder<T> = SortedSetBuilder<T>;

  /** Makes SortedSets that compare their items in one way. */
  type Context<UT> = SortedSetContext<UT>;

  /** How the sets of a context compare their items: as a SortedMap does its keys. */
  type Options<UT> = SortedMap.Options<UT>;

  /** The ways to make a SortedSet whose items are `UT`s. They need no `this`. */
  interface Factories<UT> {
    /** The one empty set of the context. */
    readonly empty: <T extends UT>() => SortedSet<T>;
    /** A set of `items`. O(n log n). */
    readonly of: <T = UT>(...items: (T & UT)[]) => SortedSet<WidenedItem<T, UT>>;
    /** A set of the items of `sources`. O(n log n). A lone set of the context is not copied. */
    readonly from: <T = UT>(...sources: StreamSource<T & UT>[]) => SortedSet<T>;
    /** An empty builder. */
    readonly builder: <T extends UT>() => SortedSetBuilder<T>;
    /** A reducer that adds the items it is given to those of `source`. */
    readonly reducer: <T extends UT>(source?: StreamSource<T>) => Reducer<T, SortedSet<T>>;
    /** Restores what `toJSON` wrote. O(n log n). */
    readonly fromJSON: <T extends UT = UT>(json: unknown) => SortedSet<T>;
  }
}

/** Makes SortedSets in the default context, and other contexts. */
export const SortedSet: SortedSet.Factories<unknown> & {
  /** A new context. */
  readonly createContext: <UT>(options?: SortedSet.Options<UT>) => SortedSetContext<UT>;
  /** The context that the other functions here use. */
  readonly defaultContext: <UT>() => SortedSetContext<UT>;
} = /* @__PURE__ */ creatorsOf(/* @__PURE__ */ createSetContext<Any>(), createSetContext);

/** @internal */
export type Checked<T> = Implements<SortedSet<T>, PersistentSortedSet<T>>;
