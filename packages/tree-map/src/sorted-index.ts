// `inOrder()` gives these classes to an IndexedMap, whose package does not depend on this one.
import {
  clearTable,
  hide,
  quote,
  read,
  refusal,
  removeKey,
  setEntry,
  unwrap,
  write,
  type IndexedRecords,
  type SortedEntries,
} from '@relmap/core';
import { copyKey, defaultComp, TiedKey } from '@relmap/order';
import { takesCopies } from './changed-keys.js';
import type { Cursor } from './cursor.js';
import { attachEditSignal } from './edit-signal.js';
import { ListSettings } from './list-options.js';
import type { Settings } from './options.js';
import { TreeList } from './tree-list.js';

const NAME = 'IndexedMap';

function refuseChange(): never {
  throw new TypeError(`${NAME}: a sorted index is read-only. Change the map instead`);
}

/** The list that users read. Its tiebreakers are the records' ids. */
class RecordList extends TreeList<unknown> {
  declare readonly relmap$records: IndexedRecords;

  constructor(settings: Settings<unknown>, records: IndexedRecords) {
    super(null, new ListSettings(NAME, settings, undefined, true) as object);
    hide(this, 'relmap$records', records);
    attachEditSignal(this);
  }

  override has(record: unknown): boolean {
    return !!this.find(record);
  }

  override findIndex(record: unknown): number {
    return this.find(record)?.rank() ?? -1;
  }

  override add(): never {
    return refuseChange();
  }

  override delete(): never {
    return refuseChange();
  }

  override clear(): never {
    return refuseChange();
  }

  override popMin(): never {
    return refuseChange();
  }

  override popMax(): never {
    return refuseChange();
  }

  override deleteRange(): never {
    return refuseChange();
  }

  relmap$countBeforeRecord(record: unknown, inclusive: boolean): number {
    const { idOf, keyOf } = this.relmap$records;
    const [key, id] = [keyOf(record), idOf(record)];
    if (key === undefined || id === undefined)
      throw new TypeError(`${NAME}: the record in after has no key, or no id`);
    const [tree, tiedKey] = [read(this), tiedKeyOf(key, id)];
    return (tree.seek(tiedKey) ?? tree.refuse(tiedKey)).enterGap(inclusive).rank();
  }

  override relmap$assign(): void {
    // Pinia restores the IndexedMap too, and that fills this list.
  }

  private find(record: unknown): Cursor<TiedKey> | undefined {
    const tree = read(this);
    const { idOf, keysById } = this.relmap$records;
    const key = keysById.get(idOf(unwrap(this, record)));
    return key === undefined ? undefined : tree.find(key as TiedKey);
  }
}

function tiedKeyOf(key: unknown, id: unknown): TiedKey {
  if (!defaultComp().isComparable(id))
    throw refusal(
      NAME,
      `a sorted index breaks ties by id, and the id ${quote(id)} has no default order`,
    );
  // Vue does not wrap a frozen object, so this key keeps its identity in the IndexedMap's Maps.
  return Object.freeze(new TiedKey(key, id));
}

/** The list as a Map from each {@link TiedKey} to its record, for the IndexedMap to write to. */
export class RecordEntries implements SortedEntries {
  readonly list: RecordList;

  constructor(
    private readonly settings: Settings<unknown>,
    records: IndexedRecords,
  ) {
    this.list = new RecordList(settings, records);
  }

  keyFor(key: unknown, id: unknown): TiedKey {
    const { comp } = this.settings;
    return tiedKeyOf(takesCopies(comp) ? copyKey(comp, key) : key, id);
  }

  storedKey(key: TiedKey): TiedKey | undefined {
    return write(this.list).find(key)?.key();
  }

  get(key: TiedKey): unknown {
    const tree = write(this.list);
    const cursor = tree.find(key);
    return cursor && tree.valueAt(cursor);
  }

  set(key: TiedKey, record: unknown): void {
    setEntry(this.list, key, record);
  }

  delete(key: TiedKey): boolean {
    return removeKey(this.list, key);
  }

  clear(): void {
    clearTable(this.list);
  }

  *[Symbol.iterator](): Iterator<[TiedKey, unknown]> {
    const tree = write(this.list);
    for (let cursor = tree.end(-1); cursor; cursor = cursor.move(1))
      yield [cursor.key(), tree.valueAt(cursor)];
  }
}
