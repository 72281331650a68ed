import {
  AbstractSet,
  CREATE_SIMILAR,
  DATA_TYPE,
  forEachItem,
  readJSON,
  STORED_ITEMS,
  TABLE,
  type NativeIterator,
  type SetLike,
} from '@relmap/core';
import { HashTable } from './hash-table.js';
import { iterate } from './iterate.js';
import { factoryOptions, settingsOf, type ValueOptions } from './options.js';

const NAME = 'ValueSet';

/** The set methods give ValueSets. */
export interface ValueSet<T> {
  /** A new set of the items in either. O(n + m). */
  union<U>(other: SetLike<U>): ValueSet<T | U>;
  /** A new set of our items that are in both. O(m), or O(the smaller) if both compare alike. */
  intersection<U>(other: SetLike<U>): ValueSet<T & U>;
  /** A new set of the items that `other` lacks. O(n + m). */
  difference<U>(other: SetLike<U>): ValueSet<T>;
  /** A new set of the items that are in just one of the two. O(n + m). */
  symmetricDifference<U>(other: SetLike<U>): ValueSet<T | U>;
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
// eslint-disable-next-line @typescript-eslint/no-unsafe-declaration-merging -- it inherits those members
export class ValueSet<T> extends AbstractSet<T, 'ValueSet'> implements Set<T> {
  /** @internal */
  declare readonly [TABLE]: HashTable<T>;

  /** Adds each of `items` in turn. O(n). */
  constructor(items?: Iterable<T> | null, options?: ValueOptions<T> | null) {
    super(new HashTable(settingsOf(NAME, options)));
    forEachItem(NAME, items ?? [], (item) => this.add(item));
  }

  /** Restores what `toJSON` wrote. You can pass it to `map`. O(n). */
  static fromJSON<T = unknown>(json: unknown): ValueSet<T>;
  /** Restores what `toJSON` wrote. The JSON does not record the options: pass them again. O(n). */
  static fromJSON<T = unknown>(json: unknown, options?: ValueOptions<T> | null): ValueSet<T>;
  static fromJSON<T>(json: unknown, options?: ValueOptions<T> | null): ValueSet<T> {
    return new ValueSet(readJSON(NAME, json) as T[], factoryOptions(NAME, options));
  }

  /** An independent copy with the same options, which shares the items themselves. O(n). */
  clone(): ValueSet<T> {
    return this[CREATE_SIMILAR](this);
  }

  /** @internal */
  [STORED_ITEMS](): NativeIterator<T> {
    return iterate(this, (position, table) => table.keyAt(position));
  }

  /** @internal */
  [CREATE_SIMILAR]<U>(items: Iterable<U>): ValueSet<U> {
    return new ValueSet(items, this[TABLE].settings as ValueOptions<U>);
  }

  /** @internal */
  get [DATA_TYPE](): string {
    return NAME;
  }
}
