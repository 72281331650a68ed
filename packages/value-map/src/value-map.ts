import {
  AbstractMap,
  checkFunction,
  DATA_TYPE,
  forEachPair,
  groupInto,
  readJSON,
  readValue,
  setEntry,
  TABLE,
  updateEntry,
  type NativeIterator,
} from '@relmap/core';
import { HashTable } from './hash-table.js';
import { iterate } from './iterate.js';
import { factoryOptions, settingsOf, type ValueOptions } from './options.js';

const NAME = 'ValueMap';

/** As in a native Map. In V8, an empty array would reserve 17 places at its first value. */
const INITIAL_CAPACITY = 4;

/**
 * A Map whose keys compare by value. Of equal keys, the first one given stays.
 *
 * @example
 * ```ts
 * const board = new ValueMap<[number, number], string>();
 * board.set([0, 1], 'pawn').get([0, 1]); // => 'pawn'
 * ```
 */
export class ValueMap<K, V> extends AbstractMap<K, V, 'ValueMap'> implements Map<K, V> {
  /** @internal */
  declare readonly [TABLE]: HashTable<K>;

  /** Sets each of `entries` in turn. O(n). */
  constructor(entries?: Iterable<readonly [K, V]> | null, options?: ValueOptions<K> | null) {
    super(new HashTable(settingsOf(NAME, options), new Array(INITIAL_CAPACITY)));
    forEachPair(NAME, entries ?? [], (key, value) => this.set(key, value));
  }

  /**
   * Groups `items` by the key that `by` gives each, as `Map.groupBy` does. End a tuple in
   * `as const`, or its type is an array's. O(n).
   *
   * @example
   * ```ts
   * const groups = ValueMap.groupBy(['oak', 'ash'], (tree) => [tree[0], tree.length] as const);
   * groups.get(['o', 3]); // => ['oak']
   * ```
   */
  static groupBy<K, T>(
    items: Iterable<T>,
    by: (item: T, index: number) => K,
    options?: ValueOptions<K> | null,
  ): ValueMap<K, T[]> {
    return groupInto(new ValueMap<K, T[]>(null, options), items, by);
  }

  /** Restores what `toJSON` wrote. You can pass it to `map`. O(n). */
  static fromJSON<K = unknown, V = unknown>(json: unknown): ValueMap<K, V>;
  /** Restores what `toJSON` wrote. The JSON does not record the options: pass them again. O(n). */
  static fromJSON<K = unknown, V = unknown>(
    json: unknown,
    options?: ValueOptions<K> | null,
  ): ValueMap<K, V>;
  static fromJSON<K, V>(json: unknown, options?: ValueOptions<K> | null): ValueMap<K, V> {
    return new ValueMap(readJSON(NAME, json) as [K, V][], factoryOptions(NAME, options));
  }

  /** Puts `value` at `key`. */
  set(key: K, value: V): this {
    setEntry(this, key, value);
    return this;
  }

  /**
   * Sets `key` to `change(value, key)`, where `value` is `undefined` for an absent key. It searches
   * once, and does not call `get` or `set`. If `change` throws, the entry stays as it was.
   *
   * @example
   * ```ts
   * const votes = new ValueMap<[string, number], number>();
   * votes.update(['ada', 2026], (count = 0) => count + 1).get(['ada', 2026]); // => 1
   * ```
   */
  update(key: K, change: (value: V | undefined, key: K) => V): this {
    updateEntry(this, key, checkFunction(NAME, change));
    return this;
  }

  /** An independent copy with the same options, which shares the keys and the values. O(n). */
  clone(): ValueMap<K, V> {
    return new ValueMap(this, this[TABLE].settings as ValueOptions<K>);
  }

  /** Iterates over the keys, in insertion order. */
  keys(): NativeIterator<K> {
    return iterate(this, (position, table) => table.keyAt(position));
  }

  /** Iterates over the values, in insertion order. */
  values(): NativeIterator<V> {
    return iterate(this, (position) => readValue(this, position) as V);
  }

  /** Iterates over the `[key, value]` pairs, in insertion order. */
  entries(): NativeIterator<[K, V]> {
    return iterate(this, (position, table) => [
      table.keyAt(position),
      readValue(this, position) as V,
    ]);
  }

  /** @internal */
  get [DATA_TYPE](): string {
    return NAME;
  }
}
