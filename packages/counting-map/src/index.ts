export { CountingMap, type CountingMapOptions } from './counting-map.js';
export type { CollectionJSON, KeyStore, Lease, NativeIterator } from '@relmap/core';
