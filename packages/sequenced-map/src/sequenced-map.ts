import type { HashMap } from '@relmap/hash-map';
import {
  creatorsOf,
  type Allowed,
  type Any,
  type CollectionJSON,
  type ImmutableMapBuilder,
  type ImmutableMapLike,
  type Implements,
  type KnownNonEmpty,
  type MapMembers,
  type Reducer,
  type RelatedTo,
  type StreamSource,
} from '@relmap/immutable-core';
import { createContext } from './context.js';
import type { PersistentSequencedMap, TransientSequencedMap } from './persistent-sequenced-map.js';
import type { SequenceMembers } from './sequence-members.js';

/**
 * A persistent map in an order that you choose. A new key goes to the end, a present key keeps its
 * place, and `move` changes it. Keys compare by value. `diff` lists no moves, and has no set order.
 *
 * @example
 * ```ts
 * const list = SequencedMap.of(['a', 1], ['b', 2], ['c', 3]);
 * list.move('c', 0).keyList(); // => ['c', 'a', 'b']
 * list.insertAt(1, 'x', 0).findIndex('b'); // => 2
 * ```
 */
export interface SequencedMap<K, V>
  extends
    MapMembers<K, V, SequencedMap<K, V>, NonEmptySequencedMap<K, V>>,
    SequenceMembers<K, readonly [K, V]> {
  /** The context that made this map. */
  readonly context: SequencedMapContext<K>;
  /** The map with `value` at `key`. A new key goes last, and a present key stays. O(log n). */
  set(key: K, value: V): this;
  /** A call never takes this signature, which only makes the map an `ImmutableMap`. */
  set(key: K, value: V): NonEmptySequencedMap<K, V>;
  /** `set(key, value)` and then `move(key, index)`, so -1 is last. It costs what `move` does. */
  insertAt(index: number, key: K, value: V): this;
  /** The map without `key`: `removeKey`, by the name that a native Map uses. O(log n). */
  delete<UK = K>(key: RelatedTo<K, UK>): SequencedMap<K, V>;
  /**
   * The map with `change(value, key)` at `key`, where `value` is `undefined` for an absent key. It
   * is the same map if `key` was present and its value stays. O(log n).
   */
  update(key: K, change: (value: V | undefined, key: K) => V): this;
  /**
   * The keys, in a frozen array. Versions share one array while no edit between them adds, removes
   * or moves a key. O(n) for each array, so use `page` for a long list.
   */
  keyList(): readonly K[];
  /**
   * Whether `other` has the same entries. If it is a SequencedMap, it needs the same order too.
   * O(n log n) at most.
   */
  equals(other: ImmutableMapLike<K, V>, eq?: (a: V, b: V) => boolean): boolean;
  /** The map with each value converted. O(n). */
  mapValues<U>(this: KnownNonEmpty, convert: (value: V, key: K) => U): NonEmptySequencedMap<K, U>;
  /** The map with each value converted. O(n). */
  mapValues<U>(convert: (value: V, key: K) => U): SequencedMap<K, U>;
  /** A builder that starts with these entries. */
  toBuilder(): SequencedMapBuilder<K, V>;
  /** The entries in their order, in the form that `fromJSON` reads. O(n). */
  toJSON(): CollectionJSON<'SequencedMap', readonly [K, V]>;
}

/** A SequencedMap with at least one entry. */
export interface NonEmptySequencedMap<K, V> extends SequencedMap<K, V> {
  /** Never empty. */
  readonly isEmpty: false;
}

/** A mutable SequencedMap, for making many changes quickly. It has no positions and no `move`. */
export interface SequencedMapBuilder<K, V> extends ImmutableMapBuilder<K, V> {
  /** The context of the maps that it builds. */
  readonly context: SequencedMapContext<K>;
  /** A map of the current entries. The builder stays usable. */
  build(): SequencedMap<K, V>;
  /** A map of the current entries, with each value converted. O(n). */
  buildMapValues<U>(convert: (value: V, key: K) => U): SequencedMap<K, U>;
}

/** Makes SequencedMaps that treat their keys in one way. */
export interface SequencedMapContext<UK>
  extends SequencedMap.Factories<UK>, Required<SequencedMap.Options<UK>> {
  /** The name of the maps that it makes. */
  readonly typeTag: 'SequencedMap';
  /** Whether the maps can store `key`. */
  readonly isValidKey: (key: unknown) => key is UK;
}

/** The types that go with `SequencedMap`. */
export declare namespace SequencedMap {
  /** A SequencedMap with at least one entry. */
  type NonEmpty<K, V> = NonEmptySequencedMap<K, V>;

  /** A mutable SequencedMap, for making many changes quickly. */
  type Builder<K, V> = SequencedMapBuilder<K, V>;

  /** The ways to make a SequencedMap whose keys are `UK`s. They need no `this`. */
  interface Factories<UK> {
    /** The one empty map of the context. */
    readonly empty: <K extends UK, V>() => SequencedMap<K, V>;
    /** A map of `entries`, in their order. O(n log n). */
    readonly of: {
      <K, V>(
        ...entries: [Allowed<[K, V], [UK, unknown]>, ...Allowed<[K, V], [UK, unknown]>[]]
      ): SequencedMap<K, V>;
      // A call never takes this signature, which only makes the context an `ImmutableMapContext`.
      <K, V>(
        ...entries: [Allowed<[K, V], [UK, unknown]>, ...Allowed<[K, V], [UK, unknown]>[]]
      ): NonEmptySequencedMap<K, V>;
    };
    /**
     * A map of the entries of `sources`. A repeated key has its first place and its last value.
     * O(n log n). A lone map of the context is not copied.
     */
    readonly from: <K, V>(
      ...sources: StreamSource<Allowed<[K, V], [UK, unknown]>>[]
    ) => SequencedMap<K, V>;
    /** An empty builder. */
    readonly builder: <K extends UK, V>() => SequencedMapBuilder<K, V>;
    /** A reducer that adds the entries it is given to those of `source`. */
    readonly reducer: <K extends UK, V>(
      source?: StreamSource<readonly [K, V]>,
    ) => Reducer<readonly [K, V], SequencedMap<K, V>>;
    /** Restores what `toJSON` wrote. O(n log n). */
    readonly fromJSON: <K extends UK = UK, V = unknown>(json: unknown) => SequencedMap<K, V>;
  }

  /** How the maps of a context treat their keys: as a HashMap does. */
  type Options<UK> = HashMap.Options<UK>;

  /** Makes SequencedMaps that treat their keys in one way. */
  type Context<UK> = SequencedMapContext<UK>;

  /** The family of types, by role. */
  interface Types<K = unknown, V = unknown> {
    /** The map. */
    readonly normal: SequencedMap<K, V>;
    /** The map with at least one entry. */
    readonly nonEmpty: NonEmptySequencedMap<K, V>;
    /** Its builder. */
    readonly builder: SequencedMapBuilder<K, V>;
    /** Its context. */
    readonly context: SequencedMapContext<K>;
  }
}

/** Makes SequencedMaps in the default context, and other contexts. */
export const SequencedMap: SequencedMap.Factories<unknown> & {
  /** A new context. */
  readonly createContext: <UK>(options?: SequencedMap.Options<UK>) => SequencedMapContext<UK>;
  /** The context that the other functions here use. */
  readonly defaultContext: <UK>() => SequencedMapContext<UK>;
} = /* @__PURE__ */ creatorsOf(/* @__PURE__ */ createContext<Any>(), createContext);

/** @internal */
export type Checked<K, V> = [
  Implements<SequencedMap<K, V>, PersistentSequencedMap<K, V>>,
  Implements<SequencedMapBuilder<K, V>, TransientSequencedMap<K, V>>,
];
