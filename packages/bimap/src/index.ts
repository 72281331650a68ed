export { BiMap } from './bimap.js';
export type { CollectionJSON, NativeIterator } from '@relmap/core';
