// Keys are entries seen another way, and tuples are values seen another way. These adapters let
// the key and tuple methods reuse the entry and value methods.
import type { EntryCallback, KeyCallback, TupleCallback, ValueCallback } from './types.js';

export function asEntryCallback<K, V, R>(
  callback: KeyCallback<K, V, R>,
  thisArg: unknown,
): EntryCallback<K, V, R> {
  return ([key, values], entryIndex, entries) =>
    callback.call(thisArg, key, values, entryIndex, entries);
}

export function asValueCallback<K, V, R>(
  callback: TupleCallback<K, V, R>,
  thisArg: unknown,
): ValueCallback<K, V, R> {
  return (value, key, entryIndex, valueIndex, entries) =>
    callback.call(thisArg, [key, value], entryIndex, valueIndex, entries);
}
