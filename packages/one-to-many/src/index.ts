export { OneToManyMap } from './one-to-many-map.js';
export type { CollectionJSON, NativeIterator } from '@relmap/core';
