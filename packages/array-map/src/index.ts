export { ArrayMap } from './array-map.js';
export type { ArrayMapOptions, FactoryOptions, MappingOptions } from './options.js';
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
export type { CollectionJSON, KeyStore, NativeIterator } from '@relmap/core';
