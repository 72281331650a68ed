import { HashMap } from '@relmap/hash-map';
import { tableCreators } from './creators.js';
import type { Table } from './table.js';

/** A persistent table with hashed rows and hashed columns. */
export type HashTableHashColumn<R, C, V> = Table<R, C, V, 'Hash', 'Hash'>;

/** The types that go with `HashTableHashColumn`. */
export declare namespace HashTableHashColumn {
  /** A table with at least one cell. */
  type NonEmpty<R, C, V> = Table.NonEmpty<R, C, V, 'Hash', 'Hash'>;
  /** A mutable table, for making many changes quickly. */
  type Builder<R, C, V> = Table.Builder<R, C, V, 'Hash', 'Hash'>;
  /** Makes tables that treat their rows and columns in one way. */
  type Context<UR, UC> = Table.Context<UR, UC, 'Hash', 'Hash'>;
  /** The family of types, by role. */
  type Types<R = unknown, C = unknown, V = unknown> = Table.Types<R, C, V, 'Hash', 'Hash'>;
}

/** Makes these tables in the default context, and other contexts. */
export const HashTableHashColumn: Table.Creators<'Hash', 'Hash'> = /* @__PURE__ */ tableCreators<
  'Hash',
  'Hash'
>(HashMap, HashMap);
