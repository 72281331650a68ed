export {
  ImmutableIndexedMap,
  type ImmutableIndexedMapContext,
  type ImmutableIndexedMapLike,
  type WithIndex,
} from './immutable-indexed-map.js';
export type {
  ImmutableIndexedMapOptions,
  ImmutableIndexOptions,
  OrderOf,
  SortedGroupOptions,
} from './options.js';
export { patch } from './patch.js';
export type { ImmutableSortedIndex } from './sorted-index-type.js';
export { ConflictError, type AnyKey, type Batch } from '@relmap/indexed-map';
export { Comp, endOf, startOf, startsWith, type Order } from '@relmap/order';
export type { NativeIterator } from '@relmap/core';
export type {
  Change,
  CollectionJSON,
  ItemLookups,
  KeyBound,
  OptLazy,
  OrderedQueries,
  Otherwise,
  PageQuery,
  RangeQuery,
  SortedMap,
  Stream,
  StreamSource,
} from '@relmap/sorted-map';
