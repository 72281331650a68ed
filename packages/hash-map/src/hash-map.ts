import type { Eq, Hasher } from '@relmap/hasher';
import {
  creatorsOf,
  type Allowed,
  type Any,
  type CollectionJSON,
  type ImmutableMapBuilder,
  type Implements,
  type KnownNonEmpty,
  type MapMembers,
  type Reducer,
  type RelatedTo,
  type StreamSource,
} from '@relmap/immutable-core';
import { createContext } from './context.js';
import type { PersistentHashMap, TransientHashMap } from './persistent-hash-map.js';

/**
 * A persistent map whose keys compare by value. Its order is unspecified.
 *
 * @example
 * ```ts
 * const board = HashMap.of([[0, 0], 'rook']);
 * board.set([0, 1], 'knight').get([0, 0]); // => 'rook'
 * board.size; // => 1
 * ```
 */
export interface HashMap<K, V> extends MapMembers<K, V, HashMap<K, V>, NonEmptyHashMap<K, V>> {
  /** The context that made this map. */
  readonly context: HashMapContext<K>;
  /** The map without `key`: `removeKey`, by the name that a native Map uses. O(log n). */
  delete<UK = K>(key: RelatedTo<K, UK>): HashMap<K, V>;
  /**
   * The map with `change(value, key)` at `key`, where `value` is `undefined` for an absent key. It
   * is the same map if `key` was present and its value stays. O(log n).
   *
   * @example
   * ```ts
   * HashMap.of(['figs', 2]).update('plums', (count = 0) => count + 1).get('plums'); // => 1
   * ```
   */
  update(key: K, change: (value: V | undefined, key: K) => V): this;
  /** The map with each value converted. O(n). */
  mapValues<U>(this: KnownNonEmpty, convert: (value: V, key: K) => U): NonEmptyHashMap<K, U>;
  /** The map with each value converted. O(n). */
  mapValues<U>(convert: (value: V, key: K) => U): HashMap<K, U>;
  /** A builder that starts with these entries. */
  toBuilder(): HashMapBuilder<K, V>;
  /** The entries, in the form that `fromJSON` reads. O(n). */
  toJSON(): CollectionJSON<'HashMap', readonly [K, V]>;
}

/** A HashMap with at least one entry. */
export interface NonEmptyHashMap<K, V> extends HashMap<K, V> {
  /** Never empty. */
  readonly isEmpty: false;
}

/** A mutable HashMap, for making many changes quickly. */
export interface HashMapBuilder<K, V> extends ImmutableMapBuilder<K, V> {
  /** The context of the maps that it builds. */
  readonly context: HashMapContext<K>;
  /** A map of the current entries. The builder stays usable. */
  build(): HashMap<K, V>;
  /** A map of the current entries, with each value converted. O(n). */
  buildMapValues<U>(convert: (value: V, key: K) => U): HashMap<K, U>;
}

/** Makes HashMaps that treat their keys in one way. */
export interface HashMapContext<UK> extends HashMap.Factories<UK>, Required<HashMap.Options<UK>> {
  /** The name of the maps that it makes. */
  readonly typeTag: 'HashMap';
  /** Whether the maps can store `key`. */
  readonly isValidKey: (key: unknown) => key is UK;
}

/** The types that go with `HashMap`. */
export declare namespace HashMap {
  /** A HashMap with at least one entry. */
  type NonEmpty<K, V> = NonEmptyHashMap<K, V>;

  /** A mutable HashMap, for making many changes quickly. */
  type Builder<K, V> = HashMapBuilder<K, V>;

  /** The ways to make a HashMap whose keys are `UK`s. They need no `this`. */
  interface Factories<UK> {
    /** The one empty map of the context. */
    readonly empty: <K extends UK, V>() => HashMap<K, V>;
    /** A map of `entries`. O(n log n). */
    readonly of: <K, V>(
      ...entries: [Allowed<[K, V], [UK, unknown]>, ...Allowed<[K, V], [UK, unknown]>[]]
    ) => NonEmptyHashMap<K, V>;
    /** A map of the entries of `sources`. O(n log n). A lone map of the context is not copied. */
    readonly from: {
      <K, V>(
        source: StreamSource.NonEmpty<Allowed<[K, V], [UK, unknown]>>,
        ...more: StreamSource<Allowed<[K, V], [UK, unknown]>>[]
      ): NonEmptyHashMap<K, V>;
      <K, V>(...sources: StreamSource<Allowed<[K, V], [UK, unknown]>>[]): HashMap<K, V>;
    };
    /** An empty builder. */
    readonly builder: <K extends UK, V>() => HashMapBuilder<K, V>;
    /** A reducer that adds the entries it is given to those of `source`. */
    readonly reducer: <K extends UK, V>(
      source?: StreamSource<readonly [K, V]>,
    ) => Reducer<readonly [K, V], HashMap<K, V>>;
    /** Restores what `toJSON` wrote. O(n log n). */
    readonly fromJSON: <K extends UK = UK, V = unknown>(json: unknown) => HashMap<K, V>;
  }

  /** How the maps of a context treat their keys. */
  interface Options<UK> {
    /** Hashes the keys. The default is `Hasher.defaultHasher()`. */
    readonly hasher?: Hasher<UK>;
    /** Compares the keys. The default is the hasher's own `eq`, or else `Eq.defaultEq()`. */
    readonly eq?: Eq<UK>;
    /** A node holds up to `2 ** blockSizeBits` children or entries: 1 to 5, and by default 5. */
    readonly blockSizeBits?: number;
  }

  /** Makes HashMaps that treat their keys in one way. */
  type Context<UK> = HashMapContext<UK>;

  /** The family of types, by role. */
  interface Types<K = unknown, V = unknown> {
    /** The map. */
    readonly normal: HashMap<K, V>;
    /** The map with at least one entry. */
    readonly nonEmpty: NonEmptyHashMap<K, V>;
    /** Its builder. */
    readonly builder: HashMapBuilder<K, V>;
    /** Its context. */
    readonly context: HashMapContext<K>;
  }
}

/** Makes HashMaps in the default context, and other contexts. */
export const HashMap: HashMap.Factories<unknown> & {
  /** A new context. */
  readonly createContext: <UK>(options?: HashMap.Options<UK>) => HashMapContext<UK>;
  /** The context that the other functions here use. */
  readonly defaultContext: <UK>() => HashMapContext<UK>;
} = /* @__PURE__ */ creatorsOf(/* @__PURE__ */ createContext<Any>(), createContext);

/** @internal */
export type Checked<K, V> = [
  Implements<HashMap<K, V>, PersistentHashMap<K, V>>,
  Implements<HashMapBuilder<K, V>, TransientHashMap<K, V>>,
];
