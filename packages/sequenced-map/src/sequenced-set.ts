import type { HashMap } from '@relmap/hash-map';
import {
  creatorsOf,
  type Any,
  type ImmutableSetBuilder,
  type ImmutableSetLike,
  type Implements,
  type Reducer,
  type SetMembers,
  type StreamSource,
  type WidenedItem,
} from '@relmap/immutable-core';
import { createSetContext, type PersistentSequencedSet } from './persistent-sequenced-set.js';
import type { SequenceMembers } from './sequence-members.js';

/**
 * A persistent set in an order that you choose. A new item goes to the end, a present item keeps
 * its place, and `move` changes it. Items compare by value.
 *
 * `union` and the other set methods keep this set's order, and then that of the other. They do not
 * skip what two versions share, and may read all of both sets.
 *
 * @example
 * ```ts
 * const recent = SequencedSet.of('a', 'b', 'c');
 * recent.insertAt(0, 'c').toArray(); // => ['c', 'a', 'b']
 * ```
 */
export interface SequencedSet<T> extends SetMembers<T>, SequenceMembers<T, T> {
  /** The context that made this set. */
  readonly context: SequencedSetContext<T>;
  /** `add(item)` and then `move(item, index)`, so -1 is last. It costs what `move` does. */
  insertAt(index: number, item: T): this;
  /**
   * Whether `other` is a persistent set with the same items. If it is a SequencedSet, it needs the
   * same order too. O(n log n) at most.
   */
  equals(other: ImmutableSetLike<T>): boolean;
  /** A builder that starts with these items. */
  toBuilder(): SequencedSetBuilder<T>;
}

/** A mutable SequencedSet, for making many changes quickly. */
export interface SequencedSetBuilder<T> extends ImmutableSetBuilder<T> {
  /** The context of the sets that it builds. */
  readonly context: SequencedSetContext<T>;
  /** A set of the current items. The builder stays usable. */
  build(): SequencedSet<T>;
}

/** Makes SequencedSets that compare their items in one way. */
export interface SequencedSetContext<UT>
  extends SequencedSet.Factories<UT>, Required<SequencedSet.Options<UT>> {
  /** The name of the sets that it makes. */
  readonly typeTag: 'SequencedSet';
  /** Whether the sets can store `item`. */
  readonly isValidKey: (item: unknown) => item is UT;
}

/** The types that go with `SequencedSet`. */
export declare namespace SequencedSet {
  /** A mutable SequencedSet, for making many changes quickly. */
  type Builder<T> = SequencedSetBuilder<T>;

  /** Makes SequencedSets that compare their items in one way. */
  type Context<UT> = SequencedSetContext<UT>;

  /** How the sets of a context compare their items: as a HashMap does its keys. */
  type Options<UT> = HashMap.Options<UT>;

  /** The ways to make a SequencedSet whose items are `UT`s. They need no `this`. */
  interface Factories<UT> {
    /** The one empty set of the context. */
    readonly empty: <T extends UT>() => SequencedSet<T>;
    /** A set of `items`. O(n log n). */
    readonly of: <T = UT>(...items: (T & UT)[]) => SequencedSet<WidenedItem<T, UT>>;
    /** A set of the items of `sources`. O(n log n). A lone set of the context is not copied. */
    readonly from: <T = UT>(...sources: StreamSource<T & UT>[]) => SequencedSet<T>;
    /** An empty builder. */
    readonly builder: <T extends UT>() => SequencedSetBuilder<T>;
    /** A reducer that adds the items it is given to those of `source`. */
    readonly reducer: <T extends UT>(source?: StreamSource<T>) => Reducer<T, SequencedSet<T>>;
    /** Restores what `toJSON` wrote. O(n log n). */
    readonly fromJSON: <T extends UT = UT>(json: unknown) => SequencedSet<T>;
  }
}

/** Makes SequencedSets in the default context, and other contexts. */
export const SequencedSet: SequencedSet.Factories<unknown> & {
  /** A new context. */
  readonly createContext: <UT>(options?: SequencedSet.Options<UT>) => SequencedSetContext<UT>;
  /** The context that the other functions here use. */
  readonly defaultContext: <UT>() => SequencedSetContext<UT>;
} = /* @__PURE__ */ creatorsOf(/* @__PURE__ */ createSetContext<Any>(), createSetContext);

/** @internal */
export type Checked<T> = Implements<SequencedSet<T>, PersistentSequencedSet<T>>;
