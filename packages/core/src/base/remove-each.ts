/**
 * Calls `remove` for each of `items`. If a key store throws on the way, it calls `restore` for
 * those that have gone, and passes the error on. It reads `items` as it goes, so it also removes an
 * item that a watcher adds meanwhile. O(items).
 *
 * @internal
 */
export function removeEach<T>(
  items: Iterable<T>,
  remove: (item: T) => void,
  restore: (item: T) => void,
): void {
  const removed: T[] = [];
  try {
    for (const item of items) {
      remove(item);
      removed.push(item);
    }
  } catch (error) {
    for (const item of removed) restore(item);
    throw error;
  }
}
