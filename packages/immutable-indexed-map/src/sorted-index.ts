import { SortedMap } from '@relmap/sorted-map';
import { changedKeyError } from './errors.js';
import { RecordIndex } from './record-index.js';
import { RecordList, tiedOrder, type TiedKey } from './record-list.js';
import type { Row } from './row.js';
import { checkPlace, isShared, withoutKey } from './stored-keys.js';

/** Has the records in the order of their keys, and then of their ids. */
export class SortedIndex<T> extends RecordIndex<T, RecordList<T>> {
  private readonly emptyList = new RecordList<T>(
    { ids: this.ids, keys: this.keys, by: this.by },
    SortedMap.createContext({ comp: tiedOrder(this.keys, this.ids.keys) }).empty(),
    this.ids.keys.empty(),
  );

  empty(): RecordList<T> {
    return this.emptyList;
  }

  removeFormer(
    list: RecordList<T>,
    { id, record }: Row<T>,
    formerKey: unknown,
    key: unknown,
  ): RecordList<T> {
    const { records, keysById } = list;
    const tiedKey: TiedKey = { key: formerKey, id };
    if (isShared(this.keys, formerKey))
      checkPlace(records, tiedKey, (holder) => Object.is(holder, record));
    if (Object.is(key, formerKey)) return list;
    const rest = withoutKey(records, tiedKey);
    if (rest.isEmpty) return this.emptyList;
    // If the record has a new key, `addRow` replaces the entry of its id.
    return new RecordList(
      list.definition,
      rest,
      key === undefined ? keysById.removeKey(id) : keysById,
    );
  }

  addRow(
    list: RecordList<T>,
    { id, record }: Row<T>,
    key: unknown,
    formerKey: unknown,
  ): RecordList<T> {
    const { records, keysById } = list;
    const tiedKey: TiedKey = { key, id };
    const isKept = Object.is(key, formerKey);
    const next = records.set(tiedKey, record);
    if (isKept !== (next.size === records.size)) throw changedKeyError();
    if (next === records) return list;
    return new RecordList(list.definition, next, isKept ? keysById : keysById.set(id, tiedKey));
  }
}
