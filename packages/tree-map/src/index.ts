export {
  inOrder,
  type OrderedKeyStore,
  type OrderedViewType,
  type SortedIndexType,
} from './in-order.js';
export type { AnyKey, TreeListOptions } from './list-options.js';
export type { TreeOptions } from './options.js';
export { TreeList } from './tree-list.js';
export { TreeMap } from './tree-map.js';
export { TreeSet } from './tree-set.js';
export type {
  ReadonlyTreeList,
  ReadonlyTreeMap,
  ReadonlyTreeSet,
  SortedIndex,
  TreeLookups,
  TreeRemovals,
} from './types.js';
export {
  KEY,
  type CollectionJSON,
  type KeyStore,
  type NativeIterator,
  type SetLike,
} from '@relmap/core';
export {
  Comp,
  endOf,
  startOf,
  startsWith,
  type KeyBound,
  type KeyOrStart,
  type KeyRange,
  type Order,
  type OrderedQueries,
  type Otherwise,
  type PageQuery,
  type PrefixBound,
  type RangeQuery,
  type TextStart,
} from '@relmap/order';
