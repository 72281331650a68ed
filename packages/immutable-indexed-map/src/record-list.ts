// What users read of a sorted index. Each query finds positions first, and then reads the records there.
import {
  checkFunction,
  INSPECT,
  withThis,
  type InspectArguments,
  type NativeIterator,
} from '@relmap/core';
import { inspectItems } from '@relmap/immutable-core';
import {
  compareBy,
  cutAt,
  cutsOf,
  endOfSpan,
  hasMarker,
  spanOfPage,
  spanWithin,
  unorderedPair,
  type Comp,
  type Cut,
  type PageQuery,
  type RangeQuery,
  type Span,
} from '@relmap/order';
import type { OptLazy, SortedMap } from '@relmap/sorted-map';
import { NAME } from './errors.js';
import type { RecordIds } from './record-ids.js';
import type { ImmutableSortedIndex } from './sorted-index-type.js';
import { checkKey, type Keys } from './stored-keys.js';

/** A record's key, with the id that breaks its ties. */
export interface TiedKey {
  readonly key: unknown;
  readonly id: unknown;
}

/** Orders tied keys. A search may also be for a cut, which lies before or after all the ties of a key. */
export function tiedOrder(
  keys: Keys,
  ids: Keys,
): (a: TiedKey | Cut<unknown>, b: TiedKey) => number {
  return (wanted, stored) => {
    if ('compare' in wanted) return wanted.compare(stored.key);
    const order = compareBy(keys.comp, wanted.key, stored.key);
    if (Number.isNaN(order)) throw unorderedPair(NAME, wanted.key, stored.key);
    return order === 0 ? compareBy(ids.comp, wanted.id, stored.id) : order;
  };
}

/** What all the versions of one list share. */
export interface ListDefinition<T> {
  readonly ids: RecordIds<T>;
  readonly keys: Keys;
  readonly by: (record: T) => unknown;
}

type Range = RangeQuery<unknown>;

export class RecordList<T> implements ImmutableSortedIndex<T, unknown> {
  constructor(
    readonly definition: ListDefinition<T>,
    /** From each {@link TiedKey} to its record. */
    readonly records: SortedMap<unknown, T>,
    readonly keysById: SortedMap<unknown, TiedKey>,
  ) {}

  get comp(): Comp<unknown> {
    return this.definition.keys.comp;
  }

  get size(): number {
    return this.records.size;
  }

  has(record: T): boolean {
    return this.findIndex(record) >= 0;
  }

  findIndex(record: T): number {
    const { idOf } = this.definition.ids;
    const tiedKey = this.keysById.get(idOf(record));
    return tiedKey ? this.records.findIndex(tiedKey) : -1;
  }

  min<O>(otherwise?: OptLazy<O>): T | O {
    return this.getAtIndex(0, otherwise);
  }

  max<O>(otherwise?: OptLazy<O>): T | O {
    return this.getAtIndex(-1, otherwise);
  }

  getAtIndex<O>(index: number, otherwise?: OptLazy<O>): T | O {
    return this.records.getValueAtIndex(index, otherwise);
  }

  rank(key: unknown): number {
    return this.records.rank(cutAt(NAME, this.comp, key, false, false));
  }

  lower<O>(key: unknown, otherwise?: OptLazy<O>): T | O {
    return this.recordAt(this.countBelow(key, false) - 1, otherwise);
  }

  floor<O>(key: unknown, otherwise?: OptLazy<O>): T | O {
    return this.recordAt(this.countBelow(key, true) - 1, otherwise);
  }

  ceiling<O>(key: unknown, otherwise?: OptLazy<O>): T | O {
    return this.recordAt(this.countBelow(key, false), otherwise);
  }

  higher<O>(key: unknown, otherwise?: OptLazy<O>): T | O {
    return this.recordAt(this.countBelow(key, true), otherwise);
  }

  count(range?: Range): number {
    const [from, to] = this.spanOf(range);
    return Math.max(to - from, 0);
  }

  first(range?: Range): T | undefined {
    return this.recordAt(endOfSpan(this.spanOf(range), range?.reversed, false), undefined);
  }

  last(range?: Range): T | undefined {
    return this.recordAt(endOfSpan(this.spanOf(range), range?.reversed, true), undefined);
  }

  page(query: PageQuery<unknown> & { readonly after?: T | null | undefined }): T[] {
    const span = spanOfPage(NAME, query, (range) => {
      const { after, reversed } = query;
      return after == null ? this.spanOf(range) : this.spanAfter(after, range, reversed);
    });
    return Array.from(this.iterate(span, query.reversed));
  }

  values(range?: Range): NativeIterator<T> {
    return this.iterate(this.spanOf(range), range?.reversed);
  }

  [Symbol.iterator](): NativeIterator<T> {
    return this.records.values();
  }

  forEach(callback: (record: T, position: number, index: this) => void, thisArg?: unknown): void {
    const visit = withThis(checkFunction(NAME, callback), thisArg);
    this.records.forEach((entry, position) => {
      visit(entry[1], position, this);
    });
  }

  toJSON(): T[] {
    return Array.from(this);
  }

  [INSPECT](...args: InspectArguments): string {
    return inspectItems('ImmutableSortedIndex', this, args);
  }

  /** NaN for a key that has no place. */
  private countBelow(key: unknown, inclusive: boolean): number {
    if (!hasMarker(key) && !this.comp.isComparable(key)) return NaN;
    return this.records.rank(cutAt(NAME, this.comp, key, false, inclusive));
  }

  private spanOf(range: Range | null | undefined): Span {
    const cuts = range == null ? [] : cutsOf(NAME, this.comp, range);
    return spanWithin(cuts, this.size, (cut) => this.records.rank(cut));
  }

  /** The part of `range` that follows `record` in the range's direction. */
  private spanAfter(record: T, range: Range, reversed: boolean | undefined): Span {
    const { ids, keys, by } = this.definition;
    const key = by(record);
    if (key === undefined) throw new TypeError(`${NAME}: after needs a record that has a key`);
    const tiedKey: TiedKey = { key: checkKey(keys, key), id: ids.checkedIdOf(record) };
    const rank = this.records.rank(tiedKey);
    const [from, to] = this.spanOf(range);
    if (reversed) return [from, Math.min(to, rank)];
    return [Math.max(from, this.records.has(tiedKey) ? rank + 1 : rank), to];
  }

  /** Unlike `getAtIndex`, it finds nothing at a negative position. */
  private recordAt<O>(position: number, otherwise?: OptLazy<O>): T | O {
    return this.getAtIndex(position < 0 ? NaN : position, otherwise);
  }

  private iterate([from, to]: Span, reversed: boolean | undefined): NativeIterator<T> {
    return this.records.sliceIndex({ start: from, amount: to - from }).values({ reversed });
  }
}
