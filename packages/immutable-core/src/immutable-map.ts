import type { CollectionJSON } from '@relmap/core';
import type {
  FastIterator,
  NonEmptyStream,
  OptLazy,
  Reducer,
  Stream,
  StreamSource,
} from '@relmap/stream';
import type {
  Allowed,
  Change,
  CollectionBuilder,
  ImmutableCollection,
  KnownNonEmpty,
  RelatedTo,
} from './collection-types.js';
import type { ImmutableMapLike } from './other-copies.js';
import type { ModifyOptions, Update } from './update.js';

/** The members that all persistent maps declare alike. */
export interface MapMembers<K, V, Normal, NonEmpty> extends ImmutableCollection<
  readonly [K, V],
  V,
  Normal,
  NonEmpty
> {
  /** The value of `key`, or `undefined`. O(log n). */
  get<UK = K>(key: RelatedTo<K, UK>): V | undefined;
  /** The value of `key`, or `otherwise`. O(log n). */
  get<UK, O>(key: RelatedTo<K, UK>, otherwise: OptLazy<O>): V | O;
  /** Whether `key` is present. O(log n). */
  hasKey<UK = K>(key: RelatedTo<K, UK>): boolean;
  /** `hasKey`, by the name that a native Map uses. O(log n). */
  has<UK = K>(key: RelatedTo<K, UK>): boolean;
  /** Iterates over the keys. */
  keys(): FastIterator<K>;
  /** Iterates over the values. */
  values(): FastIterator<V>;
  /** Iterates over the entries. */
  entries(): FastIterator<readonly [K, V]>;
  /** The map with `value` at `key`. If an equal key is present, that key stays. O(log n). */
  set(key: K, value: V): NonEmpty;
  /** The map with the entry at `key` added, changed or removed as `options` say. O(log n). */
  modifyAt(key: K, options: ModifyOptions<V>): Normal;
  /** The map with the value of `key` updated, if it is present. O(log n). */
  updateAt<UK = K>(key: RelatedTo<K, UK>, update: Update<V>): this;
  /** The map without `key`. O(log n). */
  removeKey<UK = K>(key: RelatedTo<K, UK>): Normal;
  /** The map without any of `keys`. O(log n) for each. */
  removeKeys<UK = K>(keys: StreamSource<RelatedTo<K, UK>>): Normal;
  /** The map without `key` and the value that it had, or `undefined` if it is absent. O(log n). */
  removeKeyAndGet<UK = K>(key: RelatedTo<K, UK>): [Normal, V] | undefined;
  /** The keys, lazily. */
  streamKeys(this: KnownNonEmpty): NonEmptyStream<K>;
  /** The keys, lazily. */
  streamKeys(): Stream<K>;
  /** Whether `other` has the same entries. It costs at most what `diff` does. */
  equals(other: ImmutableMapLike<K, V>, eq?: (a: V, b: V) => boolean): boolean;
  /**
   * The changes that lead to `next`, lazily; JSON writes them as a list. Values compare by
   * `Object.is`, or by `eq`. Between two
   * versions of one map it skips what they share, so it is O(log n) for each edit; between
   * unrelated maps it is O(n log n).
   */
  diff(next: ImmutableMapLike<K, V>, eq?: (a: V, b: V) => boolean): Stream<Change<{ key: K }, V>>;
}

/** Any persistent map: the type for code that takes a HashMap and a SortedMap alike. */
export interface ImmutableMap<K, V> extends MapMembers<
  K,
  V,
  ImmutableMap<K, V>,
  NonEmptyImmutableMap<K, V>
> {
  /** The context that made this map. */
  readonly context: ImmutableMapContext<K>;
  /** The map with each value converted. O(n). */
  mapValues<U>(this: KnownNonEmpty, convert: (value: V, key: K) => U): NonEmptyImmutableMap<K, U>;
  /** The map with each value converted. O(n). */
  mapValues<U>(convert: (value: V, key: K) => U): ImmutableMap<K, U>;
  /** A builder that starts with these entries. */
  toBuilder(): ImmutableMapBuilder<K, V>;
  /** The entries, in the form that `fromJSON` reads. O(n). */
  toJSON(): CollectionJSON<string, readonly [K, V]>;
}

/** A map with at least one entry. */
export interface NonEmptyImmutableMap<K, V> extends ImmutableMap<K, V> {
  /** Never empty. */
  readonly isEmpty: false;
}

/** A mutable map, for making many changes quickly. */
export interface ImmutableMapBuilder<K, V> extends CollectionBuilder<readonly [K, V]> {
  /** The context of the maps that it builds. */
  readonly context: ImmutableMapContext<K>;
  /** The value of `key`, or `undefined`. O(log n). */
  get<UK = K>(key: RelatedTo<K, UK>): V | undefined;
  /** The value of `key`, or `otherwise`. O(log n). */
  get<UK, O>(key: RelatedTo<K, UK>, otherwise: OptLazy<O>): V | O;
  /** Whether `key` is present. O(log n). */
  hasKey<UK = K>(key: RelatedTo<K, UK>): boolean;
  /** `hasKey`, by the name that a native Map uses. O(log n). */
  has<UK = K>(key: RelatedTo<K, UK>): boolean;
  /** Iterates over the keys that it has now. */
  keys(): FastIterator<K>;
  /** Iterates over the values that it has now. */
  values(): FastIterator<V>;
  /** Iterates over the entries that it has now. */
  entries(): FastIterator<readonly [K, V]>;
  /** What the map that it builds would give. O(n). */
  toJSON(): CollectionJSON<string, readonly [K, V]>;
  /** Puts `value` at `key`. Returns whether anything changed. O(log n). */
  set(key: K, value: V): boolean;
  /** Adds, changes or removes the entry at `key`. Returns whether anything changed. O(log n). */
  modifyAt(key: K, options: ModifyOptions<V>): boolean;
  /** Updates the value of `key`. Returns the old one, or `otherwise` if it is absent. O(log n). */
  updateAt<O = undefined>(key: K, update: Update<V>, otherwise?: OptLazy<O>): V | O;
  /** Removes `key`. Returns its value, or `otherwise` if it is absent. O(log n). */
  removeKey<UK = K, O = undefined>(key: RelatedTo<K, UK>, otherwise?: OptLazy<O>): V | O;
  /** Removes each of `keys`. Returns whether anything changed. O(log n) for each. */
  removeKeys<UK = K>(keys: StreamSource<RelatedTo<K, UK>>): boolean;
  /** A map of the current entries. The builder stays usable. */
  build(): ImmutableMap<K, V>;
  /** A map of the current entries, with each value converted. O(n). */
  buildMapValues<U>(convert: (value: V, key: K) => U): ImmutableMap<K, U>;
}

/** Makes maps whose keys are `UK`s and are compared in one way. Its functions need no `this`. */
export interface ImmutableMapContext<UK> {
  /** The name of the maps that it makes. */
  readonly typeTag: string;
  /** Whether the maps can store `key`. */
  readonly isValidKey: (key: unknown) => key is UK;
  /** The one empty map of this context. */
  readonly empty: <K extends UK, V>() => ImmutableMap<K, V>;
  /** A map of `entries`. O(n log n). */
  readonly of: <K, V>(
    ...entries: [Allowed<[K, V], [UK, unknown]>, ...Allowed<[K, V], [UK, unknown]>[]]
  ) => NonEmptyImmutableMap<K, V>;
  /** A map of the entries of `sources`. O(n log n). */
  readonly from: <K, V>(
    ...sources: StreamSource<Allowed<[K, V], [UK, unknown]>>[]
  ) => ImmutableMap<K, V>;
  /** An empty builder. */
  readonly builder: <K extends UK, V>() => ImmutableMapBuilder<K, V>;
  /** A reducer that adds the entries it is given to those of `source`. */
  readonly reducer: <K extends UK, V>(
    source?: StreamSource<readonly [K, V]>,
  ) => Reducer<readonly [K, V], ImmutableMap<K, V>>;
  /** Restores what `toJSON` wrote. O(n log n). */
  readonly fromJSON: <K extends UK = UK, V = unknown>(json: unknown) => ImmutableMap<K, V>;
}

/** The types that go with `ImmutableMap`. */
export declare namespace ImmutableMap {
  /** A map with at least one entry. */
  type NonEmpty<K, V> = NonEmptyImmutableMap<K, V>;

  /** A mutable map, for making many changes quickly. */
  type Builder<K, V> = ImmutableMapBuilder<K, V>;

  /** Makes maps whose keys are `UK`s and are compared in one way. Its functions need no `this`. */
  type Context<UK> = ImmutableMapContext<UK>;
}
