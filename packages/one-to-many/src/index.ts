export { OneToManyMap, type OneToManyMapOptions } from './one-to-many-map.js';
export type { CollectionJSON, KeyStore, NativeIterator } from '@relmap/core';
