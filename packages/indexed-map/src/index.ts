export { ConflictError } from './conflict-error.js';
export { IndexedMap } from './indexed-map.js';
export type {
  AnyKey,
  Batch,
  GroupOptions,
  IndexedMapOptions,
  IndexOptions,
  SortedOptions,
  SortedViewOf,
  SortingStore,
} from './options.js';
export type { CollectionJSON, KeyStore, NativeIterator, ViewOf, ViewType } from '@relmap/core';
