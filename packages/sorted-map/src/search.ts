import { HEADER } from '@relmap/immutable-core';
import type { Comp } from './comp.js';
import { DEFAULT_COMP } from './default-comp.js';
import { BRANCH, type Node } from './node.js';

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

/** A binary search of the places from `low` up to `high`. Gives the first whose key is above `key`. */
function bisect(comp: Comp<unknown>, node: Node, key: unknown, low: number, high: number): number {
  const stride = node[1];
  const isNatural = comp === DEFAULT_COMP && typeof key === 'string';
  for (let count = ((high - low) / stride) | 0; count > 0;) {
    const half = count >> 1;
    const other = node[low + half * stride];
    if (isNatural && typeof other === 'string' ? key < other : comp.compare(key, other) < 0) {
      count = half;
    } else {
      low += (half + 1) * stride;
      count -= half + 1;
    }
  }
  return low;
}

/**
 * The place of the last item whose key is not above `key`: below `HEADER` if there is none.
 *
 * In the default order it first narrows the search by scanning numbers or prefixes. A scan takes more
 * steps than a binary search, but they are cheap ones, which the processor can predict.
 */
export function search(comp: Comp<unknown>, node: Node, key: unknown): number {
  const stride = node[1];
  const end = node.length;
  let low = HEADER;
  let high = end;
  if (comp === DEFAULT_COMP && typeof key === 'number') {
    for (; low < end; low += stride) {
      const other = node[low];
      if (typeof other !== 'number') break;
      if (key < other) return low - stride;
      if (Number.isNaN(other)) break;
    }
  } else if (comp === DEFAULT_COMP && typeof key === 'string' && stride === BRANCH) {
    const prefix = prefixOf(key);
    while (low < end && (node[low + 2] as number) < prefix) low += stride;
    for (high = low; high < end && node[high + 2] === prefix;) high += stride;
  }
  return (low < high ? bisect(comp, node, key, low, high) : low) - stride;
}
