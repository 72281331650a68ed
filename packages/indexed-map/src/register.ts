import { createMapIn, refusal, withPosition, type KeyStore } from '@relmap/core';
import { checkKey, NAME, type Change } from './change.js';
import { Ledger } from './ledger.js';
import type { RecordIndex } from './record-index.js';
import { clearLogged, deleteLogged, setLogged, undo, type UndoLog } from './undo-log.js';
import { UniqueIndex } from './unique-index.js';

/** For each unique index, the keys that a batch frees. */
type Vacancies = (Set<unknown> | undefined)[];

/** All that an IndexedMap holds, and each change to it. */
export class Register<Id, T> {
  readonly records: Map<Id, T>;
  private readonly indexes: RecordIndex<T>[] = [];
  /** Where each id is in the ledger. It stands beside `records`, so that Vue has both take an id alike. */
  private readonly rows: Map<unknown, number>;
  private readonly ledger = new Ledger<T>();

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
      this.ledger.note(change);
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
        index instanceof UniqueIndex ? index.vacatedBy(changes, slot, this.ledger) : undefined,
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
      for (const change of changes) this.ledger.note(change);
    });
  }

  delete(id: Id): boolean {
    const wasPresent = this.allOrNothing((log) => {
      const change = this.changeOf(id, undefined, [], log);
      if (change.former === undefined) return false;
      this.leave(change);
      deleteLogged(log, this.rows, id, change.row);
      deleteLogged(log, this.records, id, change.former);
      this.ledger.note(change);
      return true;
    });
    if (wasPresent && this.ledger.shouldShrink) this.shrink();
    return wasPresent;
  }

  clear(): void {
    const { ledger } = this;
    const clearAll = (log: UndoLog): void => {
      for (const { map } of this.indexes) clearLogged(log, map);
      clearLogged(log, this.records);
      clearLogged(log, this.rows);
      ledger.keepOnly([]);
      ledger.unfinishedUndo = undefined;
    };
    this.allOrNothing(clearAll, false);
  }

  /** Returns the Map of `index`, read back so that it is reactive if this is. */
  addIndex(index: RecordIndex<T>): ReadonlyMap<unknown, unknown> {
    const { indexes, ledger } = this;
    return this.allOrNothing((log) => {
      const column = ledger.records.map((): unknown => undefined);
      for (const [id, row] of this.rows) {
        const record = ledger.records[row] as T;
        const key = (column[row] = index.keyOf(record));
        if (key !== undefined)
          index.enter({ id, record, former: undefined, keys: [], row, log }, key, undefined);
      }
      ledger.columns.push(column);
      return indexes[indexes.push(index) - 1].map;
    });
  }

  dropIndex(isWanted: (map: ReadonlyMap<unknown, unknown>) => boolean): boolean {
    const { indexes, ledger } = this;
    return this.allOrNothing((log) => {
      const slot = indexes.findIndex(({ map }) => isWanted(map));
      if (slot < 0) return false;
      clearLogged(log, indexes[slot].map);
      ledger.columns.splice(slot, 1);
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
    const { rows, ledger } = this;
    try {
      this.allOrNothing((log) => {
        const kept = Array.from(rows);
        // An id that has been edited cannot be given a new row.
        if (kept.some(([id, row]) => rows.get(id) !== row)) return;
        kept.forEach(([id, row], newRow) => {
          setLogged(log, rows, id, row, newRow);
        });
        ledger.keepOnly(kept.map(([, row]) => row));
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
    this.ledger.unfinishedUndo = undefined;
  }

  private allOrNothing<Result>(change: (log: UndoLog) => Result, needsIndexes = true): Result {
    const { ledger } = this;
    if (ledger.isChanging) throw new TypeError(`${NAME}: it cannot change inside another change`);
    const log: UndoLog = [];
    ledger.isChanging = true;
    try {
      if (ledger.unfinishedUndo && needsIndexes) this.finishUndo(ledger.unfinishedUndo);
      return change(log);
    } catch (error) {
      if (!undo(log)) ledger.unfinishedUndo = (ledger.unfinishedUndo ?? []).concat(log);
      throw error;
    } finally {
      ledger.isChanging = false;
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
      const formerKey = this.ledger.formerKey(change, slot);
      if (keys[slot] !== undefined && formerKey !== undefined)
        keys[slot] = this.indexes[slot].respelled(keys[slot], formerKey);
    }
    return change;
  }

  private changeOf(id: Id, record: T | undefined, keys: unknown[], log: UndoLog): Change<T> {
    const { records } = this.ledger;
    const row = this.rows.get(id) ?? -1;
    return { id, record, former: row < 0 ? undefined : records[row], keys, row, log };
  }

  /** `earlier` is the number of new records before this one in its batch. */
  private enter(change: Change<T>, earlier: number, vacancies?: Vacancies): void {
    const { indexes, ledger } = this;
    const { id, record, former, keys, log } = change;
    for (let slot = 0; slot < keys.length; slot++) {
      if (keys[slot] !== undefined)
        indexes[slot].enter(change, keys[slot], ledger.formerKey(change, slot), vacancies?.[slot]);
    }
    if (former === undefined)
      setLogged(log, this.rows, id, former, (change.row = ledger.freeRow(earlier)));
    setLogged(log, this.records, id as Id, former, record);
  }

  /** Removals come last: to undo an addition leaves no trace, where a key that is put back has lost its place. */
  private leave(change: Change<T>, vacancies?: Vacancies): void {
    const { indexes, ledger } = this;
    for (let slot = 0; slot < indexes.length; slot++) {
      const formerKey = ledger.formerKey(change, slot);
      if (formerKey !== undefined)
        indexes[slot].leave(change, change.keys[slot], formerKey, vacancies?.[slot]);
    }
  }
}
