import { createIterator, read, type HasTable, type NativeIterator } from '@relmap/core';
import type { HashTable } from './hash-table.js';

/** Iterates over `convert` of each position. It follows changes as a native Map does. */
export function iterate<K, T>(
  collection: HasTable<HashTable<K>>,
  convert: (position: number, table: HashTable<K>) => T,
): NativeIterator<T> {
  let position = -1;
  let serial = -1;
  let isDone = false;
  return createIterator<T>(() => {
    const table = read(collection);
    const next = isDone ? undefined : table.positionAfter(position, serial);
    if (next === undefined) {
      isDone = true;
      return { value: undefined, done: true };
    }
    position = next;
    serial = table.serialAt(next);
    return { value: convert(next, table), done: false };
  });
}
