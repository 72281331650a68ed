export { inOrder, type OrderedKeyStore, type OrderedViewType } from './in-order.js';
export type { TreeOptions } from './options.js';
export { TreeMap } from './tree-map.js';
export { TreeSet } from './tree-set.js';
export type {
  Otherwise,
  ReadonlyTreeMap,
  ReadonlyTreeSet,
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
export { Comp, type KeyOrStart, type KeyRange, type Order } from '@relmap/order';
