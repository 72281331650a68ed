export { ArrayCollection, Collection, SetCollection } from './collection.js';
export { MultiValueMap, type MultiValueMapOptions } from './multivalue-map.js';
export type { CollectionJSON, KeyStore, NativeIterator } from '@relmap/core';
