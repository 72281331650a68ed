import {
  AbstractSet,
  DATA_TYPE,
  forEachItem,
  mapIterator,
  readJSON,
  type NativeIterator,
  type SetLike,
} from '@relmap/core';
import type { KeyRange } from '@relmap/order';
import { optionsOf, settingsOf, type TreeOptions } from './options.js';
import { addOrderedMembers } from './ordered.js';
import { Tree } from './tree.js';
import type { ReadonlyTreeSet, TreeLookups, TreeRemovals } from './types.js';
import { walk } from './walk.js';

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
 * A Set that keeps its items in order, as a `TreeMap` keeps its keys. The set methods compare as this
 * set does, even if the other is a native Set, and their results keep its order.
 *
 * @example
 * ```ts
 * const words = new TreeSet(['pine', 'oak', 'pear']);
 * [...words.values({ prefix: 'p' })]; // => ['pear', 'pine']
 * ```
 */
// eslint-disable-next-line @typescript-eslint/no-unsafe-declaration-merging -- it inherits those, or `addOrderedMembers` adds them
export class TreeSet<T> extends AbstractSet<T, 'TreeSet'> implements Set<T>, ReadonlyTreeSet<T> {
  /** @internal */
  declare readonly 'relmap.table': Tree<T>;
  /** @internal */
  declare 'relmap.size': number;

  /** Adds each of `items` in turn. O(n log n), and for sorted items one comparison each. */
  constructor(items?: Iterable<T> | null, options?: TreeOptions<T> | null) {
    super(new Tree(NAME, settingsOf(NAME, options)));
    forEachItem(NAME, items ?? [], (item) => this.add(item));
  }

  /** Restores what `toJSON` wrote. You can pass it to `map`. One comparison for each item. */
  static fromJSON<T = unknown>(json: unknown): TreeSet<T>;
  /** Restores what `toJSON` wrote. The JSON does not record the order: pass it again. One comparison for each item. */
  static fromJSON<T = unknown>(json: unknown, options?: TreeOptions<T> | null): TreeSet<T>;
  static fromJSON<T>(json: unknown, options?: TreeOptions<T> | null): TreeSet<T> {
    return new TreeSet(readJSON(NAME, json) as T[], options);
  }

  /** An independent copy in the same order, which shares the items themselves. O(n). */
  clone(): TreeSet<T> {
    return this['relmap.alike'](this);
  }

  /** Iterates over the items in `range`. O(log n) to start. */
  override values(range?: KeyRange<T>): NativeIterator<T> {
    return this['relmap.items'](range);
  }

  /** Iterates over the items in `range`. O(log n) to start. */
  override keys(range?: KeyRange<T>): NativeIterator<T> {
    return this.values(range);
  }

  /** Iterates over an `[item, item]` pair for each item in `range`, as Set does. O(log n) to start. */
  override entries(range?: KeyRange<T>): NativeIterator<[T, T]> {
    return mapIterator(this.values(range), (item): [T, T] => [item, item]);
  }

  /** @internal */
  'relmap.items'(range?: KeyRange<T>): NativeIterator<T> {
    return walk(this, range, (position) => this['relmap.entryAt'](position));
  }

  /** @internal */
  'relmap.entryAt'(position: number): T {
    return this['relmap.table'].keyAt(position);
  }

  /** @internal */
  'relmap.alike'<U>(items: Iterable<U>): TreeSet<U> {
    return new TreeSet(items, optionsOf(this['relmap.table'].settings));
  }

  /** @internal */
  get [DATA_TYPE](): string {
    return NAME;
  }
}

addOrderedMembers(TreeSet);
