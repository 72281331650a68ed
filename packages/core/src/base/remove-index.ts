import { noteShift } from './follow-array.js';

/** Up to about this many items, a loop moves them faster than `splice` gets started. */
const SHORT_TAIL = 64;

/** Removes and returns the item at `index`, which must be within the array. O(its length). */
export function removeIndex<T>(items: T[], index: number): T {
  const item = items[index];
  noteShift(items, index, -1);
  if (items.length - index > SHORT_TAIL) return items.splice(index, 1)[0];
  while (++index < items.length) items[index - 1] = items[index];
  items.pop();
  return item;
}
