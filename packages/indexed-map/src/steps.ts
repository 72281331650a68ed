// The steps of a change that write to the records and the indexes. See `RecordStore`.
import type { Change } from './change.js';
import type { Tables } from './tables.js';
import { deleteLogged, setLogged } from './undo-log.js';

/** For each unique index, the keys that a batch frees. */
type FreedKeys = (Set<unknown> | undefined)[];

export function apply<Id, T>(tables: Tables<Id, T>, change: Change<T>): void {
  addToIndexes(tables, change);
  addToRecords(tables, change, 0);
  removeFromIndexes(tables, change);
  if (change.record === undefined) removeFromRecords(tables, change);
  tables.storedKeys.commit(change);
}

export function addToIndexes<Id, T>(
  { indexes, storedKeys }: Tables<Id, T>,
  change: Change<T>,
  freedKeys?: FreedKeys,
): void {
  for (let column = 0; column < indexes.length; column++) {
    const key = change.keys[column];
    if (key !== undefined)
      indexes[column].addRecord(
        change,
        key,
        storedKeys.formerKey(change, column),
        freedKeys?.[column],
      );
  }
}

/** `earlier` is the number of new records before this one in its batch. */
export function addToRecords<Id, T>(
  tables: Tables<Id, T>,
  change: Change<T>,
  earlier: number,
): void {
  const { id, record, former, log } = change;
  if (record === undefined) return;
  if (former === undefined) {
    change.row = tables.storedKeys.freeRow(earlier);
    setLogged(log, tables.rows, id, undefined, change.row);
  }
  setLogged(log, tables.records, id as Id, former, record);
}

export function removeFromIndexes<Id, T>(
  { indexes, storedKeys }: Tables<Id, T>,
  change: Change<T>,
  freedKeys?: FreedKeys,
): void {
  for (let column = 0; column < indexes.length; column++) {
    const formerKey = storedKeys.formerKey(change, column);
    if (formerKey !== undefined)
      indexes[column].removeFormer(change, change.keys[column], formerKey, freedKeys?.[column]);
  }
}

export function removeFromRecords<Id, T>(
  tables: Tables<Id, T>,
  { id, former, row, log }: Change<T>,
): void {
  deleteLogged(log, tables.rows, id, row);
  deleteLogged(log, tables.records, id, former);
}
