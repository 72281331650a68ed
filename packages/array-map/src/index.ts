export { ArrayMap } from './array-map.js';
export type {
  EntryCallback,
  KeyCallback,
  KeyValue,
  KeyValues,
  ROKeyValue,
  ROKeyValues,
  TupleCallback,
  ValueCallback,
} from './types.js';
export type { CollectionJSON, NativeIterator } from '@relmap/core';
