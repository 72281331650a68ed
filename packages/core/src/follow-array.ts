import { createIterator, type NativeIterator } from './iterator.js';

/**
 * Iterates over `items` as they change. Unlike an array's own iterator, it skips nothing when an
 * item that it has passed is removed. O(n) to start, and after a removal.
 */
export function followArray<T>(items: readonly T[]): NativeIterator<T> {
  let before = items.slice();
  let index = 0;
  return createIterator<T>(() => {
    if (items.length < before.length) {
      // What is left of the unread items is at the end.
      const unread = before.slice(index).reverse();
      index = items.length;
      for (const item of unread) if (index > 0 && Object.is(item, items[index - 1])) index--;
      before = items.slice();
    }
    while (before.length < items.length) before.push(items[before.length]);
    if (index < items.length) return { value: items[index++], done: false };
    items = before = [];
    return { value: undefined, done: true };
  });
}
