import {
  checkFunction,
  checkIterable,
  DATA_TYPE,
  forEachPair,
  hide,
  INSPECT,
  inspectEntries,
  normalizeKey,
  readJSON,
  withThis,
  type CollectionJSON,
  type InspectArguments,
  type NativeIterator,
} from '@relmap/core';
import { KeyTable } from './key-table.js';
import { rulesOf, type ValueOptions } from './rules.js';

const NAME = 'ValueMap';

function listContents(this: ValueMap<unknown, unknown>): Map<unknown, unknown> {
  return new Map(this);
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
export class ValueMap<K, V> implements Map<K, V> {
  declare private readonly table: KeyTable<K>;
  /** The value at each of the table's positions. */
  declare private held: (V | undefined)[];
  /** The table's size. Frameworks cannot see into the table, so every read starts here. */
  private count = 0;

  /** Sets each of `entries` in turn. O(n). */
  constructor(entries?: Iterable<readonly [K, V]> | null, options?: ValueOptions<K> | null) {
    // The table depends on the seed and on history, so deep equality gets the contents instead.
    hide(this, 'table', new KeyTable(NAME, rulesOf(NAME, options)));
    hide(this, 'held', []);
    Object.defineProperty(this, 'contents', { get: listContents, enumerable: true });
    forEachPair(NAME, entries ?? [], (key, value) => this.set(key, value));
  }

  /** Groups `items` by the key that `by` gives each, as `Map.groupBy` does. O(n). */
  static groupBy<K, T>(
    items: Iterable<T>,
    by: (item: T, index: number) => K,
    options?: ValueOptions<K> | null,
  ): ValueMap<K, T[]> {
    checkFunction(NAME, by);
    const groups = new ValueMap<K, T[]>(null, options);
    let index = 0;
    for (const item of checkIterable(NAME, items)) {
      groups.getOrInsertComputed(by(item, index++), () => []).push(item);
    }
    return groups;
  }

  /** Restores what `toJSON` wrote. The JSON does not record the options: pass them again. O(n). */
  static fromJSON<K = unknown, V = unknown>(
    json: unknown,
    options?: ValueOptions<K> | null,
  ): ValueMap<K, V> {
    return new ValueMap(readJSON(NAME, json) as [K, V][], options);
  }

  /** The number of entries. */
  get size(): number {
    return this.count;
  }

  /** The value of `key`, or `undefined`. */
  get(key: K): V | undefined {
    const position = this.find(key);
    return position < 0 ? undefined : this.held[position];
  }

  /** Whether `key` is present. */
  has(key: K): boolean {
    return this.find(key) >= 0;
  }

  /** Puts `value` at `key`. */
  set(key: K, value: V): this {
    this.held[this.table.add(key)] = value;
    this.count = this.table.size;
    return this;
  }

  /** Returns the value of `key`. If it is absent, first adds `value`. */
  getOrInsert(key: K, value: V): V {
    return this.getOrInsertComputed(key, () => value);
  }

  /** Returns the value of `key`. If it is absent, first adds `create(key)`. */
  getOrInsertComputed(key: K, create: (key: K) => V): V {
    checkFunction(NAME, create);
    const position = this.find(key);
    // A new value is read back, since a framework may have wrapped it.
    return (
      position < 0 ? this.set(key, create(normalizeKey(key))).get(key) : this.held[position]
    ) as V;
  }

  /** Removes `key`. Returns whether it was present. */
  delete(key: K): boolean {
    const { table } = this;
    const position = table.remove(key);
    if (position < 0) return false;
    if (table.isSparse) {
      const kept = this.held.filter((_value, at) => table.holds(at));
      table.compact();
      this.held = kept;
    } else {
      this.held[position] = undefined;
    }
    this.count = table.size;
    return true;
  }

  /** Removes every entry. */
  clear(): void {
    this.table.clear();
    this.held = [];
    this.count = 0;
  }

  /** An independent copy with the same options, which shares the keys and values themselves. O(n). */
  clone(): ValueMap<K, V> {
    const copy = new ValueMap<K, V>();
    hide(copy, 'table', new KeyTable(NAME, this.table.rules));
    for (const [key, value] of this) copy.set(key, value);
    return copy;
  }

  /** Iterates over the keys, in insertion order. */
  keys(): NativeIterator<K> {
    return this.iterate((position) => this.table.keyAt(position));
  }

  /** Iterates over the values, in insertion order. */
  values(): NativeIterator<V> {
    return this.iterate((position) => this.held[position] as V);
  }

  /** Iterates over the `[key, value]` pairs, in insertion order. */
  entries(): NativeIterator<[K, V]> {
    return this.iterate((position) => [this.table.keyAt(position), this.held[position] as V]);
  }

  /** Iterates over the `[key, value]` pairs, in insertion order. */
  [Symbol.iterator](): NativeIterator<[K, V]> {
    return this.entries();
  }

  /** Calls `callback(value, key, map)` for each entry. O(n). */
  forEach(callback: (value: V, key: K, map: this) => void, thisArg?: unknown): void {
    const visit = withThis(checkFunction(NAME, callback), thisArg);
    for (const [key, value] of this) visit(value, key, this);
  }

  /** The entries, in the form that `fromJSON` reads. O(n). */
  toJSON(): CollectionJSON<'ValueMap', [K, V]> {
    return { dataType: NAME, value: [...this] };
  }

  /** The `Map` type needs a tag, and Vue makes a class reactive only if its tag is `'Object'`. */
  get [Symbol.toStringTag](): string {
    return 'Object';
  }

  /** @internal */
  get [DATA_TYPE](): string {
    return NAME;
  }

  /** @internal */
  [INSPECT](...args: InspectArguments): string {
    return inspectEntries(NAME, this, '=>', args);
  }

  /** @internal The key that is held in place of `key`, or `key` if there is none. */
  storedKey(key: K): K {
    const position = this.find(key);
    return position < 0 ? normalizeKey(key) : this.table.keyAt(position);
  }

  private find(key: K): number {
    const position = this.table.find(key);
    return this.count === 0 ? -1 : position;
  }

  private iterate<T>(read: (position: number) => T): NativeIterator<T> {
    return this.table.iterate(() => this.count, read);
  }
}
