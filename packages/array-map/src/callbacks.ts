// These adapters let the methods on keys reuse those on entries, and the methods on tuples reuse
// those on values.
import { checkFunction } from '@relmap/core';
import type { EntryCallback, KeyCallback, TupleCallback, ValueCallback } from './types.js';

/** `callback`, which is checked even where a map has nothing to call it for. */
export const checked = <F>(callback: F): F => checkFunction('ArrayMap', callback);

export function asEntryCallback<K, V, R>(
  callback: KeyCallback<K, V, R>,
  thisArg: unknown,
): EntryCallback<K, V, R> {
  checked(callback);
  return ([key, values], entryIndex, entries) =>
    callback.call(thisArg, key, values, entryIndex, entries);
}

export function asValueCallback<K, V, R>(
  callback: TupleCallback<K, V, R>,
  thisArg: unknown,
): ValueCallback<K, V, R> {
  checked(callback);
  return (value, key, entryIndex, valueIndex, entries) =>
    callback.call(thisArg, [key, value], entryIndex, valueIndex, entries);
}
