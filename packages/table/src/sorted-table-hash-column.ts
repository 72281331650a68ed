import { HashMap } from '@relmap/hash-map';
import { SortedMap } from '@relmap/sorted-map';
import { tableCreators } from './creators.js';
import type { Table } from './table.js';

/** A persistent table with sorted rows and hashed columns. */
export type SortedTableHashColumn<R, C, V> = Table<R, C, V, 'Sorted', 'Hash'>;

/** The types that go with `SortedTableHashColumn`. */
export declare namespace SortedTableHashColumn {
  /** A table with at least one cell. */
  type NonEmpty<R, C, V> = Table.NonEmpty<R, C, V, 'Sorted', 'Hash'>;
  /** A mutable table, for making many changes quickly. */
  type Builder<R, C, V> = Table.Builder<R, C, V, 'Sorted', 'Hash'>;
  /** Makes tables that treat their rows and columns in one way. */
  type Context<UR, UC> = Table.Context<UR, UC, 'Sorted', 'Hash'>;
  /** The family of types, by role. */
  type Types<R = unknown, C = unknown, V = unknown> = Table.Types<R, C, V, 'Sorted', 'Hash'>;
}

/** Makes these tables in the default context, and other contexts. */
export const SortedTableHashColumn: Table.Creators<'Sorted', 'Hash'> =
  /* @__PURE__ */ tableCreators<'Sorted', 'Hash'>(SortedMap, HashMap);
