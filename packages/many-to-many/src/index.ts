export { ManyToManyMap, type ManyToManyMapOptions } from './many-to-many-map.js';
export type { CollectionJSON, KeyStore, NativeIterator } from '@relmap/core';
