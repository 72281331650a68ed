import { checkStore, LENIENT, readOwnOptions, storeOption, type KeyStore } from '@relmap/core';
import { ArrayCollection, SetCollection, type Collection } from './collection.js';

export const NAME = 'MultiValueMap';

/* eslint-disable @typescript-eslint/no-explicit-any -- without arguments the options fit any map */

/** A store of `T`s. A store of `any` is `any` itself, so that a map infers no type from it. */
export type StoreOf<T> = KeyStore<T> | (0 extends 1 & T ? any : never);

/** The options of a `MultiValueMap`. */
export interface MultiValueMapOptions<K = any, V = any> {
  /** Keeps the keys, and so decides how they compare. By default, as a native Map does. */
  keys?: StoreOf<K> | undefined;
  /** Keeps each key's values, once each, in a Set of this store. It excludes `valueType`. */
  values?: StoreOf<V> | undefined;
  /** The class that holds each key's values. The default is {@link ArrayCollection}. */
  valueType?: (new () => Collection) | undefined;
}

/** Checked options. With a `valueType` other than SetCollection, `values` only compares them. */
export interface Settings<K, V> {
  readonly keys?: KeyStore<K> | undefined;
  readonly values?: KeyStore<V> | undefined;
  readonly valueType: new () => Collection;
}

/** Checks `options`. Where they name no `valueType` and no `values`, it is `usualType`. */
export function settingsOf<K, V>(
  options: MultiValueMapOptions<K, V> | null | undefined,
  usualType: new () => Collection = ArrayCollection,
): Settings<K, V> {
  readOwnOptions(NAME, options, LENIENT, 'keys', 'values', 'valueType');
  const keys = checkStore(NAME, 'keys', storeOption<K, 'keys'>(options, 'keys'));
  const values = checkStore(NAME, 'values', storeOption<V, 'values'>(options, 'values'));
  if (values && options?.valueType) throw new TypeError(`${NAME}: values excludes valueType`);
  const valueType = options?.valueType ?? (values ? SetCollection : usualType);
  // The shape is checked, so that a Collection from another copy of this package passes.
  if (!(valueType.prototype as Partial<Collection> | undefined)?.setValue) {
    throw new TypeError(`${NAME}: valueType is not a Collection class`);
  }
  return { keys, values, valueType };
}
