import { createMapIn, refusal, type KeyStore, type SortedEntries } from '@relmap/core';
import { NAME, type Change } from './change.js';
import type { Options, RecordIds } from './index-writer.js';
import { clearLogged, deleteLogged, setLogged, type UndoLog } from './undo-log.js';
import { UniqueWriter } from './unique-writer.js';

type SortKey = ReturnType<SortedEntries['keyFor']>;

/** A unique index whose key is a record's key and its id. `inOrder()` makes the users' list. */
export class SortedWriter<T> extends UniqueWriter<T> {
  declare readonly map: SortedEntries & Map<unknown, T>;
  /** The list finds a record by its id through this. */
  private readonly keysById: Map<unknown, unknown>;

  constructor(
    by: (record: T) => unknown,
    options: Options<T> | null | undefined,
    recordIds: RecordIds<T>,
  ) {
    const { idOf, ids } = recordIds;
    const keysById = createMapIn(NAME, 'ids', ids);
    const store = options?.keys as KeyStore<unknown> | undefined;
    const entries = store?.relmap$createSortedEntries?.({ idOf, keyOf: by, keysById } as never);
    if (!entries) throw new TypeError(`${NAME}: sorted needs the option keys: inOrder()`);
    super(by, options, recordIds, entries as unknown as Map<unknown, T>);
    this.view = entries.list;
    this.keysById = keysById;
  }

  override keyOf(record: T): unknown {
    const { idOf } = this;
    const key = super.keyOf(record);
    return key === undefined ? key : this.map.keyFor(key, idOf(record));
  }

  override canonicalKey(key: unknown, formerKey: unknown): unknown {
    return this.map.storedKey(key) === formerKey ? formerKey : key;
  }

  override addRecord(
    change: Change<T>,
    key: SortKey,
    formerKey: unknown,
    freed?: Set<unknown>,
  ): void {
    super.addRecord(change, key, formerKey, freed);
    const id = key.tiebreaker;
    setLogged(change.log, this.keysById, id, this.keysById.get(id), key);
  }

  override removeFormer(
    change: Change<T>,
    key: unknown,
    formerKey: SortKey,
    freed?: Set<unknown>,
  ): void {
    const formerId = formerKey.tiebreaker;
    if (this.isGivenUp(change, key, formerKey, freed) && this.keysById.get(formerId) === formerKey)
      deleteLogged(change.log, this.keysById, formerId, formerKey);
    super.removeFormer(change, key, formerKey, freed);
  }

  override clear(log: UndoLog): void {
    super.clear(log);
    clearLogged(log, this.keysById);
  }

  protected override conflictOver(): Error {
    return refusal(NAME, 'in a sorted index, two ids are equal in the default order');
  }
}
