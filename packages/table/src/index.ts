export { HashTableHashColumn } from './hash-table-hash-column.js';
export { HashTableSortedColumn } from './hash-table-sorted-column.js';
export { SortedTableHashColumn } from './sorted-table-hash-column.js';
export { SortedTableSortedColumn } from './sorted-table-sorted-column.js';
export { Table, type MapKind, type MapTypes } from './table.js';
export type { HashMap } from '@relmap/hash-map';
export type { Range, SortedMap } from '@relmap/sorted-map';
export type {
  Allowed,
  Change,
  CollectionJSON,
  FastIterator,
  ImmutableMap,
  KnownNonEmpty,
  ModifyOptions,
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
