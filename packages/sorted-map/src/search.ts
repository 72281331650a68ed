import { ABSENT } from '@relmap/immutable-core';
import type { Comp } from './comp.js';
import { DEFAULT_COMP } from './default-comp.js';
import { isLeaf, keysOf, placeOf, widthOf, type Node } from './node.js';

/**
 * The first four characters of a string as one small integer. Keys with different prefixes are in
 * the order of their prefixes, so most steps of a search compare two integers in the node, and never
 * fetch a string from elsewhere in memory.
 */
export function prefixOf(key: unknown): number {
  // In the default order, objects come after strings, and other primitives before.
  if (typeof key !== 'string') return typeof key === 'object' && key !== null ? 1 << 28 : -1;
  let prefix = 0;
  for (let index = 0; index < 4 && index < key.length; index++) {
    const code = Math.min(key.charCodeAt(index), 127);
    prefix |= code << (21 - 7 * index);
    // 127 stands for many characters, so what follows it says nothing about the order.
    if (code === 127) break;
  }
  return prefix;
}

/**
 * The index of the last item whose key is not above `key`, or -1. `prefix` is that of `key`.
 *
 * In the default order it first narrows the search by scanning numbers or prefixes. A scan takes more
 * steps than a binary search, but they are cheap ones, which the processor can predict.
 */
export function search(comp: Comp<unknown>, node: Node, key: unknown, prefix: number): number {
  const keys = keysOf(node);
  const width = widthOf(node);
  const isPlainText = comp === DEFAULT_COMP && typeof key === 'string';
  let low = 0;
  let high = width;
  if (isPlainText && !isLeaf(node)) {
    while (low < width && (keys[placeOf(low) + 1] as number) < prefix) low++;
    for (high = low; high < width && keys[placeOf(high) + 1] === prefix;) high++;
  } else if (comp === DEFAULT_COMP && typeof key === 'number') {
    for (; low < width; low++) {
      const other = keys[placeOf(low)];
      if (typeof other !== 'number') break;
      if (key < other) return low - 1;
      if (Number.isNaN(other)) break;
    }
  }

  while (low < high) {
    const middle = (low + high) >> 1;
    const other = keys[placeOf(middle)];
    if (isPlainText && typeof other === 'string' ? key < other : comp.compare(key, other) < 0)
      high = middle;
    else low = middle + 1;
  }
  return low - 1;
}

/** Whether `scanLeaf` is right for `key`, and the leaf is short enough for it to pay. */
export function canScan(comp: Comp<unknown>, leaf: Node, key: unknown): boolean {
  return comp === DEFAULT_COMP && typeof key === 'string' && widthOf(leaf) <= 32;
}

/**
 * The value of the key that is identical to `key`, or `ABSENT`. A scan fetches the strings from
 * memory side by side, where a binary search waits for each in turn.
 */
export function scanLeaf(leaf: Node, key: unknown): unknown {
  for (let at = leaf.indexOf(key); at >= 0; at = leaf.indexOf(key, at + 1)) {
    // Keys are at the odd places. A value may be the same string.
    if (at % 2 === 1) return leaf[at + 1];
  }
  return ABSENT;
}
