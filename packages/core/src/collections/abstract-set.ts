import { checkFunction } from '../base/check.js';
import { INSPECT, inspectEntries, type InspectArguments } from '../base/inspect.js';
import { mapIterator, type NativeIterator } from '../base/iterator.js';
import { DATA_TYPE, type CollectionJSON } from '../base/json.js';
import { withThis } from '../base/with-this.js';
import { refuseReadonly } from '../frameworks/vue.js';
import {
  announceSize,
  clearTable,
  install,
  removeKey,
  watchedFind,
  type KeyTable,
  type Tabled,
} from './key-table.js';
import { readOther, type OtherSet, type SetLike } from './set-like.js';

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

/** Whether the `size` and `has` of `other` settle what it has in common with `set`. */
function canAsk<T>(set: AnySet<T>, { isCollection, source }: OtherSet<unknown>): boolean {
  const theirs = (source as Partial<Tabled<KeyTable<T>>>)['relmap.table'];
  return !isCollection || (!!theirs && set['relmap.table'].comparesLike(theirs));
}

/** For each item of `other` that `set` has, the item that `set` holds. */
function* found<T>(set: AnySet<T>, other: OtherSet<unknown>): Generator<T, void> {
  for (const item of other.items) {
    const position = watchedFind(set, item as T);
    if (position >= 0) yield set['relmap.table'].keyAt(position);
  }
}

/** The items in both: as in ECMA-262, in the order of the smaller set. */
function* shared<T>(set: AnySet<T>, other: OtherSet<unknown>): Generator<T, void> {
  if (set.size > other.size) return yield* found(set, other);
  const theirs = canAsk(set, other) ? other : new Set(found(set, other));
  for (const item of set['relmap.items']()) if (theirs.has(item)) yield item;
}

/**
 * What ValueSet and TreeSet have in common: a Set over a {@link KeyTable}. Only relmap's own packages
 * can extend it. In a TreeSet, each cost but that of a walk is log n times as high.
 */
export abstract class AbstractSet<T, Name extends string> {
  /** @internal */
  declare readonly 'relmap.table': KeyTable<T>;
  /** @internal */
  declare 'relmap.size': number;

  /** Starts with what `table` holds. */
  constructor(table: KeyTable<T>) {
    install(this, table, CONTENTS_ACCESSORS);
  }

  /** @internal */
  abstract get [DATA_TYPE](): string;

  /** @internal */
  abstract 'relmap.alike'<U>(items: Iterable<U>): AbstractSet<U, Name>;

  /** An independent copy with the same options, which shares the items themselves. O(n). */
  abstract clone(): AbstractSet<T, Name>;

  /** @internal The items as the table holds them, whatever a subclass makes of `values`. */
  abstract 'relmap.items'(): NativeIterator<T>;

  /** The number of items. */
  get size(): number {
    return this['relmap.size'];
  }

  /** Whether `item` is present. O(log n) in a TreeSet. */
  has(item: T): boolean {
    return watchedFind(this, item) >= 0;
  }

  /** Adds `item`, unless an equal one is present. O(log n) in a TreeSet. */
  add(item: T): this {
    refuseReadonly(this);
    this['relmap.table'].add(item);
    announceSize(this);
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
    const result = this['relmap.alike']<T | U>(this);
    for (const item of readOther(this[DATA_TYPE], other).items) result.add(item);
    return result;
  }

  /** A new set of our items that are in both. O(m), or O(the smaller) if both compare alike. */
  intersection<U>(other: SetLike<U>): AbstractSet<T & U, Name> {
    return this['relmap.alike'](shared(this, readOther(this[DATA_TYPE], other)) as Iterable<T & U>);
  }

  /** A new set of the items that `other` lacks. O(n + m). */
  difference<U>(other: SetLike<U>): AbstractSet<T, Name> {
    const result = this.clone();
    for (const item of shared(this, readOther(this[DATA_TYPE], other))) result.delete(item);
    return result;
  }

  /** A new set of the items that are in just one of the two. O(n + m). */
  symmetricDifference<U>(other: SetLike<U>): AbstractSet<T | U, Name> {
    const result = this['relmap.alike']<T | U>(this);
    for (const item of readOther<T | U>(this[DATA_TYPE], other).items) {
      if (this.has(item as T)) result.delete(item);
      else result.add(item);
    }
    return result;
  }

  /** Whether `other` has every item of this set. It costs as `intersection` does. */
  isSubsetOf(other: SetLike<unknown>): boolean {
    const theirs = readOther(this[DATA_TYPE], other);
    if (!canAsk(this, theirs)) return new Set(found(this, theirs)).size === this.size;
    if (this.size > theirs.size) return false;
    for (const item of this) if (!theirs.has(item)) return false;
    return true;
  }

  /** Whether this set has every item of `other`. O(m). */
  isSupersetOf(other: SetLike<unknown>): boolean {
    const theirs = readOther(this[DATA_TYPE], other);
    if (this.size < theirs.size && canAsk(this, theirs)) return false;
    for (const item of theirs.items) if (!this.has(item as T)) return false;
    return true;
  }

  /** Whether the two have no item in common. It costs as `intersection` does. */
  isDisjointFrom(other: SetLike<unknown>): boolean {
    const common = shared(this, readOther(this[DATA_TYPE], other));
    const isDisjoint = !!common.next().done;
    common.return();
    return isDisjoint;
  }

  /** Iterates over the items. */
  values(): NativeIterator<T> {
    return this['relmap.items']();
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

  /** The `Set` type needs a tag, and Vue makes a class reactive only if its tag is `'Object'`. */
  get [Symbol.toStringTag](): string {
    return 'Object';
  }

  /** @internal */
  [INSPECT](...args: InspectArguments): string {
    const lines = mapIterator(this.values(), (item) => [item]);
    return inspectEntries(this[DATA_TYPE], lines, '', args, this);
  }
}
