// A TreeMap keeps its entries in a `Tree`. It inherits the Map methods from `AbstractMap`, and the
// queries and removals by order from `withTreeMethods`.
import {
  AbstractMap,
  checkFunction,
  DATA_TYPE,
  forEachPair,
  groupInto,
  read,
  readJSON,
  readValue,
  setEntry,
  TABLE,
  updateEntry,
  withThis,
  type NativeIterator,
} from '@relmap/core';
import type { Order, RangeQuery } from '@relmap/order';
import type { Cursor } from './cursor.js';
import { attachEditSignal } from './edit-signal.js';
import { forEachEntry, iterate } from './iterate.js';
import { loadAscending } from './load.js';
import { settingsOf, type TreeOptions } from './options.js';
import { withTreeMethods } from './ordered.js';
import { Tree } from './tree.js';
import type { ReadonlyTreeMap, TreeLookups, TreeRemovals } from './types.js';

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
// eslint-disable-next-line @typescript-eslint/no-unsafe-declaration-merging -- see `withTreeMethods`
export class TreeMap<K, V>
  extends withTreeMethods(AbstractMap)<K, V, 'TreeMap'>
  implements Map<K, V>, ReadonlyTreeMap<K, V>
{
  /** @internal */
  declare readonly [TABLE]: Tree<K>;

  /** Sets each of `entries` in turn. O(n log n), and for sorted entries one comparison each. */
  constructor(entries?: Iterable<readonly [K, V]> | null, options?: TreeOptions<K> | null) {
    super(new Tree(NAME, settingsOf(NAME, options)));
    attachEditSignal(this);
    // A subclass's own `set` must get every entry.
    if (this.set === TreeMap.prototype.set) loadAscending(this[TABLE], entries);
    const loaded = this[TABLE].size;
    if (loaded > 0 && loaded === (entries as unknown[]).length) return;
    forEachPair(NAME, entries ?? [], (key, value, index) => index < loaded || this.set(key, value));
  }

  /**
   * Groups `items` by the key that `by` gives each, as `Map.groupBy` does. End a tuple in
   * `as const`, or its type is an array's. O(n log n).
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
  /** Restores what `toJSON` wrote. The JSON does not record the order: pass it again. O(n). */
  static fromJSON<K = unknown, V = unknown>(
    json: unknown,
    options?: TreeOptions<K> | null,
  ): TreeMap<K, V>;
  static fromJSON<K, V>(json: unknown, options?: TreeOptions<K> | null): TreeMap<K, V> {
    return new TreeMap(readJSON(NAME, json) as [K, V][], options);
  }

  /** Puts `value` at `key`. A key that the order cannot place gets a `TypeError`. O(log n). */
  set(key: K, value: V): this {
    setEntry(this, key, value);
    return this;
  }

  /**
   * Sets `key` to `change(value, key)`, where `value` is `undefined` for an absent key. It searches
   * once, and does not call `get` or `set`. If `change` throws, the entry stays as it was.
   * O(log n).
   *
   * @example
   * ```ts
   * const votes = new TreeMap<[string, number], number>();
   * votes.update(['ada', 2026], (count = 0) => count + 1).get(['ada', 2026]); // => 1
   * ```
   */
  update(key: K, change: (value: V | undefined, key: K) => V): this {
    updateEntry(this, key, checkFunction(NAME, change));
    return this;
  }

  /** @internal The interface declares a property, so that a subclass may have a field `comp`. */
  get comp(): Order<K> {
    return this[TABLE].settings.given;
  }

  /** The index of `key`, or -1. O(log n). */
  findIndex(key: K): number {
    return read(this).find(key)?.rank() ?? -1;
  }

  /** An independent copy in the same order, which shares the keys and values themselves. O(n). */
  clone(): TreeMap<K, V> {
    return new TreeMap(this, this[TABLE].settings);
  }

  /** Iterates over the keys in `range`. O(log n) to start. */
  keys(range?: RangeQuery<K>): NativeIterator<K> {
    return iterate(this, range, 'key');
  }

  /** Iterates over the values of the keys in `range`. O(log n) to start. */
  values(range?: RangeQuery<K>): NativeIterator<V> {
    return iterate(this, range, 'value');
  }

  /** Iterates over the `[key, value]` pairs in `range`. O(log n) to start. */
  entries(range?: RangeQuery<K>): NativeIterator<[K, V]> {
    return iterate(this, range, 'entry');
  }

  /** Calls `callback(value, key, map)` for each entry. O(n). */
  override forEach(callback: (value: V, key: K, map: this) => void, thisArg?: unknown): void {
    const own = TreeMap.prototype;
    // A subclass's own iterator decides what the entries are.
    if (this.entries !== own.entries || this[Symbol.iterator] !== own[Symbol.iterator])
      super.forEach(callback, thisArg);
    else forEachEntry<K, this>(this, withThis(checkFunction(NAME, callback), thisArg));
  }

  /** @internal */
  relmap$read(cursor: Cursor<K>): [K, V] {
    return [cursor.key(), readValue(this, cursor) as V];
  }

  /**
   * @internal An IndexedMap calls this around a change inside the group of `key`, which a Summary
   * could not see. It sets the group again, and adds that write to the IndexedMap's undo log.
   */
  relmap$noteChange(key: K, log: unknown[]): void {
    const group = this[TABLE].isSummarised && this.get(key);
    if (!group) return;
    log.push(this, key, group);
    this.set(key, group);
  }

  /** @internal */
  get [DATA_TYPE](): string {
    return NAME;
  }
}
