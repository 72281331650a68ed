import { checkIterable, readOptions, STRICT, withPosition } from '@relmap/core';
import { NAME, type Change } from './change.js';
import type { Batch } from './options.js';

/** @internal Checks the argument of `batch`, and gives the records to put and the ids to delete. */
export function readBatch<Id, T>(
  className: string,
  changes: Batch<Id, T>,
): [records: Iterable<T>, ids: Iterable<Id>] {
  if (Object(changes) !== changes) throw new TypeError(`${className}: batch needs { put, delete }`);
  const { put, delete: ids } = readOptions(className, changes, STRICT, 'put', 'delete');
  // A string is iterable, and each of its characters could be an id.
  if (typeof ids === 'string') throw new TypeError(`${className}: delete needs a list of ids`);
  return [put ?? [], checkIterable<Id>(className, ids ?? [])];
}

/** If `visit` refuses a key, the error names the record's position. */
export function forEachChange<T>(changes: Change<T>[], visit: (change: Change<T>) => void): void {
  for (const change of changes) {
    try {
      visit(change);
    } catch (error) {
      throw withPosition(NAME, error, change.position);
    }
  }
}

/**
 * The changes of a batch as its indexes should see them. A record whose id was changed in place
 * from 1 to 2 arrives under 2 and departs from under 1. An index cannot hold it twice, even for a
 * moment, so `edit` turns the two into one change, an edit in place. A record that it replaces
 * under 2 is then a plain removal, and one that replaces it under 1 a plain addition.
 */
export function pairByRecord<T>(
  changes: Change<T>[],
  edit: (arrival: Change<T>, departure: Change<T>) => Change<T>,
): Change<T>[] {
  const departures = new Map<T | undefined, Change<T>>();
  for (const change of changes)
    if (change.former !== undefined && change.former !== change.record)
      departures.set(change.former, change);
  if (departures.size === 0) return changes;
  const moved = new Set(
    changes.map(({ record }) => record).filter((record) => departures.has(record)),
  );
  if (moved.size === 0) return changes;

  return changes.flatMap((change) => {
    const departure = departures.get(change.record);
    const keepsFormer = change.former !== undefined && !moved.has(change.former);
    if (!departure) return keepsFormer ? change : { ...change, former: undefined };
    const removal = keepsFormer ? [{ ...change, record: undefined, keys: [] }] : [];
    return [edit(change, departure), ...removal];
  });
}
