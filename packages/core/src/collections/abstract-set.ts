import { checkFunction } from '../base/check.js';
import { INSPECT, inspectEntries, type InspectArguments } from '../base/inspect.js';
import { mapIterator, type NativeIterator } from '../base/iterator.js';
import { DATA_TYPE, type CollectionJSON } from '../base/json.js';
import { withThis } from '../base/with-this.js';
import type { KeyTable } from '../deprecated/key-table.js';
import { announceKeys, read, TABLE, write, type HasTable } from '../frameworks/boundary.js';
import { attachTable, clearTable, findKey, removeKey } from './operations.js';
import { readOther, type OtherSet, type SetLike } from './set-like.js';
import type { Table } from './table.js';

/** @internal The method that makes a set with the same options. */
export const CREATE_SIMILAR = 'relmap.alike';

/**
 * The method that iterates over the items as the table holds them, even if a subclass overrides
 * `values`.
 *
 * @internal
 */
export const STORED_ITEMS = 'relmap.items';

type AnySet<T> = AbstractSet<T, string>;

const CONTENTS_ACCESSORS: PropertyDescriptor & ThisType<AnySet<unknown>> = {
  enumerable: true,
  get() {
    return new Set(this);
  },
  set(items: Set<unknown>) {
    this.clear();
    for (const item of items) this.add(item);
  },
};

/** Whether the `size` and `has` of `other` can be trusted to compare items as `set` does. */
function comparesAlike<T>(set: AnySet<T>, { isCollection, source }: OtherSet<unknown>): boolean {
  const theirs = (source as Partial<HasTable<object>>)[TABLE];
  return !isCollection || (!!theirs && set[TABLE].comparesLike(theirs));
}

/** For each item of `other` that `set` has, the item that `set` holds. */
function* storedItemsOf<T>(set: AnySet<T>, other: OtherSet<unknown>): Generator<T, void> {
  for (const item of other.items) {
    const cursor = findKey(set, item as T);
    if (cursor !== undefined) yield set[TABLE].keyAt(cursor);
  }
}

/** The items in both: as in ECMA-262, in the order of the smaller set. */
function* commonItems<T>(set: AnySet<T>, other: OtherSet<unknown>): Generator<T, void> {
  if (set.size > other.size) return yield* storedItemsOf(set, other);
  const theirs = comparesAlike(set, other) ? other : new Set(storedItemsOf(set, other));
  for (const item of set[STORED_ITEMS]()) if (theirs.has(item)) yield item;
}

/**
 * What ValueSet and TreeSet have in common: a Set over a table. Only relmap's own packages
 * can extend it. In a TreeSet, each cost except that of iteration is log n times as high.
 */
export abstract class AbstractSet<T, Name extends string> {
  /** @internal */
  declare readonly [TABLE]: Table<T>;

  /** Starts with what `table` holds. */
  constructor(table: KeyTable<T>);
  /** @internal */
  constructor(table: Table<T>);
  constructor(table: object) {
    attachTable(this, table, CONTENTS_ACCESSORS);
  }

  /** @internal */
  abstract get [DATA_TYPE](): string;

  /** @internal */
  abstract [CREATE_SIMILAR]<U>(items: Iterable<U>): AbstractSet<U, Name>;

  /** An independent copy with the same options, which shares the items themselves. O(n). */
  abstract clone(): AbstractSet<T, Name>;

  /** @internal */
  abstract [STORED_ITEMS](): NativeIterator<T>;

  /** The number of items. */
  get size(): number {
    return read(this).size;
  }

  /** Whether `item` is present. O(log n) in a TreeSet. */
  has(item: T): boolean {
    return findKey(this, item) !== undefined;
  }

  /** Adds `item`, unless an equal one is present. O(log n) in a TreeSet. */
  add(item: T): this {
    const table = write(this);
    // The size shows whether `item` was new, since a `KeyTable` may return anything from `add`.
    const { size } = table;
    table.add(item);
    if (table.size > size) announceKeys(this);
    return this;
  }

  /** Removes `item`. Returns whether it was present. O(log n) in a TreeSet. */
  delete(item: T): boolean {
    return removeKey(this, item);
  }

  /** Removes every item. */
  clear(): void {
    clearTable(this);
  }

  /** A new set of the items in either. O(n + m). */
  union<U>(other: SetLike<U>): AbstractSet<T | U, Name> {
    const result = this[CREATE_SIMILAR]<T | U>(this);
    for (const item of readOther(this[DATA_TYPE], other).items) result.add(item);
    return result;
  }

  /** A new set of our items that are in both. O(m), or O(the smaller) if both compare alike. */
  intersection<U>(other: SetLike<U>): AbstractSet<T & U, Name> {
    return this[CREATE_SIMILAR](
      commonItems(this, readOther(this[DATA_TYPE], other)) as Iterable<T & U>,
    );
  }

  /** A new set of the items that `other` lacks. O(n + m). */
  difference<U>(other: SetLike<U>): AbstractSet<T, Name> {
    const result = this.clone();
    for (const item of commonItems(this, readOther(this[DATA_TYPE], other))) result.delete(item);
    return result;
  }

  /** A new set of the items that are in just one of the two. O(n + m). */
  symmetricDifference<U>(other: SetLike<U>): AbstractSet<T | U, Name> {
    const result = this[CREATE_SIMILAR]<T | U>(this);
    for (const item of readOther<T | U>(this[DATA_TYPE], other).items) {
      if (this.has(item as T)) result.delete(item);
      else result.add(item);
    }
    return result;
  }

  /** Whether `other` has every item of this set. It costs as `intersection` does. */
  isSubsetOf(other: SetLike<unknown>): boolean {
    const theirs = readOther(this[DATA_TYPE], other);
    if (!comparesAlike(this, theirs))
      return new Set(storedItemsOf(this, theirs)).size === this.size;
    if (this.size > theirs.size) return false;
    for (const item of this) if (!theirs.has(item)) return false;
    return true;
  }

  /** Whether this set has every item of `other`. O(m). */
  isSupersetOf(other: SetLike<unknown>): boolean {
    const theirs = readOther(this[DATA_TYPE], other);
    if (this.size < theirs.size && comparesAlike(this, theirs)) return false;
    for (const item of theirs.items) if (!this.has(item as T)) return false;
    return true;
  }

  /** Whether the two have no item in common. It costs as `intersection` does. */
  isDisjointFrom(other: SetLike<unknown>): boolean {
    const common = commonItems(this, readOther(this[DATA_TYPE], other));
    const isDisjoint = !!common.next().done;
    common.return();
    return isDisjoint;
  }

  /** Iterates over the items. */
  values(): NativeIterator<T> {
    return this[STORED_ITEMS]();
  }

  /** Iterates over the items. */
  keys(): NativeIterator<T> {
    return this.values();
  }

  /** Iterates over an `[item, item]` pair for each item, as Set does. */
  entries(): NativeIterator<[T, T]> {
    return mapIterator(this.values(), (item): [T, T] => [item, item]);
  }

  /** Iterates over the items. */
  [Symbol.iterator](): NativeIterator<T> {
    return this.values();
  }

  /** Calls `callback(item, item, set)` for each item. O(n). */
  forEach(callback: (value: T, key: T, set: this) => void, thisArg?: unknown): void {
    const visit = withThis(checkFunction(this[DATA_TYPE], callback), thisArg);
    for (const item of this) visit(item, item, this);
  }

  /** The items, in the form that `fromJSON` reads. O(n). */
  toJSON(): CollectionJSON<Name, T> {
    return { dataType: this[DATA_TYPE] as Name, value: Array.from(this) };
  }

  /** The `Set` type needs a tag, and a class can be made reactive only if its tag is `'Object'`. */
  get [Symbol.toStringTag](): string {
    return 'Object';
  }

  /** @internal */
  [INSPECT](...args: InspectArguments): string {
    const lines = mapIterator(this.values(), (item) => [item]);
    return inspectEntries(this[DATA_TYPE], lines, '', args, this);
  }
}
