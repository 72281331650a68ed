import { createMapIn, refusal, withPosition, type KeyStore } from '@relmap/core';
import { forEachChange, pairByRecord } from './batch.js';
import { checkKey, NAME, type Change } from './change.js';
import { StoredKeys } from './stored-keys.js';
import type { IndexWriter } from './index-writer.js';
import { Transactions } from './transactions.js';
import { clearLogged, deleteLogged, setLogged, type UndoLog } from './undo-log.js';
import { UniqueWriter } from './unique-writer.js';

/** For each unique index, the keys that a batch frees. */
type FreedKeys = (Set<unknown> | undefined)[];

/**
 * The records and indexes of an IndexedMap. A change has four steps:
 *
 * 1. `planPut` works out the record's id and its key in each index. It runs the user's functions,
 *    and writes nothing.
 * 2. The new record is added to each index, and to `records`.
 * 3. The former record is removed from each index. Removals come last, since undoing an addition
 *    leaves no trace, but a key that is put back moves to the end of its Map.
 * 4. `StoredKeys.commit` remembers the new keys.
 *
 * Steps 2 and 3 log each write, and `Transactions` undoes the log if anything throws.
 */
export class RecordStore<Id, T> {
  readonly records: Map<Id, T>;
  /** An index's position here is its column in `StoredKeys`, and in a change's `keys`. */
  private readonly indexes: IndexWriter<T>[] = [];
  /** Each id's row in `StoredKeys`. It is here so that Vue wraps it, as it wraps `records`. */
  private readonly rows: Map<unknown, number>;
  private readonly storedKeys = new StoredKeys<T>();
  private readonly transactions = new Transactions();

  constructor(
    readonly idOf: (record: T) => Id,
    readonly ids: KeyStore<Id> | undefined,
  ) {
    this.records = this.createMap();
    this.rows = this.createMap();
  }

  put(record: T): void {
    this.transactions.run((log) => {
      this.apply(this.planPut(record, log));
    });
  }

  update(id: Id, update: (record: T) => T): boolean {
    return this.transactions.run((log) => {
      const row = this.rows.get(id);
      if (row === undefined) return false;
      const record = update(this.records.get(id) as T);
      if (record === undefined)
        throw new TypeError(`${NAME}: update's callback returned no record`);
      const change = this.planPut(record, log);
      if (change.row !== row)
        throw new TypeError(`${NAME}: update cannot change a record's id. Use batch`);
      this.apply(change);
      return true;
    });
  }

  delete(id: Id): boolean {
    const wasPresent = this.transactions.run((log) => {
      const change = this.createChange(id, undefined, [], log);
      if (change.former !== undefined) this.apply(change);
      return change.former !== undefined;
    });
    if (wasPresent) this.shrinkAfter(1);
    return wasPresent;
  }

  /** Takes each step for all the changes before the next, so only the result must be unique. */
  batch(records: readonly T[], deletedIds: readonly Id[] = []): void {
    const deleted = this.transactions.run((log) => {
      const changes = this.planBatch(records, deletedIds, log);
      const indexChanges = pairByRecord(changes, (arrival, { former, row }) =>
        this.matchKeys({ ...arrival, former, row }),
      );
      const freedKeys = this.indexes.map((index, column) =>
        index instanceof UniqueWriter
          ? index.keysFreedBy(indexChanges, column, this.storedKeys)
          : undefined,
      );
      forEachChange(indexChanges, (change) => {
        this.addToIndexes(change, freedKeys);
      });
      let newRecords = 0;
      forEachChange(changes, (change) => {
        this.addToRecords(change, newRecords);
        if (change.former === undefined) newRecords++;
      });
      for (const change of indexChanges) this.removeFromIndexes(change, freedKeys);
      const deletions = changes.filter(({ record }) => record === undefined);
      for (const change of deletions) this.removeFromRecords(change);
      for (const change of changes) this.storedKeys.commit(change);
      return deletions.length;
    });
    this.shrinkAfter(deleted);
  }

  clear(): void {
    const removesEverything = true;
    this.transactions.run((log) => {
      for (const index of this.indexes) index.clear(log);
      clearLogged(log, this.records);
      clearLogged(log, this.rows);
      this.storedKeys.keepOnly([]);
    }, removesEverything);
  }

  /** Returns the view of `index`, read back so that it is reactive if this is. */
  addIndex(index: IndexWriter<T>): Iterable<unknown> {
    const { indexes, storedKeys } = this;
    return this.transactions.run((log) => {
      const keys = storedKeys.records.map((): unknown => undefined);
      for (const [id, row] of this.rows) {
        const record = storedKeys.records[row] as T;
        const key = (keys[row] = index.keyOf(record));
        if (key !== undefined)
          index.addRecord(
            { id, record, former: undefined, keys: [], row, log, position: 0 },
            key,
            undefined,
          );
      }
      storedKeys.columns.push(keys);
      return indexes[indexes.push(index) - 1].view;
    });
  }

  dropIndex(isWanted: (view: Iterable<unknown>) => boolean): boolean {
    const { indexes, storedKeys } = this;
    return this.transactions.run((log) => {
      const column = indexes.findIndex(({ view }) => isWanted(view));
      if (column < 0) return false;
      indexes[column].clear(log);
      storedKeys.columns.splice(column, 1);
      indexes.splice(column, 1);
      return true;
    });
  }

  isIndex(value: unknown): boolean {
    return this.indexes.some(({ view }) => view === value);
  }

  private createMap<V>(): Map<Id, V> {
    return createMapIn(NAME, 'ids', this.ids);
  }

  /** Releases the free rows, if the `deleted` records have just left most rows free. O(n). */
  private shrinkAfter(deleted: number): void {
    const { rows, storedKeys } = this;
    if (!storedKeys.becameSparse(deleted)) return;
    try {
      this.transactions.run((log) => {
        const kept = Array.from(rows);
        // An id that was changed in place cannot be found to get a new row, so nothing is shrunk.
        if (kept.some(([id, row]) => rows.get(id) !== row)) return;
        kept.forEach(([id, row], newRow) => {
          setLogged(log, rows, id, row, newRow);
        });
        storedKeys.keepOnly(kept.map(([, row]) => row));
      });
    } catch {
      // The removal has already succeeded, so an error from a key store here is ignored.
    }
  }

  /** Runs all the user's functions on `record`, and changes nothing. */
  private planPut(record: T, log: UndoLog): Change<T> {
    const { idOf } = this;
    const id = record === undefined ? undefined : idOf(record);
    if (id === undefined) throw refusal(NAME, 'a record has no id');
    const keys = this.indexes.map((index) => index.keyOf(record));
    return this.matchKeys(this.createChange(checkKey(id, this.ids, 'ids'), record, keys, log));
  }

  /** One change for each id: its last record, or else its deletion. The deletions come last. */
  private planBatch(records: readonly T[], deletedIds: readonly Id[], log: UndoLog): Change<T>[] {
    const placeOfId = this.createMap<number>();
    const changes: Change<T>[] = [];
    records.forEach((record, position) => {
      try {
        const change = this.planPut(record, log);
        const place = placeOfId.get(change.id as Id) ?? changes.length;
        placeOfId.set(change.id as Id, place);
        change.position = position;
        changes[place] = change;
      } catch (error) {
        throw withPosition(NAME, error, position);
      }
    });
    // Rows are compared here, since two different objects may be equal ids.
    const changedRows = new Set(deletedIds.length > 0 ? changes.map(({ row }) => row) : []);
    for (const id of deletedIds) {
      const change = this.createChange(id, undefined, [], log);
      if (change.former === undefined || changedRows.has(change.row)) continue;
      changedRows.add(change.row);
      changes.push(change);
    }
    return changes;
  }

  /** Replaces each key that equals the former key with that key, so `Object.is` matches them. */
  private matchKeys(change: Change<T>): Change<T> {
    const { keys } = change;
    for (let column = 0; column < keys.length; column++) {
      const formerKey = this.storedKeys.formerKey(change, column);
      if (keys[column] !== undefined && formerKey !== undefined)
        keys[column] = this.indexes[column].canonicalKey(keys[column], formerKey);
    }
    return change;
  }

  private createChange(id: Id, record: T | undefined, keys: unknown[], log: UndoLog): Change<T> {
    const { records } = this.storedKeys;
    const row = this.rows.get(id) ?? -1;
    return { id, record, former: row < 0 ? undefined : records[row], keys, row, log, position: 0 };
  }

  private apply(change: Change<T>): void {
    this.addToIndexes(change);
    this.addToRecords(change, 0);
    this.removeFromIndexes(change);
    if (change.record === undefined) this.removeFromRecords(change);
    this.storedKeys.commit(change);
  }

  private addToIndexes(change: Change<T>, freedKeys?: FreedKeys): void {
    const { indexes, storedKeys } = this;
    const { keys } = change;
    for (let column = 0; column < keys.length; column++) {
      if (keys[column] === undefined) continue;
      const formerKey = storedKeys.formerKey(change, column);
      indexes[column].addRecord(change, keys[column], formerKey, freedKeys?.[column]);
    }
  }

  /** `earlier` is the number of new records before this one in its batch. */
  private addToRecords(change: Change<T>, earlier: number): void {
    const { id, record, former, log } = change;
    if (record === undefined) return;
    if (former === undefined) {
      change.row = this.storedKeys.freeRow(earlier);
      setLogged(log, this.rows, id, undefined, change.row);
    }
    setLogged(log, this.records, id as Id, former, record);
  }

  private removeFromIndexes(change: Change<T>, freedKeys?: FreedKeys): void {
    const { indexes, storedKeys } = this;
    for (let column = 0; column < indexes.length; column++) {
      const formerKey = storedKeys.formerKey(change, column);
      if (formerKey !== undefined)
        indexes[column].removeFormer(change, change.keys[column], formerKey, freedKeys?.[column]);
    }
  }

  private removeFromRecords({ id, former, row, log }: Change<T>): void {
    deleteLogged(log, this.rows, id, row);
    deleteLogged(log, this.records, id, former);
  }
}
