import {
  checkFunction,
  INSPECT,
  withThis,
  type InspectArguments,
  type NativeIterator,
} from '@relmap/core';
import { inspectItems, valueAt } from '@relmap/immutable-core';
import {
  besideTies,
  cutAt,
  cutsOf,
  hasMarker,
  tiedCut,
  TiedKey,
  withOrderedQueries,
  type AnyRange,
  type Comp,
  type CountedTree,
  type OrderedHooks,
  type OrderedQueries,
  type Span,
  type SummaryHooks,
} from '@relmap/order';
import type { PersistentSortedMap, SortedMap } from '@relmap/sorted-map';
import { NAME } from './errors.js';
import { checkKey, type Keys } from './key-order.js';
import type { RecordIds } from './record-ids.js';
import type { ImmutableSortedIndex } from './sorted-index-type.js';

/** What all the versions of one list share. */
export interface ListSource<T> {
  readonly ids: RecordIds<T>;
  /** The order as the user gave it. That of `keys` may find more ties. */
  readonly comp: Comp<unknown>;
  readonly keys: Keys;
  readonly by: (record: T) => unknown;
  /** In a sorted group, `undefined` is a key like any other. */
  isGroup?: boolean;
}

// eslint-disable-next-line @typescript-eslint/no-extraneous-class -- a mixin needs a base
const ListBase = /* @__PURE__ */ withOrderedQueries(class {});

/* eslint-disable @typescript-eslint/no-empty-object-type, @typescript-eslint/no-unsafe-declaration-merging -- the interface gives the types of what `withOrderedQueries` adds */
export interface PersistentRecordList<T> extends OrderedQueries<unknown, T> {}

/** One version of a sorted index, as users read it. */
export class PersistentRecordList<T>
  extends ListBase
  implements ImmutableSortedIndex<T, unknown>, OrderedHooks, SummaryHooks
{
  constructor(
    readonly source: ListSource<T>,
    readonly records: PersistentSortedMap<TiedKey, T>,
    readonly keysById: SortedMap<unknown, TiedKey>,
  ) {
    super();
  }

  get comp(): Comp<unknown> {
    return this.source.comp;
  }

  get size(): number {
    return this.records.size;
  }

  has(record: T): boolean {
    return this.findIndex(record) >= 0;
  }

  findIndex(record: T): number {
    const { idOf } = this.source.ids;
    const tiedKey = this.keysById.get(idOf(record));
    return tiedKey ? this.records.findIndex(tiedKey) : -1;
  }

  values(range?: AnyRange): NativeIterator<T> {
    return this.relmap$slice(this.relmap$spanOf(range), range?.reversed);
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

  get relmap$name(): string {
    return NAME;
  }

  relmap$entryAt(index: number): unknown {
    return this.records.relmap$entryAt(index, valueAt);
  }

  relmap$countBelow(key: unknown, inclusive: boolean): number {
    const { records } = this;
    const { comp } = this.source.keys;
    if (hasMarker(key))
      return records.relmap$spanWithin([tiedCut(cutAt(NAME, comp, key, false, false))])[0];
    return comp.isComparable(key)
      ? records.relmap$countBelow(besideTies(key, inclusive), false)
      : NaN;
  }

  relmap$countBeforeRecord(record: T, inclusive: boolean): number {
    const { ids, keys, by, isGroup } = this.source;
    const key = by(record);
    if (key === undefined && !isGroup)
      throw new TypeError(`${NAME}: after needs a record that has a key`);
    const tiedKey = new TiedKey(checkKey(keys, key), ids.checkedIdOf(record));
    // This throws for an id that cannot be compared. The search below would blame the key.
    this.keysById.rank(tiedKey.tiebreaker);
    return this.records.rank(tiedKey) + Number(inclusive && this.records.has(tiedKey));
  }

  relmap$spanOf(range: AnyRange): Span {
    const cuts = range == null ? [] : cutsOf(NAME, this.source.keys.comp, range);
    return this.records.relmap$spanWithin(cuts.map(tiedCut));
  }

  relmap$slice(span: Span, reversed: boolean | undefined): NativeIterator<T> {
    return this.records.relmap$slice(span, reversed, valueAt);
  }

  relmap$tree(): CountedTree {
    return this.records.relmap$tree(valueAt);
  }
}
