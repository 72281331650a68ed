export { CountingMap, type CountingMapOptions } from './counting-map.js';
export type { Lease } from './lease.js';
export type { CollectionJSON, KeyStore, NativeIterator } from '@relmap/core';
