// The first step of a change, which works out what to write. See `RecordStore`.
import { createMapIn, refusal, withPosition } from '@relmap/core';
import { checkKey, NAME, type Change } from './change.js';
import type { Tables } from './tables.js';
import type { UndoLog } from './undo-log.js';

/** Runs all the user's functions on `record`, and changes nothing. */
export function planPut<Id, T>(tables: Tables<Id, T>, record: T, log: UndoLog): Change<T> {
  const { idOf } = tables;
  const id = record === undefined ? undefined : idOf(record);
  if (id === undefined) throw refusal(NAME, 'a record has no id');
  const keys = tables.indexes.map((index) => index.keyOf(record));
  return createChange(tables, checkKey(id, tables.ids, 'ids'), record, keys, log);
}

/** One change for each id: its last record, or else its deletion. The deletions come last. */
export function planBatch<Id, T>(
  tables: Tables<Id, T>,
  records: readonly T[],
  deletedIds: readonly Id[],
  log: UndoLog,
): Change<T>[] {
  const placeOfId = createMapIn<Id, number>(NAME, 'ids', tables.ids);
  const changes: Change<T>[] = [];
  records.forEach((record, position) => {
    try {
      const change = planPut(tables, record, log);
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
    const change = createChange(tables, id, undefined, [], log);
    if (change.former === undefined || changedRows.has(change.row)) continue;
    changedRows.add(change.row);
    changes.push(change);
  }
  return changes;
}

/**
 * Checks that each index still finds the former record. It also replaces each key that equals the
 * former key with that key, so that `Object.is` matches them.
 */
export function matchKeys<Id, T>(
  { indexes, storedKeys }: Tables<Id, T>,
  change: Change<T>,
): Change<T> {
  const { keys } = change;
  for (let column = 0; column < indexes.length; column++) {
    const formerKey = storedKeys.formerKey(change, column);
    if (formerKey === undefined) continue;
    indexes[column].checkFormer(change, formerKey);
    if (keys[column] !== undefined)
      keys[column] = indexes[column].canonicalKey(keys[column], formerKey);
  }
  return change;
}

export function createChange<Id, T>(
  tables: Tables<Id, T>,
  id: Id,
  record: T | undefined,
  keys: unknown[],
  log: UndoLog,
): Change<T> {
  const row = tables.rows.get(id) ?? -1;
  const former = row < 0 ? undefined : tables.storedKeys.records[row];
  return matchKeys(tables, { id, record, former, keys, row, log, position: 0 });
}
