export { ConflictError } from './conflict-error.js';
export { IndexedMap } from './indexed-map.js';
export type { AnyKey, GroupOptions, IndexedMapOptions, IndexOptions } from './options.js';
export type { CollectionJSON, KeyStore, NativeIterator, ViewOf } from '@relmap/core';
