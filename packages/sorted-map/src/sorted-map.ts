import {
  createFactories,
  type Allowed,
  type CollectionJSON,
  type ImmutableMap,
  type KnownNonEmpty,
  type MapMembers,
} from '@relmap/immutable-core';
import type { OptLazy, Reducer, Stream, StreamSource } from '@relmap/stream';
import type { Comp } from './comp.js';
import { createSortedMapContext } from './context.js';
import type { IndexRange, Range } from './range.js';

/** The options of a SortedMap's streams. */
export interface StreamOptions {
  /** Whether to start from the greatest key. */
  readonly reversed?: boolean;
}

/** The lookups by order and by position, which a SortedMap and its builder both have. */
export interface OrderedLookups<K, V> {
  /** The first entry. O(log n). */
  min(this: KnownNonEmpty): readonly [K, V];
  /** The first entry, or `otherwise`. O(log n). */
  min<O = undefined>(otherwise?: OptLazy<O>): readonly [K, V] | O;
  /** The least key. O(log n). */
  minKey(this: KnownNonEmpty): K;
  /** The least key, or `otherwise`. O(log n). */
  minKey<O = undefined>(otherwise?: OptLazy<O>): K | O;
  /** The value of the least key. O(log n). */
  minValue(this: KnownNonEmpty): V;
  /** The value of the least key, or `otherwise`. O(log n). */
  minValue<O = undefined>(otherwise?: OptLazy<O>): V | O;
  /** The last entry. O(log n). */
  max(this: KnownNonEmpty): readonly [K, V];
  /** The last entry, or `otherwise`. O(log n). */
  max<O = undefined>(otherwise?: OptLazy<O>): readonly [K, V] | O;
  /** The greatest key. O(log n). */
  maxKey(this: KnownNonEmpty): K;
  /** The greatest key, or `otherwise`. O(log n). */
  maxKey<O = undefined>(otherwise?: OptLazy<O>): K | O;
  /** The value of the greatest key. O(log n). */
  maxValue(this: KnownNonEmpty): V;
  /** The value of the greatest key, or `otherwise`. O(log n). */
  maxValue<O = undefined>(otherwise?: OptLazy<O>): V | O;
  /** The entry at `index`, or `otherwise`. A negative index counts from the end. O(log n). */
  getAtIndex<O = undefined>(index: number, otherwise?: OptLazy<O>): readonly [K, V] | O;
  /** The key at `index`, or `otherwise`. A negative index counts from the end. O(log n). */
  getKeyAtIndex<O = undefined>(index: number, otherwise?: OptLazy<O>): K | O;
  /** The value at `index`, or `otherwise`. A negative index counts from the end. O(log n). */
  getValueAtIndex<O = undefined>(index: number, otherwise?: OptLazy<O>): V | O;
  /** The index of `key`, or -1. O(log n). */
  findIndex(key: K): number;
  /** The last entry below `key`, or `otherwise`. O(log n). */
  lower<O = undefined>(key: K, otherwise?: OptLazy<O>): readonly [K, V] | O;
  /** The last entry at or below `key`, or `otherwise`. O(log n). */
  floor<O = undefined>(key: K, otherwise?: OptLazy<O>): readonly [K, V] | O;
  /** The first entry at or above `key`, or `otherwise`. O(log n). */
  ceiling<O = undefined>(key: K, otherwise?: OptLazy<O>): readonly [K, V] | O;
  /** The first entry above `key`, or `otherwise`. O(log n). */
  higher<O = undefined>(key: K, otherwise?: OptLazy<O>): readonly [K, V] | O;
}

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
  extends MapMembers<K, V, SortedMap<K, V>, SortedMap.NonEmpty<K, V>>, OrderedLookups<K, V> {
  /** The first `amount` entries, or the last if it is negative. O(log n). */
  take(amount: number): SortedMap<K, V>;
  /** All but the first `amount` entries, or but the last if it is negative. O(log n). */
  drop(amount: number): SortedMap<K, V>;
  /** The entries whose keys are in `range`. O(log n). */
  slice(range: Range<K>): SortedMap<K, V>;
  /** The entries whose positions are in `range`. O(log n). */
  sliceIndex(range: IndexRange): SortedMap<K, V>;
  /** The entries in key order, lazily. */
  stream(this: KnownNonEmpty, options?: StreamOptions): Stream.NonEmpty<readonly [K, V]>;
  /** The entries in key order, lazily. */
  stream(options?: StreamOptions): Stream<readonly [K, V]>;
  /** The keys in key order, lazily. */
  streamKeys(this: KnownNonEmpty, options?: StreamOptions): Stream.NonEmpty<K>;
  /** The keys in key order, lazily. */
  streamKeys(options?: StreamOptions): Stream<K>;
  /** The values in key order, lazily. */
  streamValues(this: KnownNonEmpty, options?: StreamOptions): Stream.NonEmpty<V>;
  /** The values in key order, lazily. */
  streamValues(options?: StreamOptions): Stream<V>;
  /** The entries whose keys are in `range`, lazily. O(log n) to start. */
  streamRange(range: Range<K>, options?: StreamOptions): Stream<readonly [K, V]>;
  /** The entries whose positions are in `range`, lazily. O(log n) to start. */
  streamSliceIndex(range: IndexRange, options?: StreamOptions): Stream<readonly [K, V]>;
  /** The context that made this map. */
  readonly context: SortedMap.Context<K>;
  /** The map with each value converted. O(n). */
  mapValues<U>(this: KnownNonEmpty, convert: (value: V, key: K) => U): SortedMap.NonEmpty<K, U>;
  /** The map with each value converted. O(n). */
  mapValues<U>(convert: (value: V, key: K) => U): SortedMap<K, U>;
  /** A builder that starts with these entries. */
  toBuilder(): SortedMap.Builder<K, V>;
  /** The entries, in the form that `fromJSON` reads. O(n). */
  toJSON(): CollectionJSON<'SortedMap', readonly [K, V]>;
}

/** The types that go with `SortedMap`. */
export declare namespace SortedMap {
  /** A SortedMap with at least one entry. */
  interface NonEmpty<K, V> extends SortedMap<K, V> {
    /** Never empty. */
    readonly isEmpty: false;
  }

  /** A mutable SortedMap, for making many changes quickly. */
  interface Builder<K, V> extends ImmutableMap.Builder<K, V>, OrderedLookups<K, V> {
    /** The context of the maps that it builds. */
    readonly context: Context<K>;
    /** A map of the current entries. The builder stays usable. */
    build(): SortedMap<K, V>;
    /** A map of the current entries, with each value converted. O(n). */
    buildMapValues<U>(convert: (value: V, key: K) => U): SortedMap<K, U>;
  }

  /** The ways to make a SortedMap whose keys are `UK`s. They need no `this`. */
  interface Factories<UK> {
    /** The one empty map of the context. */
    readonly empty: <K extends UK, V>() => SortedMap<K, V>;
    /** A map of `entries`. O(n log n). */
    readonly of: <K, V>(
      ...entries: [Allowed<[K, V], [UK, unknown]>, ...Allowed<[K, V], [UK, unknown]>[]]
    ) => NonEmpty<K, V>;
    /** A map of the entries of `sources`. O(n log n); a lone map of the context is returned as it is. */
    readonly from: {
      <K, V>(
        source: StreamSource.NonEmpty<Allowed<[K, V], [UK, unknown]>>,
        ...more: StreamSource<Allowed<[K, V], [UK, unknown]>>[]
      ): NonEmpty<K, V>;
      <K, V>(...sources: StreamSource<Allowed<[K, V], [UK, unknown]>>[]): SortedMap<K, V>;
    };
    /** An empty builder. */
    readonly builder: <K extends UK, V>() => Builder<K, V>;
    /** A reducer that adds the entries it is given to those of `source`. */
    readonly reducer: <K extends UK, V>(
      source?: StreamSource<readonly [K, V]>,
    ) => Reducer<readonly [K, V], SortedMap<K, V>>;
    /** Restores what `toJSON` wrote. O(n log n). */
    readonly fromJSON: <K extends UK = UK, V = unknown>(json: unknown) => SortedMap<K, V>;
  }

  /** How the maps of a context treat their keys. */
  interface Options<UK> {
    /** Orders the keys: a `Comp`, or a bare compare function. The default is `Comp.defaultComp()`. */
    readonly comp?: Comp<UK> | ((a: UK, b: UK) => number);
    /** A node holds up to `2 ** blockSizeBits` items: from 2 to 10, and by default 5. */
    readonly blockSizeBits?: number;
  }

  /** Makes SortedMaps that order their keys in one way. */
  interface Context<UK> extends Factories<UK> {
    /** The name of the maps that it makes. */
    readonly typeTag: 'SortedMap';
    /** Whether the maps can store `key`. */
    readonly isValidKey: (key: unknown) => key is UK;
    /** Orders the keys. */
    readonly comp: Comp<UK>;
    /** A node holds up to `2 ** blockSizeBits` items. */
    readonly blockSizeBits: number;
  }

  /** The family of types, by role. */
  interface Types<K = unknown, V = unknown> {
    /** The map. */
    readonly normal: SortedMap<K, V>;
    /** The map with at least one entry. */
    readonly nonEmpty: NonEmpty<K, V>;
    /** Its builder. */
    readonly builder: Builder<K, V>;
    /** Its context. */
    readonly context: Context<K>;
  }
}

/** Makes SortedMaps in the default context, and other contexts. */
export const SortedMap = /* @__PURE__ */ createFactories(
  createSortedMapContext,
) as SortedMap.Factories<unknown> & {
  /** A new context. */
  readonly createContext: <UK>(options?: SortedMap.Options<UK>) => SortedMap.Context<UK>;
  /** The context that the other functions here use. */
  readonly defaultContext: <UK>() => SortedMap.Context<UK>;
};
