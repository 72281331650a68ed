import { TiedKey, tiedOrder } from '@relmap/order';
import { createNamedContext } from '@relmap/sorted-map';
import { changedKeyError, NAME } from './errors.js';
import { checkPlace, isShared, withoutKey } from './key-copies.js';
import { IndexDefinition } from './index-definition.js';
import { PersistentRecordList } from './record-list.js';
import type { Row } from './row.js';

/** Has the records in the order of their keys, and then of their ids. */
export class SortedDefinition<T> extends IndexDefinition<T, PersistentRecordList<T>> {
  private readonly emptyList = new PersistentRecordList<T>(
    { ids: this.ids, keys: this.keys, by: this.by },
    createNamedContext(NAME, {
      comp: tiedOrder(this.keys.comp, this.ids.keys.comp),
    }).empty() as never,
    this.ids.keys.empty(),
  );

  empty(): PersistentRecordList<T> {
    return this.emptyList;
  }

  removeFormer(
    list: PersistentRecordList<T>,
    { id, record }: Row<T>,
    formerKey: unknown,
    key: unknown,
  ): PersistentRecordList<T> {
    const { records, keysById } = list;
    const tiedKey = new TiedKey(formerKey, id);
    if (isShared(this.keys, formerKey))
      checkPlace<TiedKey, T>(records, tiedKey, (holder) => Object.is(holder, record));
    if (Object.is(key, formerKey)) return list;
    const rest = withoutKey(records, tiedKey);
    if (rest.isEmpty) return this.emptyList;
    // If the record has a new key, `addRow` replaces the entry of its id.
    return new PersistentRecordList(
      list.source,
      rest,
      key === undefined ? keysById.removeKey(id) : keysById,
    );
  }

  addRow(
    list: PersistentRecordList<T>,
    { id, record }: Row<T>,
    key: unknown,
    formerKey: unknown,
  ): PersistentRecordList<T> {
    const { records, keysById } = list;
    const tiedKey = new TiedKey(key, id);
    const isKept = Object.is(key, formerKey);
    const next = records.set(tiedKey, record);
    if (isKept !== (next.size === records.size)) throw changedKeyError();
    if (next === records) return list;
    return new PersistentRecordList(
      list.source,
      next,
      isKept ? keysById : keysById.set(id, tiedKey),
    );
  }
}
