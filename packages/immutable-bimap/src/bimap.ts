import {
  creatorsOf,
  type Allowed,
  type Any,
  type Change,
  type CollectionBuilder,
  type CollectionJSON,
  type ImmutableCollection,
  type ImmutableLike,
  type ImmutableMap,
  type ImmutableMapContext,
  type ImmutableMapContextLike,
  type Implements,
  type KnownNonEmpty,
  type NonEmptyImmutableMap,
  type RelatedTo,
  type Update,
} from '@relmap/immutable-core';
import type {
  FastIterator,
  NonEmptyStream,
  OptLazy,
  Reducer,
  Stream,
  StreamSource,
} from '@relmap/stream';
import type { TransientBiMap } from './builder.js';
import { createContext } from './context.js';
import type { PersistentBiMap } from './persistent-bimap.js';

/**
 * A persistent one-to-one map: each key has one value, each value has one key, and either finds the
 * other. A change evicts whatever entry held its key or its value.
 *
 * @example
 * ```ts
 * const seats = BiMap.of(['ada', 1], ['bo', 2]);
 * seats.set('ada', 2).toArray(); // => [['ada', 2]]
 * seats.getKey(2); // => 'bo'
 * ```
 */
export interface BiMap<K, V> extends ImmutableCollection<
  readonly [K, V],
  V,
  BiMap<K, V>,
  NonEmptyBiMap<K, V>
> {
  /** The context that made this BiMap. */
  readonly context: BiMapContext<K, V>;
  /** The map from keys to values. It gives the BiMap its order. */
  readonly keyValueMap: ImmutableMap<K, V>;
  /** The map from values to keys. */
  readonly valueKeyMap: ImmutableMap<V, K>;
  /** The value of `key`, or `undefined`. O(log n). */
  getValue<UK = K>(key: RelatedTo<K, UK>): V | undefined;
  /** The value of `key`, or `otherwise`. O(log n). */
  getValue<UK, O>(key: RelatedTo<K, UK>, otherwise: OptLazy<O>): V | O;
  /** The key of `value`, or `undefined`. O(log n). */
  getKey<UV = V>(value: RelatedTo<V, UV>): K | undefined;
  /** The key of `value`, or `otherwise`. O(log n). */
  getKey<UV, O>(value: RelatedTo<V, UV>, otherwise: OptLazy<O>): K | O;
  /** Whether `key` is present. O(log n). */
  hasKey<UK = K>(key: RelatedTo<K, UK>): boolean;
  /** Whether `value` is present. O(log n). */
  hasValue<UV = V>(value: RelatedTo<V, UV>): boolean;
  /** `hasKey`, by the name that a native Map uses. O(log n). */
  has<UK = K>(key: RelatedTo<K, UK>): boolean;
  /** Iterates over the keys. */
  keys(): FastIterator<K>;
  /** Iterates over the values. */
  values(): FastIterator<V>;
  /** Iterates over the entries. */
  entries(): FastIterator<readonly [K, V]>;
  /** The BiMap with `key` and `value` paired. O(log n). */
  set(key: K, value: V): NonEmptyBiMap<K, V>;
  /** The BiMap with the value of `key` updated, if it is present. O(log n). */
  updateValueAtKey<UK = K>(key: RelatedTo<K, UK>, valueUpdate: Update<V>): this;
  /** The BiMap with the key of `value` updated, if it is present. O(log n). */
  updateKeyAtValue<UV = V>(keyUpdate: Update<K>, value: RelatedTo<V, UV>): this;
  /** The BiMap without `key`. O(log n). */
  removeKey<UK = K>(key: RelatedTo<K, UK>): BiMap<K, V>;
  /** The BiMap without `value`. O(log n). */
  removeValue<UV = V>(value: RelatedTo<V, UV>): BiMap<K, V>;
  /** The BiMap without any of `keys`. O(log n) for each. */
  removeKeys<UK = K>(keys: StreamSource<RelatedTo<K, UK>>): BiMap<K, V>;
  /** The BiMap without any of `values`. O(log n) for each. */
  removeValues<UV = V>(values: StreamSource<RelatedTo<V, UV>>): BiMap<K, V>;
  /** The BiMap without `key`, and the key's value; `undefined` if it is absent. O(log n). */
  removeKeyAndGet<UK = K>(key: RelatedTo<K, UK>): [BiMap<K, V>, V] | undefined;
  /** The BiMap without `value`, and the value's key; `undefined` if it is absent. O(log n). */
  removeValueAndGet<UV = V>(value: RelatedTo<V, UV>): [BiMap<K, V>, K] | undefined;
  /** The keys, lazily. */
  streamKeys(this: KnownNonEmpty): NonEmptyStream<K>;
  /** The keys, lazily. */
  streamKeys(): Stream<K>;
  /** The BiMap with keys and values swapped. */
  inverse(): BiMap<V, K>;
  /** Whether `other` has the same entries. It costs at most what `diff` does. */
  equals(other: ImmutableLike<readonly [K, V], 'BiMap'>, eq?: (a: V, b: V) => boolean): boolean;
  /** The changes that lead to `next`, by key, as `keyValueMap.diff` gives them and at its cost. */
  diff(
    next: ImmutableLike<readonly [K, V], 'BiMap'>,
    eq?: (a: V, b: V) => boolean,
  ): Stream<Change<{ key: K }, V>>;
  /** A builder that starts with these entries. */
  toBuilder(): BiMapBuilder<K, V>;
  /** The entries, in the form that `fromJSON` reads, here and in the mutable BiMap. O(n). */
  toJSON(): CollectionJSON<'BiMap', readonly [K, V]>;
}

/** A BiMap with at least one entry. */
export interface NonEmptyBiMap<K, V> extends BiMap<K, V> {
  /** Never empty. */
  readonly isEmpty: false;
  /** The map from keys to values. */
  readonly keyValueMap: NonEmptyImmutableMap<K, V>;
  /** The map from values to keys. */
  readonly valueKeyMap: NonEmptyImmutableMap<V, K>;
  /** The BiMap with keys and values swapped. */
  inverse(): NonEmptyBiMap<V, K>;
}

/** A mutable BiMap, for making many changes quickly. */
export interface BiMapBuilder<K, V>
  extends
    CollectionBuilder<readonly [K, V]>,
    Pick<
      BiMap<K, V>,
      | 'context'
      | 'getValue'
      | 'getKey'
      | 'hasKey'
      | 'hasValue'
      | 'has'
      | 'keys'
      | 'values'
      | 'entries'
      | 'toJSON'
    > {
  /** Pairs `key` with `value`. Returns whether anything changed. O(log n). */
  set(key: K, value: V): boolean;
  /** Updates the value of `key`. Returns the old one, or `otherwise` if it is absent. O(log n). */
  updateValueAtKey<O = undefined>(key: K, valueUpdate: Update<V>, otherwise?: OptLazy<O>): V | O;
  /** Updates the key of `value`. Returns the old one, or `otherwise` if it is absent. O(log n). */
  updateKeyAtValue<O = undefined>(keyUpdate: Update<K>, value: V, otherwise?: OptLazy<O>): K | O;
  /** Removes `key`. Returns its value, or `otherwise` if it is absent. O(log n). */
  removeKey<UK = K, O = undefined>(key: RelatedTo<K, UK>, otherwise?: OptLazy<O>): V | O;
  /** Removes `value`. Returns its key, or `otherwise` if it is absent. O(log n). */
  removeValue<UV = V, O = undefined>(value: RelatedTo<V, UV>, otherwise?: OptLazy<O>): K | O;
  /** Removes each of `keys`. Returns whether anything changed. O(log n) for each. */
  removeKeys<UK = K>(keys: StreamSource<RelatedTo<K, UK>>): boolean;
  /** Removes each of `values`. Returns whether anything changed. O(log n) for each. */
  removeValues<UV = V>(values: StreamSource<RelatedTo<V, UV>>): boolean;
  /** A BiMap of the current entries. The builder stays usable. */
  build(): BiMap<K, V>;
}

/** Makes BiMaps that treat their keys and values in one way. */
export interface BiMapContext<UK, UV>
  extends BiMap.Factories<UK, UV>, Required<BiMap.Options<UK, UV>> {
  /** The name of the collections that it makes. */
  readonly typeTag: 'BiMap';
}

/** The types that go with `BiMap`. */
export declare namespace BiMap {
  /** A BiMap with at least one entry. */
  type NonEmpty<K, V> = NonEmptyBiMap<K, V>;

  /** A mutable BiMap, for making many changes quickly. */
  type Builder<K, V> = BiMapBuilder<K, V>;

  /** The ways to make a BiMap of `UK` keys and `UV` values. They need no `this`. */
  interface Factories<UK, UV> {
    /** The one empty BiMap of the context. */
    readonly empty: <K extends UK, V extends UV>() => BiMap<K, V>;
    /** A BiMap of `entries`. O(n log n). */
    readonly of: <K, V>(
      ...entries: [Allowed<[K, V], [UK, UV]>, ...Allowed<[K, V], [UK, UV]>[]]
    ) => NonEmptyBiMap<K, V>;
    /** A BiMap of the entries of `sources`. O(n log n). A lone one of the context is reused. */
    readonly from: {
      <K, V>(
        source: StreamSource.NonEmpty<Allowed<[K, V], [UK, UV]>>,
        ...more: StreamSource<Allowed<[K, V], [UK, UV]>>[]
      ): NonEmptyBiMap<K, V>;
      <K, V>(...sources: StreamSource<Allowed<[K, V], [UK, UV]>>[]): BiMap<K, V>;
    };
    /** An empty builder. */
    readonly builder: <K extends UK, V extends UV>() => BiMapBuilder<K, V>;
    /** A reducer that adds the entries it is given to those of `source`. */
    readonly reducer: <K extends UK, V extends UV>(
      source?: StreamSource<readonly [K, V]>,
    ) => Reducer<readonly [K, V], BiMap<K, V>>;
    /** Restores what `toJSON` wrote, here or in the mutable BiMap. O(n log n). */
    readonly fromJSON: <K extends UK = UK, V extends UV = UV>(json: unknown) => BiMap<K, V>;
  }

  /** The contexts of the two directions: each a HashMap's (the default) or a SortedMap's. */
  interface Options<UK, UV> {
    /** Compares the keys. */
    readonly keyValueContext?: ImmutableMapContext<UK>;
    /** Compares the values. */
    readonly valueKeyContext?: ImmutableMapContext<UV>;
  }

  /** What `createContext` takes: the options, with contexts from any copy of their packages. */
  interface ContextInit<UK, UV> {
    /** Compares the keys. */
    readonly keyValueContext?: ImmutableMapContextLike<UK>;
    /** Compares the values. */
    readonly valueKeyContext?: ImmutableMapContextLike<UV>;
  }

  /** Makes BiMaps that treat their keys and values in one way. */
  type Context<UK, UV> = BiMapContext<UK, UV>;

  /** The family of types, by role. */
  interface Types<K = unknown, V = unknown> {
    /** The BiMap. */
    readonly normal: BiMap<K, V>;
    /** The BiMap with at least one entry. */
    readonly nonEmpty: NonEmptyBiMap<K, V>;
    /** Its builder. */
    readonly builder: BiMapBuilder<K, V>;
    /** Its context. */
    readonly context: BiMapContext<K, V>;
  }
}

/** Makes BiMaps in the default context, and other contexts. */
export const BiMap: BiMap.Factories<unknown, unknown> & {
  /** A new context. */
  readonly createContext: <UK, UV>(options?: BiMap.ContextInit<UK, UV>) => BiMapContext<UK, UV>;
  /** The context that the other functions here use. */
  readonly defaultContext: <UK, UV>() => BiMapContext<UK, UV>;
} = /* @__PURE__ */ creatorsOf(/* @__PURE__ */ createContext<Any, Any>(), createContext);

/** @internal */
export type Checked<K, V> = [
  Implements<BiMap<K, V>, PersistentBiMap<K, V>>,
  Implements<BiMapBuilder<K, V>, TransientBiMap<K, V, PersistentBiMap<K, V>>>,
];
