import { checkFunction, forEachItem } from '../base/check.js';
import { INSPECT, inspectEntries, type InspectArguments } from '../base/inspect.js';
import type { NativeIterator } from '../base/iterator.js';
import { DATA_TYPE, HAS_KEYED_ENTRIES, type CollectionJSON } from '../base/json.js';
import { normalizeKey } from '../base/normalize-key.js';
import { withThis } from '../base/with-this.js';
import type { KeyTable } from '../deprecated/key-table.js';
import { read, readValue, TABLE, WatchedValues } from '../frameworks/boundary.js';
import { attachTable, clearTable, findKey, removeKey } from './operations.js';
import type { MapTable } from './table.js';

const VALUE_AT = 'relmap.valueAt';

const CONTENTS_ACCESSORS: PropertyDescriptor & ThisType<AbstractMap<unknown, unknown, string>> = {
  enumerable: true,
  get() {
    return new Map(this);
  },
  set(entries: Map<unknown, unknown>) {
    this.clear();
    for (const [key, value] of entries) this.set(key, value);
  },
};

/**
 * What ValueMap and TreeMap have in common: a Map over a table. Only relmap's own packages
 * can extend it, since the members that a subclass supplies are internal.
 * Each lookup and change costs what one in the table does.
 */
export abstract class AbstractMap<
  K,
  V,
  Name extends string,
> extends (WatchedValues as new () => object) {
  /** @internal */
  declare readonly [TABLE]: MapTable<K>;

  /** Starts with what `table` holds. */
  constructor(table: KeyTable<K>);
  /** @internal */
  constructor(table: MapTable<K>);
  constructor(table: object) {
    super();
    attachTable(this, table, CONTENTS_ACCESSORS);
  }

  /** @internal */
  abstract get [DATA_TYPE](): string;

  /** Puts `value` at `key`. */
  abstract set(key: K, value: V): this;

  /** Iterates over the `[key, value]` pairs. */
  abstract entries(): NativeIterator<[K, V]>;

  /** The number of entries. */
  get size(): number {
    return read(this).size;
  }

  /** The value of `key`, or `undefined`. O(log n) in a TreeMap. */
  get(key: K): V | undefined {
    const cursor = findKey(this, key);
    return cursor === undefined ? undefined : this[VALUE_AT](cursor);
  }

  /** Whether `key` is present. O(log n) in a TreeMap. */
  has(key: K): boolean {
    return findKey(this, key) !== undefined;
  }

  /** Returns the value of `key`. If it is absent, first adds `value`. O(log n) in a TreeMap. */
  getOrInsert(key: K, value: V): V {
    return this.getOrInsertComputed(key, () => value);
  }

  /** Returns the value of `key`, first adding `create(key)` if absent. O(log n) in a TreeMap. */
  getOrInsertComputed(key: K, create: (key: K) => V): V {
    checkFunction(this[DATA_TYPE], create);
    const cursor = findKey(this, key);
    if (cursor !== undefined) return this[VALUE_AT](cursor);
    // The new value is read back with `get`, so that Vue wraps and tracks it like any other value.
    return this.set(key, create(normalizeKey(key))).get(key) as V;
  }

  /** Removes `key`. Returns whether it was present. O(log n) in a TreeMap. */
  delete(key: K): boolean {
    return removeKey(this, key);
  }

  /** Removes every entry. */
  clear(): void {
    clearTable(this);
  }

  /** Iterates over the `[key, value]` pairs. */
  [Symbol.iterator](): NativeIterator<[K, V]> {
    return this.entries();
  }

  /** Calls `callback(value, key, map)` for each entry. O(n). */
  forEach(callback: (value: V, key: K, map: this) => void, thisArg?: unknown): void {
    const visit = withThis(checkFunction(this[DATA_TYPE], callback), thisArg);
    for (const entry of this) visit(entry[1], entry[0], this);
  }

  /** The entries, in the form that `fromJSON` reads. O(n). */
  toJSON(): CollectionJSON<Name, [K, V]> {
    return { dataType: this[DATA_TYPE] as Name, value: Array.from(this) };
  }

  /** The `Map` type needs a tag, and Vue makes a class reactive only if its tag is `'Object'`. */
  get [Symbol.toStringTag](): string {
    return 'Object';
  }

  /** @internal A subclass over a `KeyTable` overrides this. */
  [VALUE_AT](cursor: unknown): V {
    return readValue(this, cursor) as V;
  }

  /** @internal */
  get [HAS_KEYED_ENTRIES](): boolean {
    return true;
  }

  /** @internal */
  [INSPECT](...args: InspectArguments): string {
    return inspectEntries(this[DATA_TYPE], this, '=>', args);
  }
}

/** Adds each of `items` to the array in `groups` at the key that `by` gives. O(items). */
export function groupInto<K, T, Groups extends AbstractMap<K, T[], string>>(
  groups: Groups,
  items: Iterable<T>,
  by: (item: T, index: number) => K,
): Groups {
  checkFunction(groups[DATA_TYPE], by);
  forEachItem(groups[DATA_TYPE], items, (item, index) => {
    groups.getOrInsertComputed(by(item, index), () => []).push(item);
  });
  return groups;
}
