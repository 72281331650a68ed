import { HashMap } from '@relmap/hash-map';
import { SortedMap } from '@relmap/sorted-map';
import { tableCreators } from './creators.js';
import type { Table } from './table.js';

/** A persistent table with hashed rows and sorted columns. */
export type HashTableSortedColumn<R, C, V> = Table<R, C, V, 'Hash', 'Sorted'>;

/** The types that go with `HashTableSortedColumn`. */
export declare namespace HashTableSortedColumn {
  /** A table with at least one cell. */
  type NonEmpty<R, C, V> = Table.NonEmpty<R, C, V, 'Hash', 'Sorted'>;
  /** A mutable table, for making many changes quickly. */
  type Builder<R, C, V> = Table.Builder<R, C, V, 'Hash', 'Sorted'>;
  /** Makes tables that treat their rows and columns in one way. */
  type Context<UR, UC> = Table.Context<UR, UC, 'Hash', 'Sorted'>;
  /** The family of types, by role. */
  type Types<R = unknown, C = unknown, V = unknown> = Table.Types<R, C, V, 'Hash', 'Sorted'>;
}

/** Makes these tables in the default context, and other contexts. */
export const HashTableSortedColumn: Table.Creators<'Hash', 'Sorted'> =
  /* @__PURE__ */ tableCreators<'Hash', 'Sorted'>(HashMap, SortedMap);
