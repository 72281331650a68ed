import { createMapIn, refusal, withPosition, type KeyStore } from '@relmap/core';
import { checkKey, NAME, type Change } from './change.js';
import { StoredKeys } from './stored-keys.js';
import type { RecordIndex } from './record-index.js';
import { clearLogged, deleteLogged, setLogged, undo, type UndoLog } from './undo-log.js';
import { UniqueIndex } from './unique-index.js';

/** For each unique index, the keys that a batch frees. */
type Vacancies = (Set<unknown> | undefined)[];

/**
 * The records and indexes of an IndexedMap. A change has four steps:
 *
 * 1. `changeTo` runs the user's functions, and writes nothing.
 * 2. `enter` adds the new record to each index.
 * 3. `leave` removes the former record from each index.
 * 4. `StoredKeys.commit` records the new keys.
 *
 * Steps 2 and 3 log each write, and `allOrNothing` undoes the log if anything throws.
 */
export class RecordStore<Id, T> {
  readonly records: Map<Id, T>;
  private readonly indexes: RecordIndex<T>[] = [];
  /** Where each id is in `StoredKeys`. It is a field here, like `records`, so that Vue unwraps an id in both alike. */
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
      const change = this.changeTo(record, log);
      this.enter(change, 0);
      this.leave(change);
      this.storedKeys.commit(change);
    });
  }

  putAll(records: readonly T[]): void {
    this.allOrNothing((log) => {
      const latest = this.createMap<number>();
      const changes: Change<T>[] = [];
      const positions: number[] = [];
      records.forEach((record, position) => {
        try {
          const change = this.changeTo(record, log);
          const place = latest.get(change.id as Id) ?? changes.length;
          latest.set(change.id as Id, place);
          changes[place] = change;
          positions[place] = position;
        } catch (error) {
          throw withPosition(NAME, error, position);
        }
      });
      const vacancies = this.indexes.map((index, slot) =>
        index instanceof UniqueIndex ? index.vacatedBy(changes, slot, this.storedKeys) : undefined,
      );
      let added = 0;
      changes.forEach((change, place) => {
        try {
          this.enter(change, change.former === undefined ? added++ : 0, vacancies);
        } catch (error) {
          throw withPosition(NAME, error, positions[place]);
        }
      });
      for (const change of changes) this.leave(change, vacancies);
      for (const change of changes) this.storedKeys.commit(change);
    });
  }

  delete(id: Id): boolean {
    const wasPresent = this.allOrNothing((log) => {
      const change = this.changeOf(id, undefined, [], log);
      if (change.former === undefined) return false;
      this.leave(change);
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
    this.allOrNothing(clearAll, false);
  }

  /** Returns the Map of `index`, read back so that it is reactive if this is. */
  addIndex(index: RecordIndex<T>): ReadonlyMap<unknown, unknown> {
    const { indexes, storedKeys } = this;
    return this.allOrNothing((log) => {
      const column = storedKeys.records.map((): unknown => undefined);
      for (const [id, row] of this.rows) {
        const record = storedKeys.records[row] as T;
        const key = (column[row] = index.keyOf(record));
        if (key !== undefined)
          index.enter({ id, record, former: undefined, keys: [], row, log }, key, undefined);
      }
      storedKeys.columns.push(column);
      return indexes[indexes.push(index) - 1].map;
    });
  }

  dropIndex(isWanted: (map: ReadonlyMap<unknown, unknown>) => boolean): boolean {
    const { indexes, storedKeys } = this;
    return this.allOrNothing((log) => {
      const slot = indexes.findIndex(({ map }) => isWanted(map));
      if (slot < 0) return false;
      clearLogged(log, indexes[slot].map);
      storedKeys.columns.splice(slot, 1);
      indexes.splice(slot, 1);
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
  private changeTo(record: T, log: UndoLog): Change<T> {
    const { idOf } = this;
    const id = record === undefined ? undefined : idOf(record);
    if (id === undefined) throw refusal(NAME, 'a record has no id');
    const keys = this.indexes.map((index) => index.keyOf(record));
    const change = this.changeOf(checkKey(id, this.ids, 'ids'), record, keys, log);
    for (let slot = 0; slot < keys.length; slot++) {
      const formerKey = this.storedKeys.formerKey(change, slot);
      if (keys[slot] !== undefined && formerKey !== undefined)
        keys[slot] = this.indexes[slot].canonicalKey(keys[slot], formerKey);
    }
    return change;
  }

  private changeOf(id: Id, record: T | undefined, keys: unknown[], log: UndoLog): Change<T> {
    const { records } = this.storedKeys;
    const row = this.rows.get(id) ?? -1;
    return { id, record, former: row < 0 ? undefined : records[row], keys, row, log };
  }

  /** `earlier` is the number of new records before this one in its batch. */
  private enter(change: Change<T>, earlier: number, vacancies?: Vacancies): void {
    const { indexes, storedKeys } = this;
    const { id, record, former, keys, log } = change;
    for (let slot = 0; slot < keys.length; slot++) {
      if (keys[slot] !== undefined)
        indexes[slot].enter(
          change,
          keys[slot],
          storedKeys.formerKey(change, slot),
          vacancies?.[slot],
        );
    }
    if (former === undefined)
      setLogged(log, this.rows, id, former, (change.row = storedKeys.freeRow(earlier)));
    setLogged(log, this.records, id as Id, former, record);
  }

  /** Removals come last. Undoing an addition leaves no trace, but a key that is put back moves to the end of its Map. */
  private leave(change: Change<T>, vacancies?: Vacancies): void {
    const { indexes, storedKeys } = this;
    for (let slot = 0; slot < indexes.length; slot++) {
      const formerKey = storedKeys.formerKey(change, slot);
      if (formerKey !== undefined)
        indexes[slot].leave(change, change.keys[slot], formerKey, vacancies?.[slot]);
    }
  }
}
