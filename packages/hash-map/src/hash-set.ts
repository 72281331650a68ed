import {
  creatorsOf,
  type Any,
  type ImmutableSetBuilder,
  type Implements,
  type Reducer,
  type SetMembers,
  type StreamSource,
  type WidenedItem,
} from '@relmap/immutable-core';
import type { HashMap } from './hash-map.js';
import { createSetContext, type PersistentHashSet } from './persistent-hash-set.js';

/**
 * A persistent set whose items compare by value. Its order is unspecified.
 *
 * @example
 * ```ts
 * const visited = HashSet.of([0, 0], [0, 1]);
 * visited.add([0, 1]) === visited; // => true
 * visited.difference([[0, 0]]).toArray(); // => [[0, 1]]
 * ```
 */
export interface HashSet<T> extends SetMembers<T> {
  /** The context that made this set. */
  readonly context: HashSetContext<T>;
  /** A builder that starts with these items. */
  toBuilder(): HashSetBuilder<T>;
}

/** A mutable HashSet, for making many changes quickly. */
export interface HashSetBuilder<T> extends ImmutableSetBuilder<T> {
  /** The context of the sets that it builds. */
  readonly context: HashSetContext<T>;
  /** A set of the current items. The builder stays usable. */
  build(): HashSet<T>;
}

/** Makes HashSets that compare their items in one way. */
export interface HashSetContext<UT> extends HashSet.Factories<UT>, Required<HashSet.Options<UT>> {
  /** The name of the sets that it makes. */
  readonly typeTag: 'HashSet';
  /** Whether the sets can store `item`. */
  readonly isValidKey: (item: unknown) => item is UT;
}

/** The types that go with `HashSet`. */
export declare namespace HashSet {
  /** A mutable HashSet, for making many changes quickly. */
  type Builder<T> = HashSetBuilder<T>;

  /** Makes HashSets that compare their items in one way. */
  type Context<UT> = HashSetContext<UT>;

  /** How the sets of a context compare their items: as a HashMap does its keys. */
  type Options<UT> = HashMap.Options<UT>;

  /** The ways to make a HashSet whose items are `UT`s. They need no `this`. */
  interface Factories<UT> {
    /** The one empty set of the context. */
    readonly empty: <T extends UT>() => HashSet<T>;
    /** A set of `items`. O(n log n). */
    readonly of: <T = UT>(...items: (T & UT)[]) => HashSet<WidenedItem<T, UT>>;
    /** A set of the items of `sources`. O(n log n). A lone set of the context is not copied. */
    readonly from: <T = UT>(...sources: StreamSource<T & UT>[]) => HashSet<T>;
    /** An empty builder. */
    readonly builder: <T extends UT>() => HashSetBuilder<T>;
    /** A reducer that adds the items it is given to those of `source`. */
    readonly reducer: <T extends UT>(source?: StreamSource<T>) => Reducer<T, HashSet<T>>;
    /** Restores what `toJSON` wrote. O(n log n). */
    readonly fromJSON: <T extends UT = UT>(json: unknown) => HashSet<T>;
  }
}

/** Makes HashSets in the default context, and other contexts. */
export const HashSet: HashSet.Factories<unknown> & {
  /** A new context. */
  readonly createContext: <UT>(options?: HashSet.Options<UT>) => HashSetContext<UT>;
  /** The context that the other functions here use. */
  readonly defaultContext: <UT>() => HashSetContext<UT>;
} = /* @__PURE__ */ creatorsOf(/* @__PURE__ */ createSetContext<Any>(), createSetContext);

/** @internal */
export type Checked<T> = Implements<HashSet<T>, PersistentHashSet<T>>;
