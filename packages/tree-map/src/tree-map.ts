import {
  AbstractMap,
  announceSize,
  DATA_TYPE,
  forEachPair,
  groupInto,
  INBOX,
  readJSON,
  refuseReadonly,
  unwrapped,
  type NativeIterator,
} from '@relmap/core';
import type { KeyRange } from '@relmap/order';
import { announceValue, watchedValue } from './frameworks.js';
import { optionsOf, settingsOf, type TreeOptions } from './options.js';
import { addOrderedMembers } from './ordered.js';
import { Tree } from './tree.js';
import type { ReadonlyTreeMap, TreeLookups, TreeRemovals } from './types.js';
import { walk } from './walk.js';

const NAME = 'TreeMap';

/** A TreeMap finds and removes entries by their order. */
export interface TreeMap<K, V> extends TreeLookups<K, [K, V]>, TreeRemovals<K, [K, V]> {}

/**
 * A Map that keeps its keys in order. Of equal keys, the first one given stays. Its iterators are
 * live: whatever changes meanwhile, each goes on from the last key that it gave.
 *
 * @example
 * ```ts
 * const rates = new TreeMap([[100, 'bulk'], [0, 'free'], [10, 'small']]);
 * rates.floor(42); // => [10, 'small']
 * [...rates.values({ gte: 10 })]; // => ['small', 'bulk']
 * ```
 */
// eslint-disable-next-line @typescript-eslint/no-unsafe-declaration-merging -- `addOrderedMembers` adds those
export class TreeMap<K, V>
  extends AbstractMap<K, V, 'TreeMap'>
  implements Map<K, V>, ReadonlyTreeMap<K, V>
{
  /** @internal */
  declare readonly 'relmap.table': Tree<K>;
  /** @internal */
  declare 'relmap.size': number;

  /** Sets each of `entries` in turn. O(n log n), and for sorted entries one comparison each. */
  constructor(entries?: Iterable<readonly [K, V]> | null, options?: TreeOptions<K> | null) {
    super(new Tree(NAME, settingsOf(NAME, options)));
    forEachPair(NAME, entries ?? [], (key, value) => this.set(key, value));
  }

  /**
   * Groups `items` by the key that `by` gives each, as `Map.groupBy` does. End a tuple in `as const`,
   * or its type is an array's. O(n log n).
   */
  static groupBy<K, T>(
    items: Iterable<T>,
    by: (item: T, index: number) => K,
    options?: TreeOptions<K> | null,
  ): TreeMap<K, T[]> {
    return groupInto(new TreeMap<K, T[]>(null, options), items, by);
  }

  /** Restores what `toJSON` wrote. You can pass it to `map`. One comparison for each entry. */
  static fromJSON<K = unknown, V = unknown>(json: unknown): TreeMap<K, V>;
  /** Restores what `toJSON` wrote. The JSON does not record the order: pass it again. One comparison for each entry. */
  static fromJSON<K = unknown, V = unknown>(
    json: unknown,
    options?: TreeOptions<K> | null,
  ): TreeMap<K, V>;
  static fromJSON<K, V>(json: unknown, options?: TreeOptions<K> | null): TreeMap<K, V> {
    return new TreeMap(readJSON(NAME, json) as [K, V][], options);
  }

  /** Puts `value` at `key`. A key that the order cannot place gets a `TypeError`. O(log n). */
  set(key: K, value: V): this {
    const tree = this['relmap.table'];
    refuseReadonly(this);
    value = unwrapped(this, value);
    const position = tree.add(key, value);
    if (position < 0) announceSize(this);
    else if (!Object.is(tree.leaf.slots[position], value)) {
      tree.leaf.slots[position] = value;
      announceValue(this, position);
    }
    return this;
  }

  /** An independent copy in the same order, which shares the keys and values themselves. O(n). */
  clone(): TreeMap<K, V> {
    return new TreeMap(this, optionsOf(this['relmap.table'].settings));
  }

  /** Iterates over the keys in `range`. O(log n) to start. */
  keys(range?: KeyRange<K>): NativeIterator<K> {
    return walk(this, range, (position) => this['relmap.table'].keyAt(position));
  }

  /** Iterates over the values of the keys in `range`. O(log n) to start. */
  values(range?: KeyRange<K>): NativeIterator<V> {
    return walk(this, range, (position) => this['relmap.valueAt'](position));
  }

  /** Iterates over the `[key, value]` pairs in `range`. O(log n) to start. */
  entries(range?: KeyRange<K>): NativeIterator<[K, V]> {
    return walk(this, range, (position) => this['relmap.entryAt'](position));
  }

  /** @internal */
  'relmap.entryAt'(position: number): [K, V] {
    return [this['relmap.table'].keyAt(position), this['relmap.valueAt'](position)];
  }

  /** @internal */
  'relmap.valueAt'(position: number): V {
    return watchedValue(this, position) as V;
  }

  /** @internal */
  get 'relmap.signals'(): Map<unknown, unknown> {
    return (this['relmap.table'].signals ??= new Map());
  }

  /** @internal */
  get 'relmap.values'(): V[] {
    return this['relmap.table'].leaf.slots as V[];
  }

  /** @internal */
  set 'relmap.values'(_signal: V[]) {
    // See `announceValue`.
  }

  /** @internal */
  get 'relmap.inbox'(): unknown[] {
    return INBOX;
  }

  /** @internal */
  get [DATA_TYPE](): string {
    return NAME;
  }
}

addOrderedMembers(TreeMap);
