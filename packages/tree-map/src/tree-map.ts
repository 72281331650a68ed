// The class is a thin front for its `Tree`, which is in the hidden property `TABLE`. `AbstractMap`, from `core`,
// supplies the Map methods that need no order.
//
// Vue cannot see into the tree, so the methods reach it through `core`'s boundary. Behind Vue, `this` is a proxy:
// - `read` gives the tree through an accessor, and Vue subscribes the caller to that accessor.
// - `write` gives it without subscribing. After a key is added or removed, `announceKeys` assigns the accessor,
//   and Vue wakes its subscribers.
// - `readValue` also subscribes the caller to one value, and `setEntry` wakes just those when it replaces that value.
// The options never change, so they are read from `this[TABLE]` directly.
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
  type NativeIterator,
} from '@relmap/core';
import type { KeyBound, Order, PageQuery, RangeQuery } from '@relmap/order';
import type { Cursor } from './cursor.js';
import { iterate } from './iterate.js';
import { settingsOf, type TreeOptions } from './options.js';
import { countRange, endOfRange, entryOr, pop, readPage, removeRange } from './ordered.js';
import { Tree } from './tree.js';
import type { Otherwise, ReadonlyTreeMap, TreeLookups, TreeRemovals } from './types.js';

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
// eslint-disable-next-line @typescript-eslint/no-unsafe-declaration-merging -- the class implements every member
export class TreeMap<K, V>
  extends AbstractMap<K, V, 'TreeMap'>
  implements Map<K, V>, ReadonlyTreeMap<K, V>
{
  /** @internal */
  declare readonly [TABLE]: Tree<K>;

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
    setEntry(this, key, value);
    return this;
  }

  /**
   * Sets `key` to `change(value, key)`, where `value` is `undefined` for an absent key. It searches once, and does not
   * call `get` or `set`. If `change` throws, the entry stays as it was. O(log n).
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

  /** @internal The interface declares it as a property, which a subclass may redeclare as a field. */
  get comp(): Order<K> {
    return this[TABLE].settings.given;
  }

  /** The first entry, or `otherwise`. O(log n). */
  min<O = undefined>(otherwise?: Otherwise<O>): [K, V] | O {
    return entryOr(this, read(this).end(-1), otherwise);
  }

  /** The last entry, or `otherwise`. O(log n). */
  max<O = undefined>(otherwise?: Otherwise<O>): [K, V] | O {
    return entryOr(this, read(this).end(1), otherwise);
  }

  /** The last entry below `key`, or `otherwise`. O(log n). */
  lower<O = undefined>(key: KeyBound<K>, otherwise?: Otherwise<O>): [K, V] | O {
    return entryOr(this, read(this).locate(key)?.lower(), otherwise);
  }

  /** The last entry at or below `key`, or `otherwise`. O(log n). */
  floor<O = undefined>(key: KeyBound<K>, otherwise?: Otherwise<O>): [K, V] | O {
    return entryOr(this, read(this).locate(key)?.floor(), otherwise);
  }

  /** The first entry at or above `key`, or `otherwise`. O(log n). */
  ceiling<O = undefined>(key: KeyBound<K>, otherwise?: Otherwise<O>): [K, V] | O {
    return entryOr(this, read(this).locate(key)?.ceiling(), otherwise);
  }

  /** The first entry above `key`, or `otherwise`. O(log n). */
  higher<O = undefined>(key: KeyBound<K>, otherwise?: Otherwise<O>): [K, V] | O {
    return entryOr(this, read(this).locate(key)?.higher(), otherwise);
  }

  /** The entry at `index`, or `otherwise`. A negative index counts from the end. O(log n). */
  getAtIndex<O = undefined>(index: number, otherwise?: Otherwise<O>): [K, V] | O {
    return entryOr(this, read(this).at(index), otherwise);
  }

  /** The index of `key`, or -1. O(log n). */
  findIndex(key: K): number {
    return read(this).find(key)?.rank() ?? -1;
  }

  /** How many keys are below `key`, which need not be present. A key that has no order gets a `TypeError`. O(log n). */
  rank(key: KeyBound<K>): number {
    const tree = read(this);
    return tree.locate(key)?.rank() ?? tree.refuse(key);
  }

  /** The number of keys in `range`. O(log n). */
  count(range?: RangeQuery<K>): number {
    return countRange(read(this), range);
  }

  /** The first entry that `entries(range)` would give, if there is one. O(log n). */
  first(range?: RangeQuery<K>): [K, V] | undefined {
    return endOfRange(this, range, false);
  }

  /** The last entry that `entries(range)` would give, if there is one. O(log n). */
  last(range?: RangeQuery<K>): [K, V] | undefined {
    return endOfRange(this, range, true);
  }

  /** At most `limit` entries of a range, after skipping `offset` of them. O(log n + limit). */
  page(query: PageQuery<K>): [K, V][] {
    return readPage(this, query);
  }

  /** Removes and returns the first entry, if there is one. O(log n). */
  popMin(): [K, V] | undefined {
    return pop(this, -1);
  }

  /** Removes and returns the last entry, if there is one. O(log n). */
  popMax(): [K, V] | undefined {
    return pop(this, 1);
  }

  /** Removes the keys in `range`, which must have an end, and returns how many. O(log n) for each. */
  deleteRange(range: RangeQuery<K>): number {
    return removeRange(this, range);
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

  /** @internal */
  relmap$entryAt(cursor: Cursor<K>): [K, V] {
    return [cursor.key(), readValue(this, cursor) as V];
  }

  /** @internal */
  get [DATA_TYPE](): string {
    return NAME;
  }
}
