import { createIterator, type NativeIterator } from './iterator.js';

/** The items from `at` on moved `by` places. Each shift links to the one that came after it. */
interface Shift {
  at: number;
  by: number;
  next?: Shift;
}

/** The latest shift of each array that is being read. A reader holds only the unseen shifts. */
const logs = /* @__PURE__ */ new WeakMap<object, { latest: Shift; readers: number }>();

/** How far a reader looks ahead for the end of a run of equal items. */
const LOOKAHEAD = 16;

/** Tells each {@link followArray} of `items` that `by` items came in at `at`; -1 if one left. */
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

/** Where a reader that was at `index` of `known` now is, or 0 if the items cannot tell. */
function placeAmong<T>(items: readonly T[], known: T[], index: number): number {
  let end = index;
  while (end < known.length && Object.is(known[end], known[index - 1])) end++;
  if (end - index >= LOOKAHEAD) return 0;
  known.length = end;
  return Math.min(countKept(known, items), items.length) - (end - index);
}

/**
 * Iterates over `items` as they change. Unlike an array's own iterator, it skips nothing when an
 * item that it has passed is removed. It follows a change exactly if {@link noteShift} was told of
 * it. If the array shrinks unannounced, it searches for its place. Among equal neighbours, it
 * assumes that the removed item was one that it had already read. O(1) a step.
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
    let [place, expectedLength, unmoved] = [index, length, known.length];
    for (; seen.next; seen = seen.next) {
      if (seen.next.at < place) place += seen.next.by;
      expectedLength += seen.next.by;
      unmoved = Math.min(unmoved, seen.next.at);
    }
    if (items.length < expectedLength) {
      place = Math.max(placeAmong(items, known, index), index + items.length - length, 0);
      // If the reader has moved, `known` is out of date, so the items are read again.
      unmoved = place === index ? index : 0;
    }
    index = place;
    known.length = unmoved;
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
