import { isLeaf, keyAt, type TreeNode } from '@relmap/immutable-core';
import type { Comp } from './comp.js';
import { DEFAULT_COMP } from './default-comp.js';
import { keysOf, nthPrefix, placeOf, widthOf } from './node.js';
import { NO_PREFIX } from './prefix.js';

/**
 * The index of the last item whose key is not above `key`, or -1. `prefix` is that of `key`.
 *
 * In the default order it first narrows the search by scanning numbers or prefixes. A scan takes more
 * steps than a binary search, but they are cheap ones, which the processor can predict.
 */
export function search<K, V>(comp: Comp<K>, node: TreeNode<K, V>, key: K, prefix: number): number {
  const keys = keysOf(node);
  const width = widthOf(node);
  const isPlainText = comp === DEFAULT_COMP && typeof key === 'string';
  let low = 0;
  let high = width;
  if (isPlainText && !isLeaf(node)) {
    while (low < width && nthPrefix(keys, low) < prefix && nthPrefix(keys, low) !== NO_PREFIX)
      low++;
    for (high = low; high < width && nthPrefix(keys, high) <= prefix;) high++;
  } else if (comp === DEFAULT_COMP && typeof key === 'number') {
    for (; low < width; low++) {
      const other = keyAt(keys, placeOf(low));
      if (typeof other !== 'number') break;
      if (key < other) return low - 1;
      if (Number.isNaN(other)) break;
    }
  }

  while (low < high) {
    const middle = (low + high) >> 1;
    const other = keyAt(keys, placeOf(middle));
    if (isPlainText && typeof other === 'string' ? key < other : comp.compare(key, other) < 0) {
      high = middle;
    } else low = middle + 1;
  }
  return low - 1;
}
