/**
 * Calls `remove` for each of `items`. If a key store throws on the way, it calls `restore` for
 * those that have gone, and passes the error on. O(items).
 *
 * @internal
 */
export function removeEach<T>(
  items: Iterable<T>,
  remove: (item: T) => void,
  restore: (item: T) => void,
): void {
  const list = Array.from(items);
  let removed = 0;
  try {
    for (; removed < list.length; removed++) remove(list[removed]);
  } catch (error) {
    for (const item of list.slice(0, removed)) restore(item);
    throw error;
  }
}
