import { createMapIn, refusal, withPosition, type KeyStore } from '@relmap/core';
import { checkKey, NAME, type Change } from './change.js';
import { StoredKeys } from './stored-keys.js';
import type { RecordIndex } from './record-index.js';
import { clearLogged, deleteLogged, setLogged, undo, type UndoLog } from './undo-log.js';
import { UniqueIndex } from './unique-index.js';

/** For each unique index, the keys that a batch frees. */
type FreedKeys = (Set<unknown> | undefined)[];

/**
 * The records and indexes of an IndexedMap. A change has four steps:
 *
 * 1. `planPut` works out the record's id and its key in each index. It runs the user's functions, and writes nothing.
 * 2. `addRecord` adds the new record to each index, and to `records`.
 * 3. `removeFormer` removes the record that it replaces from each index.
 * 4. `StoredKeys.commit` remembers the new keys.
 *
 * Steps 2 and 3 log each write, and `allOrNothing` undoes the log if anything throws.
 */
export class RecordStore<Id, T> {
  readonly records: Map<Id, T>;
  /** An index's position here is also its column in `StoredKeys`, and its place in a change's `keys`. */
  private readonly indexes: RecordIndex<T>[] = [];
  /** Each id's row in `StoredKeys`. A proxy must wrap both this Map and `records`, or only one would find an id by its proxy. */
  private readonly rows: Map<unknown, number>;
  private readonly storedKeys = new StoredKeys<T>();

  constructor(
    readonly idOf: (record: T) => Id,
    private readonly ids: KeyStore<Id> | undefined,
  ) {
    this.records = this.createMap();
    this.rows = this.createMap();
  }

  put(record: T): void {
    this.allOrNothing((log) => {
      const change = this.planPut(record, log);
      this.addRecord(change);
      this.removeFormer(change);
      this.storedKeys.commit(change);
    });
  }

  /** Takes each step for all the records before the next step, so that they can swap keys. */
  putAll(records: readonly T[]): void {
    this.allOrNothing((log) => {
      const placeOfId = this.createMap<number>();
      const changes: Change<T>[] = [];
      const positions: number[] = [];
      // Each id gets one change, that of its last record. `positions` has that record's position, for errors.
      records.forEach((record, position) => {
        try {
          const change = this.planPut(record, log);
          const place = placeOfId.get(change.id as Id) ?? changes.length;
          placeOfId.set(change.id as Id, place);
          changes[place] = change;
          positions[place] = position;
        } catch (error) {
          throw withPosition(NAME, error, position);
        }
      });
      const freedKeys = this.indexes.map((index, column) =>
        index instanceof UniqueIndex
          ? index.keysFreedBy(changes, column, this.storedKeys)
          : undefined,
      );
      let newRecords = 0;
      changes.forEach((change, place) => {
        try {
          this.addRecord(change, newRecords, freedKeys);
          if (change.former === undefined) newRecords++;
        } catch (error) {
          throw withPosition(NAME, error, positions[place]);
        }
      });
      for (const change of changes) this.removeFormer(change, freedKeys);
      for (const change of changes) this.storedKeys.commit(change);
    });
  }

  delete(id: Id): boolean {
    const wasPresent = this.allOrNothing((log) => {
      const change = this.createChange(id, undefined, [], log);
      if (change.former === undefined) return false;
      this.removeFormer(change);
      deleteLogged(log, this.rows, id, change.row);
      deleteLogged(log, this.records, id, change.former);
      this.storedKeys.commit(change);
      return true;
    });
    if (wasPresent && this.storedKeys.shouldShrink) this.shrink();
    return wasPresent;
  }

  clear(): void {
    const { storedKeys } = this;
    const clearAll = (log: UndoLog): void => {
      for (const { map } of this.indexes) clearLogged(log, map);
      clearLogged(log, this.records);
      clearLogged(log, this.rows);
      storedKeys.keepOnly([]);
      storedKeys.unfinishedUndo = undefined;
    };
    // It removes everything, so it works even if an earlier change cannot be undone.
    const finishesUndo = false;
    this.allOrNothing(clearAll, finishesUndo);
  }

  /** Returns the Map of `index`, read back so that it is reactive if this is. */
  addIndex(index: RecordIndex<T>): ReadonlyMap<unknown, unknown> {
    const { indexes, storedKeys } = this;
    return this.allOrNothing((log) => {
      const keys = storedKeys.records.map((): unknown => undefined);
      for (const [id, row] of this.rows) {
        const record = storedKeys.records[row] as T;
        const key = (keys[row] = index.keyOf(record));
        if (key !== undefined)
          index.addRecord({ id, record, former: undefined, keys: [], row, log }, key, undefined);
      }
      storedKeys.columns.push(keys);
      return indexes[indexes.push(index) - 1].map;
    });
  }

  dropIndex(isWanted: (map: ReadonlyMap<unknown, unknown>) => boolean): boolean {
    const { indexes, storedKeys } = this;
    return this.allOrNothing((log) => {
      const column = indexes.findIndex(({ map }) => isWanted(map));
      if (column < 0) return false;
      clearLogged(log, indexes[column].map);
      storedKeys.columns.splice(column, 1);
      indexes.splice(column, 1);
      return true;
    });
  }

  isIndex(value: unknown): boolean {
    return this.indexes.some(({ map }) => map === value);
  }

  private createMap<V>(): Map<Id, V> {
    return createMapIn(NAME, 'ids', this.ids);
  }

  /** Gives back the memory of the free rows. O(n). */
  private shrink(): void {
    const { rows, storedKeys } = this;
    try {
      this.allOrNothing((log) => {
        const kept = Array.from(rows);
        // An id that has been edited cannot be given a new row.
        if (kept.some(([id, row]) => rows.get(id) !== row)) return;
        kept.forEach(([id, row], newRow) => {
          setLogged(log, rows, id, row, newRow);
        });
        storedKeys.keepOnly(kept.map(([, row]) => row));
      });
    } catch {
      // A store that fails here is no reason to fail the removal, which is done.
    }
  }

  private finishUndo(log: UndoLog): void {
    if (!undo(log))
      throw new TypeError(
        `${NAME}: a key store fails to undo an earlier change. Try again, or call clear`,
      );
    this.storedKeys.unfinishedUndo = undefined;
  }

  /** Runs `change`, and undoes its writes if it throws. If an earlier undo failed, it first finishes that one. */
  private allOrNothing<Result>(change: (log: UndoLog) => Result, finishesUndo = true): Result {
    const { storedKeys } = this;
    if (storedKeys.isChanging)
      throw new TypeError(`${NAME}: it cannot change inside another change`);
    const log: UndoLog = [];
    storedKeys.isChanging = true;
    try {
      if (storedKeys.unfinishedUndo && finishesUndo) this.finishUndo(storedKeys.unfinishedUndo);
      return change(log);
    } catch (error) {
      if (!undo(log)) storedKeys.unfinishedUndo = (storedKeys.unfinishedUndo ?? []).concat(log);
      throw error;
    } finally {
      storedKeys.isChanging = false;
    }
  }

  /** Runs all the user's functions on `record`, and changes nothing. */
  private planPut(record: T, log: UndoLog): Change<T> {
    const { idOf } = this;
    const id = record === undefined ? undefined : idOf(record);
    if (id === undefined) throw refusal(NAME, 'a record has no id');
    const keys = this.indexes.map((index) => index.keyOf(record));
    const change = this.createChange(checkKey(id, this.ids, 'ids'), record, keys, log);
    // Where a key is equal to the former one, it is replaced by that, so that `Object.is` matches them.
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
    return { id, record, former: row < 0 ? undefined : records[row], keys, row, log };
  }

  /** `earlier` is the number of new records before this one in its batch. */
  private addRecord(change: Change<T>, earlier = 0, freedKeys?: FreedKeys): void {
    const { indexes, storedKeys } = this;
    const { id, record, former, keys, log } = change;
    for (let column = 0; column < keys.length; column++) {
      if (keys[column] !== undefined)
        indexes[column].addRecord(
          change,
          keys[column],
          storedKeys.formerKey(change, column),
          freedKeys?.[column],
        );
    }
    if (former === undefined) {
      change.row = storedKeys.freeRow(earlier);
      setLogged(log, this.rows, id, undefined, change.row);
    }
    setLogged(log, this.records, id as Id, former, record);
  }

  /** Removals come last. Undoing an addition leaves no trace, but a key that is put back moves to the end of its Map. */
  private removeFormer(change: Change<T>, freedKeys?: FreedKeys): void {
    const { indexes, storedKeys } = this;
    for (let column = 0; column < indexes.length; column++) {
      const formerKey = storedKeys.formerKey(change, column);
      if (formerKey !== undefined)
        indexes[column].removeFormer(change, change.keys[column], formerKey, freedKeys?.[column]);
    }
  }
}
