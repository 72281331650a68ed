export { ArrayMap } from './array-map.js';
export type {
  ArrayMapOptions,
  EntryCallback,
  KeyCallback,
  KeyValue,
  KeyValues,
  ROKeyValue,
  ROKeyValues,
  TupleCallback,
  ValueCallback,
} from './types.js';
export type { CollectionJSON, KeyStore, NativeIterator } from '@relmap/core';
