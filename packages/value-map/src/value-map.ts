import {
  checkFunction,
  checkIterable,
  DATA_TYPE,
  forEachPair,
  INSPECT,
  inspectEntries,
  normalizeKey,
  readJSON,
  withThis,
  type CollectionJSON,
  type InspectArguments,
  type NativeIterator,
} from '@relmap/core';
import {
  announce,
  install,
  SIZE,
  TABLE,
  VALUES,
  VALUES_GETTER,
  watchedFind,
} from './frameworks.js';
import { KeyTable } from './key-table.js';
import { optionsOf, rulesOf, unlessKey, type ValueOptions } from './rules.js';

const NAME = 'ValueMap';

/** For values, as in a native Map. An empty array would take room for 17 with its first. */
const FIRST_ROOM = 4;

const CONTENTS_ACCESSORS: PropertyDescriptor & ThisType<ValueMap<unknown, unknown>> = {
  enumerable: true,
  get() {
    return new Map(this);
  },
  set(entries: Map<unknown, unknown>) {
    this.clear();
    for (const [key, value] of entries) this.set(key, value);
  },
};

function iterate<K, V, T>(map: ValueMap<K, V>, read: (position: number) => T): NativeIterator<T> {
  return map[TABLE].iterate(() => map[SIZE], read);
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
  /** @internal */
  declare readonly [TABLE]: KeyTable<K>;
  /** @internal */
  declare [SIZE]: number;
  /** @internal The value at each of the table's positions. */
  declare private readonly [VALUES]: (V | undefined)[];

  /** Sets each of `entries` in turn. O(n). */
  constructor(entries?: Iterable<readonly [K, V]> | null, options?: ValueOptions<K> | null) {
    install(this, new KeyTable(rulesOf(NAME, options), new Array(FIRST_ROOM)), CONTENTS_ACCESSORS);
    Object.defineProperty(this, VALUES, VALUES_GETTER);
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
    checkFunction(NAME, by);
    const groups = new ValueMap<K, T[]>(null, options);
    let index = 0;
    for (const item of checkIterable(NAME, items)) {
      groups.getOrInsertComputed(by(item, index++), () => []).push(item);
    }
    return groups;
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

  /** The number of entries. */
  get size(): number {
    return this[SIZE];
  }

  /** The value of `key`, or `undefined`. */
  get(key: K): V | undefined {
    const position = watchedFind(this, key);
    return position < 0 ? undefined : this[VALUES][position];
  }

  /** Whether `key` is present. */
  has(key: K): boolean {
    return watchedFind(this, key) >= 0;
  }

  /** Puts `value` at `key`. */
  set(key: K, value: V): this {
    const position = this[TABLE].add(key);
    this[VALUES][position] = value;
    announce(this);
    return this;
  }

  /** Returns the value of `key`. If it is absent, first adds `value`. */
  getOrInsert(key: K, value: V): V {
    return this.getOrInsertComputed(key, () => value);
  }

  /** Returns the value of `key`. If it is absent, first adds `create(key)`. */
  getOrInsertComputed(key: K, create: (key: K) => V): V {
    checkFunction(NAME, create);
    const position = watchedFind(this, key);
    // A new value is read back, since a framework may have wrapped it.
    return (
      position < 0 ? this.set(key, create(normalizeKey(key))).get(key) : this[VALUES][position]
    ) as V;
  }

  /** Removes `key`. Returns whether it was present. */
  delete(key: K): boolean {
    const wasPresent = this[TABLE].remove(key);
    if (wasPresent) announce(this);
    return wasPresent;
  }

  /** Removes every entry. */
  clear(): void {
    this[TABLE].clear();
    announce(this);
  }

  /** An independent copy with the same options, which shares the keys and values themselves. O(n). */
  clone(): ValueMap<K, V> {
    return new ValueMap(this, optionsOf(this[TABLE].rules));
  }

  /** Iterates over the keys, in insertion order. */
  keys(): NativeIterator<K> {
    return iterate(this, (position) => this[TABLE].keyAt(position));
  }

  /** Iterates over the values, in insertion order. */
  values(): NativeIterator<V> {
    return iterate(this, (position) => this[VALUES][position] as V);
  }

  /** Iterates over the `[key, value]` pairs, in insertion order. */
  entries(): NativeIterator<[K, V]> {
    return iterate(this, (position) => [this[TABLE].keyAt(position), this[VALUES][position] as V]);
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
    return { dataType: NAME, value: Array.from(this) };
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
}
