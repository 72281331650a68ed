import { applyChanges, type Change, type StreamSource } from '@relmap/immutable-core';
import type { MapKind } from './kinds.js';
import type { Table } from './table.js';

/**
 * `table` with the changes of a `diff` applied, also after a trip through JSON. It does not check
 * their `before`. A malformed change gets a `TypeError` with its position. O(log n) for each.
 */
export function patch<R, C, V, Rows extends MapKind, Columns extends MapKind>(
  table: Table<R, C, V, Rows, Columns>,
  changes: StreamSource<Change<{ row: R; column: C }, V>>,
): Table<R, C, V, Rows, Columns> {
  return applyChanges('table', table, changes, ['row', 'column'], (builder, change) =>
    change.type === 'removed'
      ? builder.remove(change.row, change.column)
      : builder.set(change.row, change.column, change.after),
  ).build();
}
