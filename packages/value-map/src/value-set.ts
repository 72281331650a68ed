import {
  checkFunction,
  checkIterable,
  DATA_TYPE,
  hide,
  INSPECT,
  inspectEntries,
  mapIterator,
  readJSON,
  withThis,
  type CollectionJSON,
  type InspectArguments,
  type NativeIterator,
} from '@relmap/core';
import { KeyTable } from './key-table.js';
import { rulesOf, type ValueOptions } from './rules.js';

const NAME = 'ValueSet';

/** What the set methods take, as the native ones do: a Set, a Map, or the like. */
export interface SetLike<T> {
  /** The number of items. */
  readonly size: number;
  /** Whether `value` is present. */
  has(value: T): boolean;
  /** Iterates over the items. */
  keys(): Iterator<T>;
}

function itemsOf<T>(other: SetLike<T>): Iterable<T> {
  const { size, has, keys } = Object(other) as Record<string, unknown>;
  if (!(Number(size) >= 0) || typeof has !== 'function' || typeof keys !== 'function') {
    throw new TypeError(`${NAME}: the other set is not { size, has, keys }`);
  }
  return { [Symbol.iterator]: () => other.keys() };
}

function listContents(this: ValueSet<unknown>): Set<unknown> {
  return new Set(this);
}

/**
 * A Set whose items compare by value. Of equal items, the first one given stays. The set methods
 * compare as this set does, even if the other is a native Set, and their results keep its options.
 *
 * @example
 * ```ts
 * const visited = new ValueSet([[0, 0], [0, 1], [0, 0]]);
 * visited.size; // => 2
 * ```
 */
export class ValueSet<T> implements Set<T> {
  declare private readonly table: KeyTable<T>;
  /** The table's size. Frameworks cannot see into the table, so every read starts here. */
  private count = 0;

  /** Adds each of `items` in turn. O(n). */
  constructor(items?: Iterable<T> | null, options?: ValueOptions<T> | null) {
    // The table depends on the seed and on history, so deep equality gets the contents instead.
    hide(this, 'table', new KeyTable(NAME, rulesOf(NAME, options)));
    Object.defineProperty(this, 'contents', { get: listContents, enumerable: true });
    for (const item of checkIterable(NAME, items ?? [])) this.add(item);
  }

  /** Restores what `toJSON` wrote. The JSON does not record the options: pass them again. O(n). */
  static fromJSON<T = unknown>(json: unknown, options?: ValueOptions<T> | null): ValueSet<T> {
    return new ValueSet(readJSON(NAME, json) as T[], options);
  }

  /** The number of items. */
  get size(): number {
    return this.count;
  }

  /** Whether `item` is present. */
  has(item: T): boolean {
    const position = this.table.find(item);
    return this.count > 0 && position >= 0;
  }

  /** Adds `item`, unless an equal one is present. */
  add(item: T): this {
    this.table.add(item);
    this.count = this.table.size;
    return this;
  }

  /** Removes `item`. Returns whether it was present. */
  delete(item: T): boolean {
    const { table } = this;
    const wasPresent = table.remove(item) >= 0;
    if (table.isSparse) table.compact();
    this.count = table.size;
    return wasPresent;
  }

  /** Removes every item. */
  clear(): void {
    this.table.clear();
    this.count = 0;
  }

  /** A new set of the items in either. O(n + m). */
  union<U>(other: SetLike<U>): ValueSet<T | U> {
    const result = this.alike<T | U>(this);
    for (const item of itemsOf(other)) result.add(item);
    return result;
  }

  /** A new set of our items that are in both. O(m), or O(the smaller) if both compare alike. */
  intersection<U>(other: SetLike<U>): ValueSet<T & U> {
    return this.alike(this.sharedWith(other) as Iterable<T & U>);
  }

  /** A new set of the items that `other` lacks. O(n + m). */
  difference<U>(other: SetLike<U>): ValueSet<T> {
    const result = this.clone();
    for (const item of this.sharedWith(other)) result.delete(item);
    return result;
  }

  /** A new set of the items that are in just one of the two. O(n + m). */
  symmetricDifference<U>(other: SetLike<U>): ValueSet<T | U> {
    const result = this.alike<T | U>(this);
    for (const item of itemsOf<T | U>(other)) {
      if (this.has(item as T)) result.delete(item);
      else result.add(item);
    }
    return result;
  }

  /** Whether `other` has every item of this set. It costs as `intersection` does. */
  isSubsetOf(other: SetLike<unknown>): boolean {
    return this.intersection(other).size === this.size;
  }

  /** Whether this set has every item of `other`. O(m). */
  isSupersetOf(other: SetLike<unknown>): boolean {
    for (const item of itemsOf(other)) if (!this.has(item as T)) return false;
    return true;
  }

  /** Whether the two have no item in common. It costs as `intersection` does. */
  isDisjointFrom(other: SetLike<unknown>): boolean {
    const common = this.sharedWith(other);
    const isDisjoint = !!common.next().done;
    common.return();
    return isDisjoint;
  }

  /** An independent copy with the same options, which shares the items themselves. O(n). */
  clone(): ValueSet<T> {
    return this.alike(this);
  }

  /** Iterates over the items, in insertion order. */
  values(): NativeIterator<T> {
    return this.table.iterate(
      () => this.count,
      (position) => this.table.keyAt(position),
    );
  }

  /** Iterates over the items, in insertion order. */
  keys(): NativeIterator<T> {
    return this.values();
  }

  /** Iterates over an `[item, item]` pair for each item, as Set does. */
  entries(): NativeIterator<[T, T]> {
    return mapIterator(this.values(), (item): [T, T] => [item, item]);
  }

  /** Iterates over the items, in insertion order. */
  [Symbol.iterator](): NativeIterator<T> {
    return this.values();
  }

  /** Calls `callback(item, item, set)` for each item. O(n). */
  forEach(callback: (value: T, key: T, set: this) => void, thisArg?: unknown): void {
    const visit = withThis(checkFunction(NAME, callback), thisArg);
    for (const item of this) visit(item, item, this);
  }

  /** The items, in the form that `fromJSON` reads. O(n). */
  toJSON(): CollectionJSON<'ValueSet', T> {
    return { dataType: NAME, value: [...this] };
  }

  /** The `Set` type needs a tag, and Vue makes a class reactive only if its tag is `'Object'`. */
  get [Symbol.toStringTag](): string {
    return 'Object';
  }

  /** @internal */
  get [DATA_TYPE](): string {
    return NAME;
  }

  /** @internal */
  [INSPECT](...args: InspectArguments): string {
    return inspectEntries(
      NAME,
      mapIterator(this.values(), (item) => [item]),
      '',
      args,
      this,
    );
  }

  /** A set of `items` with the options of this one. */
  private alike<U>(items: Iterable<U>): ValueSet<U> {
    const set = new ValueSet<U>();
    hide(set, 'table', new KeyTable(NAME, this.table.rules));
    for (const item of items) set.add(item);
    return set;
  }

  /** Our spelling of each item of `other` that we have. */
  private *sharedWith(other: SetLike<unknown>): Generator<T, void> {
    const items = itemsOf(other);
    // A Set or Map may compare in another way. Any other object has only its `has` to speak for it.
    const canAsk =
      !(Symbol.toStringTag in other) ||
      (other as { table?: KeyTable<T> }).table?.rules === this.table.rules;
    if (canAsk && this.size <= other.size) {
      for (const item of this) if (other.has(item)) yield item;
      return;
    }
    for (const item of items) {
      const position = this.table.find(item as T);
      if (this.count > 0 && position >= 0) yield this.table.keyAt(position);
    }
  }
}
