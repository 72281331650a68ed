import type { KnownNonEmpty } from '@relmap/immutable-core';
import type { KeyBound, OrderedQueries } from '@relmap/order';
import type { OptLazy } from '@relmap/stream';

/** The lookups by order and by position, among items `T` whose keys are `K`. */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- a program may augment it
export interface ItemLookups<K, T> extends OrderedQueries<K, T> {}

/**
 * A `KeyBound<K>`: a key, a short tuple, a `startOf` or an `endOf`. When TypeScript infers a type
 * from the method itself, it erases `Erased` to `unknown`, and this is then a plain `K`. Two
 * overloads would do that too, but could not be called on a union of two maps.
 */
export type NeighbourKey<K, Erased> = K | (unknown extends Erased ? never : KeyBound<K>);

/** The lookups by order and by position, which a SortedMap and its builder both have. */
export interface OrderedLookups<K, V> extends OrderedQueries<K, readonly [K, V]> {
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
  /** The key at `index`, or `otherwise`. A negative index counts from the end. O(log n). */
  getKeyAtIndex<O = undefined>(index: number, otherwise?: OptLazy<O>): K | O;
  /** The value at `index`, or `otherwise`. A negative index counts from the end. O(log n). */
  getValueAtIndex<O = undefined>(index: number, otherwise?: OptLazy<O>): V | O;
  /** The index of `key`, or -1. O(log n). */
  findIndex(key: K): number;
  /** The last entry below `key`, or `otherwise`. O(log n). */
  lower<O = undefined, Erased = never>(
    key: NeighbourKey<K, Erased>,
    otherwise?: OptLazy<O>,
  ): readonly [K, V] | O;
  /** The last entry at or below `key`, or `otherwise`. O(log n). */
  floor<O = undefined, Erased = never>(
    key: NeighbourKey<K, Erased>,
    otherwise?: OptLazy<O>,
  ): readonly [K, V] | O;
  /** The first entry at or above `key`, or `otherwise`. O(log n). */
  ceiling<O = undefined, Erased = never>(
    key: NeighbourKey<K, Erased>,
    otherwise?: OptLazy<O>,
  ): readonly [K, V] | O;
  /** The first entry above `key`, or `otherwise`. O(log n). */
  higher<O = undefined, Erased = never>(
    key: NeighbourKey<K, Erased>,
    otherwise?: OptLazy<O>,
  ): readonly [K, V] | O;
}
