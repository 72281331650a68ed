import { isShared, TiedKey, tiedOrder, withTies } from '@relmap/order';
import { createNamedContext } from '@relmap/sorted-map';
import { changedKeyError, NAME } from './errors.js';
import { checkPlace, withoutKey } from './key-checks.js';
import { IndexDefinition } from './index-definition.js';
import { keysOrderedBy } from './key-order.js';
import { PersistentRecordList } from './record-list.js';
import type { Row } from './row.js';

/** Has the records in the order of their keys, and then of their ids. */
export class SortedDefinition<T> extends IndexDefinition<T, PersistentRecordList<T>> {
  private readonly emptyList: PersistentRecordList<T>;

  constructor(...args: ConstructorParameters<typeof IndexDefinition<T>>) {
    super(...args);
    const { ids, by } = this;
    const { comp } = this.keys;
    const keys = (this.keys = keysOrderedBy(withTies(comp)));
    const tiedKeys = createNamedContext(NAME, { comp: tiedOrder(keys.comp, ids.keys.comp) });
    this.emptyList = new PersistentRecordList(
      { ids, keys, comp, by },
      tiedKeys.empty() as never,
      ids.keys.empty(),
    );
  }

  empty(): PersistentRecordList<T> {
    return this.emptyList;
  }

  /**
   * `isKept` says whether the record keeps its place, here and in `addRow`. A sorted group must
   * pass it, since there `undefined` is a key, and does not mean that the record is absent.
   */
  removeFormer(
    list: PersistentRecordList<T>,
    { id, record }: Row<T>,
    formerKey: unknown,
    key: unknown,
    isKept = Object.is(key, formerKey),
  ): PersistentRecordList<T> {
    const { records, keysById } = list;
    const tiedKey = new TiedKey(formerKey, id);
    if (isShared(this.keys.comp, formerKey))
      checkPlace<TiedKey, T>(records, tiedKey, (holder) => Object.is(holder, record));
    if (isKept) return list;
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
    isKept = Object.is(key, formerKey),
  ): PersistentRecordList<T> {
    const { records, keysById } = list;
    const tiedKey = new TiedKey(key, id);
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
