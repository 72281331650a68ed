export { HashTableHashColumn } from './hash-table-hash-column.js';
export { HashTableSortedColumn } from './hash-table-sorted-column.js';
export { SortedTableHashColumn } from './sorted-table-hash-column.js';
export { SortedTableSortedColumn } from './sorted-table-sorted-column.js';
export type { MapKind, MapTypes, RowMap } from './kinds.js';
export { patch } from './patch.js';
export { Table, type NonEmptyTable, type TableBuilder, type TableContext } from './table.js';
export { KEY } from '@relmap/core';
export type { HashMap, HashMapBuilder, HashMapContext, NonEmptyHashMap } from '@relmap/hash-map';
export type {
  NonEmptySortedMap,
  Range,
  SortedMap,
  SortedMapBuilder,
  SortedMapContext,
} from '@relmap/sorted-map';
export type {
  Allowed,
  Change,
  CollectionJSON,
  FastIterator,
  ImmutableLike,
  ImmutableMap,
  ImmutableMapBuilder,
  ImmutableMapContext,
  ImmutableMapContextLike,
  KnownNonEmpty,
  ModifyOptions,
  NonEmptyImmutableMap,
  NonEmptyStream,
  OptLazy,
  Reducer,
  RelatedTo,
  Stream,
  StreamSource,
  Token,
  TraverseState,
  Update,
  Visitor,
} from '@relmap/immutable-core';
