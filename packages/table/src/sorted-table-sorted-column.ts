import { SortedMap } from '@relmap/sorted-map';
import { tableCreators } from './creators.js';
import type { Table } from './table.js';

/** A persistent table with sorted rows and sorted columns. */
export type SortedTableSortedColumn<R, C, V> = Table<R, C, V, 'Sorted', 'Sorted'>;

/** The types that go with `SortedTableSortedColumn`. */
export declare namespace SortedTableSortedColumn {
  /** A table with at least one cell. */
  type NonEmpty<R, C, V> = Table.NonEmpty<R, C, V, 'Sorted', 'Sorted'>;
  /** A mutable table, for making many changes quickly. */
  type Builder<R, C, V> = Table.Builder<R, C, V, 'Sorted', 'Sorted'>;
  /** Makes tables that treat their rows and columns in one way. */
  type Context<UR, UC> = Table.Context<UR, UC, 'Sorted', 'Sorted'>;
  /** The family of types, by role. */
  type Types<R = unknown, C = unknown, V = unknown> = Table.Types<R, C, V, 'Sorted', 'Sorted'>;
}

/** Makes these tables in the default context, and other contexts. */
export const SortedTableSortedColumn: Table.Creators<'Sorted', 'Sorted'> =
  /* @__PURE__ */ tableCreators<'Sorted', 'Sorted'>(SortedMap, SortedMap);
