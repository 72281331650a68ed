// Loads an array of entries for as long as their keys ascend.
import { isTuple, normalizeKey } from '@relmap/core';
import type { Tree } from './tree.js';

/**
 * After a sort, the pairs lie scattered in memory. A loop that only reads this many of them lets
 * the processor fetch several at once, which more than halves the time of a load.
 */
const BATCH_SIZE = 64;

/**
 * Fills an empty tree from the start of `source`. It stops at anything but a pair whose key is the
 * greatest so far, and leaves the rest, and any error, to the caller.
 */
export function loadAscending<K>(tree: Tree<K>, source: unknown): void {
  // Any other source may depend on the entries before, so it must not be read ahead.
  if (!Array.isArray(source) || source[Symbol.iterator] !== [].values) return;
  const batch: unknown[] = [];
  for (;;) {
    let count = 0;
    for (let at = tree.size; at < source.length && count < 2 * BATCH_SIZE; at++) {
      const pair: unknown = source[at];
      if (!isTuple(pair, 2)) break;
      batch[count++] = normalizeKey(pair[0]);
      batch[count++] = pair[1];
    }
    if (count === 0) return;
    for (let at = 0; at < count; at += 2)
      if (!tree.tryAppend(batch[at] as K, batch[at + 1])) return;
  }
}
