export { BiMap, type BiMapOptions } from './bimap.js';
export type { CollectionJSON, KeyStore, NativeIterator } from '@relmap/core';
