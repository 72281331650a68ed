export { byValue } from './by-value.js';
export type { ValueOptions } from './options.js';
export { ValueMap } from './value-map.js';
export { ValueSet } from './value-set.js';
export {
  KEY,
  type CollectionJSON,
  type KeyStore,
  type NativeIterator,
  type SetLike,
} from '@relmap/core';
export type { Eq, Hasher } from '@relmap/hasher';
