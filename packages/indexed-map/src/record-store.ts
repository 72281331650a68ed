import { createMapIn, type KeyStore } from '@relmap/core';
import { forEachChange, pairByRecord } from './batch.js';
import { NAME, type Change } from './change.js';
import type { IndexWriter, Options, WriterClass } from './index-writer.js';
import { createChange, matchKeys, planBatch, planPut } from './plan.js';
import {
  addToIndexes,
  addToRecords,
  apply,
  removeFromIndexes,
  removeFromRecords,
} from './steps.js';
import { StoredKeys } from './stored-keys.js';
import type { Tables } from './tables.js';
import { Transactions } from './transactions.js';
import { clearLogged, setLogged, type UndoLog } from './undo-log.js';
import { UniqueWriter } from './unique-writer.js';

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
export class RecordStore<Id, T> implements Tables<Id, T> {
  readonly records: Map<Id, T>;
  readonly indexes: IndexWriter<T>[] = [];
  readonly rows: Map<unknown, number>;
  readonly storedKeys = new StoredKeys<T>();
  private readonly transactions = new Transactions();

  constructor(
    readonly idOf: (record: T) => Id,
    readonly ids: KeyStore<Id> | undefined,
  ) {
    this.records = createMapIn(NAME, 'ids', ids);
    this.rows = createMapIn(NAME, 'ids', ids);
  }

  put(record: T): void {
    this.transactions.run((log) => {
      apply(this, planPut(this, record, log));
    });
  }

  update(id: Id, update: (record: T) => T): boolean {
    return this.transactions.run((log) => {
      const row = this.rows.get(id);
      if (row === undefined) return false;
      const record = update(this.records.get(id) as T);
      if (record === undefined)
        throw new TypeError(`${NAME}: update's callback returned no record`);
      const change = planPut(this, record, log);
      if (change.row !== row)
        throw new TypeError(`${NAME}: update cannot change a record's id. Use batch`);
      apply(this, change);
      return true;
    });
  }

  delete(id: Id): boolean {
    const wasPresent = this.transactions.run((log) => {
      const change = createChange(this, id, undefined, [], log);
      if (change.former === undefined) return false;
      apply(this, change);
      return true;
    });
    if (wasPresent) this.afterDeleting(1);
    return wasPresent;
  }

  /** Takes each step for all the changes before the next, so only the result must be unique. */
  batch(records: readonly T[], deletedIds: readonly Id[] = []): void {
    const deleted = this.transactions.run((log) => {
      const changes = planBatch(this, records, deletedIds, log);
      const indexChanges = pairByRecord(changes, (arrival, { former, row }) =>
        matchKeys(this, { ...arrival, former, row }),
      );
      const freedKeys = this.indexes.map((index, column) =>
        index instanceof UniqueWriter
          ? index.keysFreedBy(indexChanges, column, this.storedKeys)
          : undefined,
      );
      forEachChange(indexChanges, (change) => {
        addToIndexes(this, change, freedKeys);
      });
      let newRecords = 0;
      forEachChange(changes, (change) => {
        addToRecords(this, change, newRecords);
        if (change.former === undefined) newRecords++;
      });
      for (const change of indexChanges) removeFromIndexes(this, change, freedKeys);
      const deletions = changes.filter(({ record }) => record === undefined);
      for (const change of deletions) removeFromRecords(this, change);
      for (const change of changes) this.storedKeys.commit(change);
      return deletions.length;
    });
    this.afterDeleting(deleted);
  }

  clear(): void {
    this.transactions.run((log) => {
      for (const index of this.indexes) index.clear(log);
      clearLogged(log, this.records);
      clearLogged(log, this.rows);
      this.storedKeys.keepOnly([]);
    }, /* removesEverything */ true);
  }

  /** Adds and fills an index. Returns its view, read back so that it is reactive if this is. */
  addIndex(
    Writer: WriterClass<T>,
    by: (record: T) => unknown,
    options?: Options<T> | null,
  ): Iterable<unknown> {
    const { indexes, storedKeys } = this;
    return this.transactions.run((log) => {
      const index = new Writer(by, options, this);
      const keys = storedKeys.records.map((record) =>
        record === undefined ? record : index.keyOf(record),
      );
      this.addRecords(index, keys, log);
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

  /** Adds each record to `index`, under the key of its row. */
  private addRecords(index: IndexWriter<T>, keys: unknown[], log: UndoLog): void {
    for (const [id, row] of this.rows) {
      if (keys[row] !== undefined)
        index.addRecord({ id, record: this.storedKeys.records[row], log } as Change<T>, keys[row]);
    }
  }

  /**
   * Rebuilds each broken index. If most rows have just become free, it also releases those. O(n).
   */
  private afterDeleting(deleted: number): void {
    const { rows, storedKeys } = this;
    this.indexes.forEach((index, column) => {
      if (!index.isBroken) return;
      this.tryChange((log) => {
        // Another changed key may now conflict, or have no order. So a new index is filled first,
        // and if that throws, the broken index keeps all its records until the next deletion.
        this.addRecords(
          new (index.constructor as WriterClass<T>)(index.by, index.options, this),
          storedKeys.columns[column],
          log,
        );
        index.clear(log);
        this.addRecords(index, storedKeys.columns[column], log);
        index.isBroken = false;
      });
    });
    if (!storedKeys.becameSparse(deleted)) return;
    this.tryChange((log) => {
      const kept = Array.from(rows);
      // An id that was changed in place cannot be found to get a new row, so nothing is shrunk.
      if (kept.some(([id, row]) => rows.get(id) !== row)) return;
      kept.forEach(([id, row], newRow) => {
        setLogged(log, rows, id, row, newRow);
      });
      storedKeys.keepOnly(kept.map(([, row]) => row));
    });
  }

  private tryChange(change: (log: UndoLog) => void): void {
    try {
      this.transactions.run(change);
    } catch {
      // The deletion has already succeeded, so the error is ignored.
    }
  }
}
