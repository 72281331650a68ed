import { createIterator, type NativeIterator } from './iterator.js';

/** The items from `at` on moved `by` places. Each shift links to the one that came after it. */
interface Shift {
  at: number;
  by: number;
  next?: Shift;
}

/** The arrays that are being read. A reader holds the shifts that it has yet to see, and no more. */
const logs = /* @__PURE__ */ new WeakMap<object, { latest: Shift; readers: number }>();

/** How far a reader looks ahead for the end of a run of equal items. */
const LOOKAHEAD = 16;

/** Tells each {@link followArray} of `items` that `by` items came in at `at`, or with -1 that one left. */
export function noteShift(items: readonly unknown[], at: number, by: number): void {
  const log = logs.get(items);
  if (log) log.latest = log.latest.next = { at, by };
}

/** How many of `known` are still at the front of `items`. */
function countKept<T>(known: T[], items: readonly T[]): number {
  if (Object.is(known.at(-1), items[known.length - 1])) return known.length;
  let kept = 0;
  for (const item of known) if (Object.is(item, items[kept])) kept++;
  return kept;
}

/**
 * Iterates over `items` as they change. Unlike an array's own iterator, it skips nothing when an item
 * that it has passed is removed. It follows a change exactly if {@link noteShift} was told of it. If
 * the array shrinks unannounced, it looks for its place, and of equal neighbours it takes the one
 * that it has read to have gone. O(1) a step.
 */
export function followArray<T>(items: readonly T[]): NativeIterator<T> {
  const log = logs.get(items) ?? { latest: { at: 0, by: 0 }, readers: 0 };
  logs.set(items, log);
  log.readers++;
  let seen = log.latest;
  let index = 0;
  let length = 0;
  let isDone = false;
  /** The items that it has read, and at least the next few. */
  const known = items.slice(0, 2 * LOOKAHEAD);

  function findPlace(): void {
    if (seen.next) {
      for (; seen.next; seen = seen.next) {
        if (seen.next.at < index) index += seen.next.by;
        known.length = Math.min(known.length, seen.next.at);
      }
    } else {
      let ahead = 0;
      while (index + ahead < known.length && Object.is(known[index + ahead], known[index - 1]))
        ahead++;
      known.length = index + ahead;
      const kept = ahead < LOOKAHEAD ? Math.min(countKept(known, items), items.length) : 0;
      const place = Math.max(kept - ahead, index + items.length - length, 0);
      // If the reader has moved, what it knows is out of date, and is read anew.
      known.length = place === index ? index : 0;
      index = place;
    }
  }

  return createIterator<T>(() => {
    if (isDone) return { value: undefined, done: true };
    if (seen.next || items.length < length) findPlace();
    length = items.length;
    if (index >= length) {
      if (--log.readers === 0) logs.delete(items);
      isDone = true;
      return { value: undefined, done: true };
    }
    while (known.length < length && known.length <= index + LOOKAHEAD)
      known.push(items[known.length]);
    return { value: (known[index] = items[index++]), done: false };
  });
}
