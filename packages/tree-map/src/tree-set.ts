import {
  AbstractSet,
  CREATE_SIMILAR,
  DATA_TYPE,
  forEachItem,
  mapIterator,
  read,
  readJSON,
  STORED_ITEMS,
  TABLE,
  type NativeIterator,
  type SetLike,
} from '@relmap/core';
import type { Order, RangeQuery } from '@relmap/order';
import type { Cursor } from './cursor.js';
import { iterate } from './iterate.js';
import { settingsOf, type TreeOptions } from './options.js';
import { withTreeMethods } from './ordered.js';
import { Tree } from './tree.js';
import type { ReadonlyTreeSet, TreeLookups, TreeRemovals } from './types.js';

const NAME = 'TreeSet';

/** A TreeSet finds and removes items by their order, and its set methods give TreeSets. */
export interface TreeSet<T> extends TreeLookups<T, T>, TreeRemovals<T, T> {
  /** A new set of the items in either. O(n + m log n). */
  union<U>(other: SetLike<U>): TreeSet<T | U>;
  /** A new set of our items that are in both. O(m log n), or less if both have one order. */
  intersection<U>(other: SetLike<U>): TreeSet<T & U>;
  /** A new set of the items that `other` lacks. O(n + m log n). */
  difference<U>(other: SetLike<U>): TreeSet<T>;
  /** A new set of the items that are in just one of the two. O(n + m log n). */
  symmetricDifference<U>(other: SetLike<U>): TreeSet<T | U>;
}

/**
 * A Set that keeps its items in order, as a `TreeMap` keeps its keys. The set methods compare as
 * this set does, even if the other is a native Set, and their results keep its order.
 *
 * @example
 * ```ts
 * const words = new TreeSet(['pine', 'oak', 'pear']);
 * [...words.values({ prefix: 'p' })]; // => ['pear', 'pine']
 * ```
 */
// eslint-disable-next-line @typescript-eslint/no-unsafe-declaration-merging -- see `withTreeMethods`
export class TreeSet<T>
  extends withTreeMethods(AbstractSet)<T, 'TreeSet'>
  implements Set<T>, ReadonlyTreeSet<T>
{
  /** @internal */
  declare readonly [TABLE]: Tree<T>;

  /** Adds each of `items` in turn. O(n log n), and for sorted items one comparison each. */
  constructor(items?: Iterable<T> | null, options?: TreeOptions<T> | null) {
    super(new Tree(NAME, settingsOf(NAME, options)));
    forEachItem(NAME, items ?? [], (item) => this.add(item));
  }

  /** Restores what `toJSON` wrote. You can pass it to `map`. One comparison for each item. */
  static fromJSON<T = unknown>(json: unknown): TreeSet<T>;
  /** Restores what `toJSON` wrote. The JSON does not record the order: pass it again. O(n). */
  static fromJSON<T = unknown>(json: unknown, options?: TreeOptions<T> | null): TreeSet<T>;
  static fromJSON<T>(json: unknown, options?: TreeOptions<T> | null): TreeSet<T> {
    return new TreeSet(readJSON(NAME, json) as T[], options);
  }

  /** @internal The interface declares a property, so that a subclass may have a field `comp`. */
  get comp(): Order<T> {
    return this[TABLE].settings.given;
  }

  /** The index of `key`, or -1. O(log n). */
  findIndex(key: T): number {
    return read(this).find(key)?.rank() ?? -1;
  }

  /** An independent copy in the same order, which shares the items themselves. O(n). */
  clone(): TreeSet<T> {
    return this[CREATE_SIMILAR](this);
  }

  /** Iterates over the items in `range`. O(log n) to start. */
  override values(range?: RangeQuery<T>): NativeIterator<T> {
    return this[STORED_ITEMS](range);
  }

  /** Iterates over the items in `range`. O(log n) to start. */
  override keys(range?: RangeQuery<T>): NativeIterator<T> {
    return this.values(range);
  }

  /** Iterates over `[item, item]` for each item in `range`, as Set does. O(log n) to start. */
  override entries(range?: RangeQuery<T>): NativeIterator<[T, T]> {
    return mapIterator(this.values(range), (item): [T, T] => [item, item]);
  }

  /** @internal */
  [STORED_ITEMS](range?: RangeQuery<T>): NativeIterator<T> {
    return iterate(this, range, 'key');
  }

  /** @internal */
  relmap$read(cursor: Cursor<T>): T {
    return cursor.key();
  }

  /** @internal */
  [CREATE_SIMILAR]<U>(items: Iterable<U>): TreeSet<U> {
    return new TreeSet(items, this[TABLE].settings as TreeOptions<unknown>);
  }

  /** @internal */
  get [DATA_TYPE](): string {
    return NAME;
  }
}
