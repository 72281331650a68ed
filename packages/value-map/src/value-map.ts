import {
  AbstractMap,
  announceSize,
  DATA_TYPE,
  forEachPair,
  groupInto,
  readJSON,
  refuseReadonly,
  type NativeIterator,
} from '@relmap/core';
import { HashTable } from './hash-table.js';
import { optionsOf, rulesOf, unlessKey, type ValueOptions } from './rules.js';

const NAME = 'ValueMap';

/** For values, as in a native Map. An empty array would take room for 17 with its first. */
const FIRST_ROOM = 4;

function iterate<K, V, T>(map: ValueMap<K, V>, read: (position: number) => T): NativeIterator<T> {
  return map['relmap.table'].iterate(() => map['relmap.size'], read);
}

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
  declare readonly 'relmap.table': HashTable<K>;
  /** @internal */
  declare 'relmap.size': number;

  /** Sets each of `entries` in turn. O(n). */
  constructor(entries?: Iterable<readonly [K, V]> | null, options?: ValueOptions<K> | null) {
    super(new HashTable(rulesOf(NAME, options), new Array(FIRST_ROOM)));
    forEachPair(NAME, entries ?? [], (key, value) => this.set(key, value));
  }

  /**
   * Groups `items` by the key that `by` gives each, as `Map.groupBy` does. End a tuple in `as const`,
   * or its type is an array's. O(n).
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
    return new ValueMap(readJSON(NAME, json) as [K, V][], unlessKey(options));
  }

  /** Puts `value` at `key`. */
  set(key: K, value: V): this {
    refuseReadonly(this);
    const position = this['relmap.table'].add(key);
    this['relmap.values'][position] = value;
    announceSize(this);
    return this;
  }

  /** An independent copy with the same options, which shares the keys and values themselves. O(n). */
  clone(): ValueMap<K, V> {
    return new ValueMap(this, optionsOf(this['relmap.table'].rules));
  }

  /** Iterates over the keys, in insertion order. */
  keys(): NativeIterator<K> {
    return iterate(this, (position) => this['relmap.table'].keyAt(position));
  }

  /** Iterates over the values, in insertion order. */
  values(): NativeIterator<V> {
    return iterate(this, (position) => this['relmap.values'][position]);
  }

  /** Iterates over the `[key, value]` pairs, in insertion order. */
  entries(): NativeIterator<[K, V]> {
    return iterate(this, (position) => [
      this['relmap.table'].keyAt(position),
      this['relmap.values'][position],
    ]);
  }

  /** @internal */
  'relmap.valueAt'(position: number): V {
    return this['relmap.values'][position];
  }

  /** @internal */
  get 'relmap.values'(): V[] {
    return this['relmap.table'].values as V[];
  }

  /** @internal */
  get [DATA_TYPE](): string {
    return NAME;
  }
}
