import {
  checkFunction,
  checkIterable,
  DATA_TYPE,
  INSPECT,
  inspectEntries,
  mapIterator,
  readJSON,
  withThis,
  type CollectionJSON,
  type InspectArguments,
  type NativeIterator,
} from '@relmap/core';
import { announce, install, SIZE, TABLE, watchedFind, type Tabled } from './frameworks.js';
import { KeyTable } from './key-table.js';
import { areAlike, optionsOf, rulesOf, unlessKey, type ValueOptions } from './rules.js';
import { readOther, type OtherSet, type SetLike } from './set-like.js';

const NAME = 'ValueSet';

const CONTENTS_ACCESSORS: PropertyDescriptor & ThisType<ValueSet<unknown>> = {
  enumerable: true,
  get() {
    return new Set(this);
  },
  set(items: Set<unknown>) {
    this.clear();
    for (const item of items) this.add(item);
  },
};

/** A set of `items` with the options of `set`. */
function alike<T, U>(set: ValueSet<T>, items: Iterable<U>): ValueSet<U> {
  return new ValueSet(items, optionsOf(set[TABLE].rules));
}

/** Whether the `size` and `has` of `other` settle what it has in common with `set`. */
function canAsk<T>(set: ValueSet<T>, { isCollection, source }: OtherSet<unknown>): boolean {
  const theirs = (source as Partial<Tabled<T>>)[TABLE];
  return !isCollection || (!!theirs && areAlike(set[TABLE].rules, theirs.rules));
}

/** Our spelling of each item that `other` has too: as in ECMA-262, in the order of the smaller set. */
function* shared<T>(set: ValueSet<T>, other: OtherSet<unknown>): Generator<T, void> {
  const isSmaller = set.size <= other.size;
  if (isSmaller && canAsk(set, other)) {
    for (const item of set) if (other.has(item)) yield item;
    return;
  }
  const positions: number[] = [];
  for (const item of other.items) {
    const position = watchedFind(set, item as T);
    if (position < 0) continue;
    if (isSmaller) positions.push(position);
    else yield set[TABLE].keyAt(position);
  }
  for (const position of positions.sort((a, b) => a - b)) yield set[TABLE].keyAt(position);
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
  /** @internal */
  declare readonly [TABLE]: KeyTable<T>;
  /** @internal */
  declare [SIZE]: number;

  /** Adds each of `items` in turn. O(n). */
  constructor(items?: Iterable<T> | null, options?: ValueOptions<T> | null) {
    install(this, new KeyTable(rulesOf(NAME, options)), CONTENTS_ACCESSORS);
    for (const item of checkIterable(NAME, items ?? [])) this.add(item);
  }

  /** Restores what `toJSON` wrote. You can pass it to `map`. O(n). */
  static fromJSON<T = unknown>(json: unknown): ValueSet<T>;
  /** Restores what `toJSON` wrote. The JSON does not record the options: pass them again. O(n). */
  static fromJSON<T = unknown>(json: unknown, options?: ValueOptions<T> | null): ValueSet<T>;
  static fromJSON<T>(json: unknown, options?: ValueOptions<T> | null): ValueSet<T> {
    return new ValueSet(readJSON(NAME, json) as T[], unlessKey(options));
  }

  /** The number of items. */
  get size(): number {
    return this[SIZE];
  }

  /** Whether `item` is present. */
  has(item: T): boolean {
    return watchedFind(this, item) >= 0;
  }

  /** Adds `item`, unless an equal one is present. */
  add(item: T): this {
    this[TABLE].add(item);
    announce(this);
    return this;
  }

  /** Removes `item`. Returns whether it was present. */
  delete(item: T): boolean {
    const wasPresent = this[TABLE].remove(item);
    if (wasPresent) announce(this);
    return wasPresent;
  }

  /** Removes every item. */
  clear(): void {
    this[TABLE].clear();
    announce(this);
  }

  /** A new set of the items in either. O(n + m). */
  union<U>(other: SetLike<U>): ValueSet<T | U> {
    const result = alike<T, T | U>(this, this);
    for (const item of readOther(other).items) result.add(item);
    return result;
  }

  /** A new set of our items that are in both. O(m), or O(the smaller) if both compare alike. */
  intersection<U>(other: SetLike<U>): ValueSet<T & U> {
    return alike(this, shared(this, readOther(other)) as Iterable<T & U>);
  }

  /** A new set of the items that `other` lacks. O(n + m). */
  difference<U>(other: SetLike<U>): ValueSet<T> {
    const result = this.clone();
    for (const item of shared(this, readOther(other))) result.delete(item);
    return result;
  }

  /** A new set of the items that are in just one of the two. O(n + m). */
  symmetricDifference<U>(other: SetLike<U>): ValueSet<T | U> {
    const result = alike<T, T | U>(this, this);
    for (const item of readOther<T | U>(other).items) {
      if (this.has(item as T)) result.delete(item);
      else result.add(item);
    }
    return result;
  }

  /** Whether `other` has every item of this set. It costs as `intersection` does. */
  isSubsetOf(other: SetLike<unknown>): boolean {
    const theirs = readOther(other);
    if (!canAsk(this, theirs)) return alike(this, shared(this, theirs)).size === this.size;
    if (this.size > theirs.size) return false;
    for (const item of this) if (!theirs.has(item)) return false;
    return true;
  }

  /** Whether this set has every item of `other`. O(m). */
  isSupersetOf(other: SetLike<unknown>): boolean {
    const theirs = readOther(other);
    if (this.size < theirs.size && canAsk(this, theirs)) return false;
    for (const item of theirs.items) if (!this.has(item as T)) return false;
    return true;
  }

  /** Whether the two have no item in common. It costs as `intersection` does. */
  isDisjointFrom(other: SetLike<unknown>): boolean {
    const common = shared(this, readOther(other));
    const isDisjoint = !!common.next().done;
    common.return();
    return isDisjoint;
  }

  /** An independent copy with the same options, which shares the items themselves. O(n). */
  clone(): ValueSet<T> {
    return alike(this, this);
  }

  /** Iterates over the items, in insertion order. */
  values(): NativeIterator<T> {
    return this[TABLE].iterate(
      () => this[SIZE],
      (position) => this[TABLE].keyAt(position),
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
    return { dataType: NAME, value: Array.from(this) };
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
}
