import {
  creatorsOf,
  type Allowed,
  type Any,
  type CollectionJSON,
  type ImmutableMapBuilder,
  type Implements,
  type KnownNonEmpty,
  type MapMembers,
  type RelatedTo,
} from '@relmap/immutable-core';
import type { Comp, RangeQuery } from '@relmap/order';
import type { FastIterator, NonEmptyStream, Reducer, Stream, StreamSource } from '@relmap/stream';
import { createContext } from './context.js';
import type { PersistentSortedMap, TransientSortedMap } from './persistent-sorted-map.js';
import type { OrderedLookups } from './lookups.js';
import type { IndexRange, SliceRange, StreamOptions } from './range.js';

/**
 * A persistent map that keeps its keys in order.
 *
 * @example
 * ```ts
 * const rates = SortedMap.of([0, 'free'], [100, 'bulk'], [10, 'small']);
 * rates.floor(42); // => [10, 'small']
 * rates.slice({ start: 10 }).size; // => 2
 * ```
 */
export interface SortedMap<K, V>
  extends MapMembers<K, V, SortedMap<K, V>, NonEmptySortedMap<K, V>>, OrderedLookups<K, V> {
  /** Iterates over the keys in `range`. O(log n) to start. */
  keys(range: RangeQuery<K> | undefined): FastIterator<K>;
  /** Iterates over the keys. */
  keys(): FastIterator<K>;
  /** Iterates over the values in `range`. O(log n) to start. */
  values(range: RangeQuery<K> | undefined): FastIterator<V>;
  /** Iterates over the values. */
  values(): FastIterator<V>;
  /** Iterates over the entries in `range`. O(log n) to start. */
  entries(range: RangeQuery<K> | undefined): FastIterator<readonly [K, V]>;
  /** Iterates over the entries. */
  entries(): FastIterator<readonly [K, V]>;
  /** The first `amount` entries, or the last if it is negative. O(log n). */
  take(amount: number): SortedMap<K, V>;
  /** All but the first `amount` entries, or but the last if it is negative. O(log n). */
  drop(amount: number): SortedMap<K, V>;
  /** The entries whose keys are in `range`. O(log n). */
  slice(range: SliceRange<K>): SortedMap<K, V>;
  /** The entries whose positions are in `range`. O(log n). */
  sliceIndex(range: IndexRange): SortedMap<K, V>;
  /** The entries in key order, lazily. */
  stream(this: KnownNonEmpty, options?: StreamOptions): NonEmptyStream<readonly [K, V]>;
  /** The entries in key order, lazily. */
  stream(options?: StreamOptions): Stream<readonly [K, V]>;
  /** The keys in key order, lazily. */
  streamKeys(this: KnownNonEmpty, options?: StreamOptions): NonEmptyStream<K>;
  /** The keys in key order, lazily. */
  streamKeys(options?: StreamOptions): Stream<K>;
  /** The values in key order, lazily. */
  streamValues(this: KnownNonEmpty, options?: StreamOptions): NonEmptyStream<V>;
  /** The values in key order, lazily. */
  streamValues(options?: StreamOptions): Stream<V>;
  /** The entries whose keys are in `range`, lazily. O(log n) to start. */
  streamRange(range: SliceRange<K>, options?: StreamOptions): Stream<readonly [K, V]>;
  /** The entries whose positions are in `range`, lazily. O(log n) to start. */
  streamSliceIndex(range: IndexRange, options?: StreamOptions): Stream<readonly [K, V]>;
  /** The context that made this map. */
  readonly context: SortedMapContext<K>;
  /** The map without `key`: `removeKey`, by the name that a native Map uses. O(log n). */
  delete<UK = K>(key: RelatedTo<K, UK>): SortedMap<K, V>;
  /**
   * The map with `change(value, key)` at `key`, where `value` is `undefined` for an absent key. It
   * is the same map if `key` was present and its value stays. O(log n).
   *
   * @example
   * ```ts
   * SortedMap.of(['figs', 2]).update('plums', (count = 0) => count + 1).get('plums'); // => 1
   * ```
   */
  update(key: K, change: (value: V | undefined, key: K) => V): this;
  /** The map with each value converted. O(n). */
  mapValues<U>(this: KnownNonEmpty, convert: (value: V, key: K) => U): NonEmptySortedMap<K, U>;
  /** The map with each value converted. O(n). */
  mapValues<U>(convert: (value: V, key: K) => U): SortedMap<K, U>;
  /** A builder that starts with these entries. */
  toBuilder(): SortedMapBuilder<K, V>;
  /** The entries, in the form that `fromJSON` reads. O(n). */
  toJSON(): CollectionJSON<'SortedMap', readonly [K, V]>;
}

/** A SortedMap with at least one entry. */
export interface NonEmptySortedMap<K, V> extends SortedMap<K, V> {
  /** Never empty. */
  readonly isEmpty: false;
}

/** A mutable SortedMap, for making many changes quickly. */
export interface SortedMapBuilder<K, V> extends ImmutableMapBuilder<K, V>, OrderedLookups<K, V> {
  /** Iterates over the keys that it now has in `range`. O(log n) to start. */
  keys(range: RangeQuery<K> | undefined): FastIterator<K>;
  /** Iterates over the keys that it has now. */
  keys(): FastIterator<K>;
  /** Iterates over the values that it now has in `range`. O(log n) to start. */
  values(range: RangeQuery<K> | undefined): FastIterator<V>;
  /** Iterates over the values that it has now. */
  values(): FastIterator<V>;
  /** Iterates over the entries that it now has in `range`. O(log n) to start. */
  entries(range: RangeQuery<K> | undefined): FastIterator<readonly [K, V]>;
  /** Iterates over the entries that it has now. */
  entries(): FastIterator<readonly [K, V]>;
  /** The context of the maps that it builds. */
  readonly context: SortedMapContext<K>;
  /** A map of the current entries. The builder stays usable. */
  build(): SortedMap<K, V>;
  /** A map of the current entries, with each value converted. O(n). */
  buildMapValues<U>(convert: (value: V, key: K) => U): SortedMap<K, U>;
}

/** Makes SortedMaps that order their keys in one way. */
export interface SortedMapContext<UK> extends SortedMap.Factories<UK> {
  /** The name of the maps that it makes. */
  readonly typeTag: 'SortedMap';
  /** Whether the maps can store `key`. */
  readonly isValidKey: (key: unknown) => key is UK;
  /** Orders the keys. */
  readonly comp: Comp<UK>;
  /** A node holds up to `2 ** blockSizeBits` items. */
  readonly blockSizeBits: number;
}

/** The types that go with `SortedMap`. */
export declare namespace SortedMap {
  /** A SortedMap with at least one entry. */
  type NonEmpty<K, V> = NonEmptySortedMap<K, V>;

  /** A mutable SortedMap, for making many changes quickly. */
  type Builder<K, V> = SortedMapBuilder<K, V>;

  /** The ways to make a SortedMap whose keys are `UK`s. They need no `this`. */
  interface Factories<UK> {
    /** The one empty map of the context. */
    readonly empty: <K extends UK, V>() => SortedMap<K, V>;
    /** A map of `entries`. O(n log n). */
    readonly of: <K, V>(
      ...entries: [Allowed<[K, V], [UK, unknown]>, ...Allowed<[K, V], [UK, unknown]>[]]
    ) => NonEmptySortedMap<K, V>;
    /** A map of the entries of `sources`. O(n log n). A lone map of the context is not copied. */
    readonly from: {
      <K, V>(
        source: StreamSource.NonEmpty<Allowed<[K, V], [UK, unknown]>>,
        ...more: StreamSource<Allowed<[K, V], [UK, unknown]>>[]
      ): NonEmptySortedMap<K, V>;
      <K, V>(...sources: StreamSource<Allowed<[K, V], [UK, unknown]>>[]): SortedMap<K, V>;
    };
    /** An empty builder. */
    readonly builder: <K extends UK, V>() => SortedMapBuilder<K, V>;
    /** A reducer that adds the entries it is given to those of `source`. */
    readonly reducer: <K extends UK, V>(
      source?: StreamSource<readonly [K, V]>,
    ) => Reducer<readonly [K, V], SortedMap<K, V>>;
    /** Restores what `toJSON` wrote. O(n log n). */
    readonly fromJSON: <K extends UK = UK, V = unknown>(json: unknown) => SortedMap<K, V>;
  }

  /** How the maps of a context treat their keys. */
  interface Options<UK> {
    /** Orders the keys: a `Comp`, or a compare function. The default is `Comp.defaultComp()`. */
    readonly comp?: Comp<UK> | ((a: UK, b: UK) => number | bigint);
    /** A node holds up to `2 ** blockSizeBits` items: from 2 to 10, and by default 5. */
    readonly blockSizeBits?: number;
  }

  /** Makes SortedMaps that order their keys in one way. */
  type Context<UK> = SortedMapContext<UK>;

  /** The family of types, by role. */
  interface Types<K = unknown, V = unknown> {
    /** The map. */
    readonly normal: SortedMap<K, V>;
    /** The map with at least one entry. */
    readonly nonEmpty: NonEmptySortedMap<K, V>;
    /** Its builder. */
    readonly builder: SortedMapBuilder<K, V>;
    /** Its context. */
    readonly context: SortedMapContext<K>;
  }
}

/** Makes SortedMaps in the default context, and other contexts. */
export const SortedMap: SortedMap.Factories<unknown> & {
  /** A new context. */
  readonly createContext: <UK>(options?: SortedMap.Options<UK>) => SortedMapContext<UK>;
  /** The context that the other functions here use. */
  readonly defaultContext: <UK>() => SortedMapContext<UK>;
} = /* @__PURE__ */ creatorsOf(/* @__PURE__ */ createContext<Any>(), createContext);

/** @internal */
export type Checked<K, V> = [
  Implements<SortedMap<K, V>, PersistentSortedMap<K, V>>,
  Implements<SortedMapBuilder<K, V>, TransientSortedMap<K, V>>,
];
