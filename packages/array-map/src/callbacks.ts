// Keys are entries seen another way, and tuples are values seen another way. These adapters let
// the key and tuple methods reuse the entry and value methods.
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
