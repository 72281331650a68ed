export { ArrayCollection, Collection, SetCollection } from './collection.js';
export { MultiValueMap } from './multivalue-map.js';
export type { MultiValueMapOptions, StoreOf } from './options.js';
export type { CollectionJSON, KeyStore, NativeIterator } from '@relmap/core';
