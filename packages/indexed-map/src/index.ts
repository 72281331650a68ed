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

// Only relmap's own packages use these. The declarations leave them out.
/** @internal */
export { readBatch } from './batch.js';
/** @internal */
export {
  CHANGED_KEY,
  conflictMessage,
  listGroupKeys,
  readIndex,
  readRecords,
  type KeyOf,
} from './index-rules.js';
