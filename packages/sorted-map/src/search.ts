import { isLeaf, keyAt, type TreeNode } from '@relmap/immutable-core';
import { comparing, type Comp } from '@relmap/order';
import { DEFAULT_COMP } from './default-order.js';
import { keysOf, nthPrefix, placeOf, widthOf } from './node.js';
import { NO_PREFIX, prefixOf } from './prefix.js';

/** What the default order works out once for a search: a string's prefix, or an object's `comparing`. */
export type Hint = number | ((other: unknown) => number);

export function hintFor<K>(comp: Comp<K>, root: TreeNode<K, unknown>, key: K): Hint {
  if (typeof key === 'object' && comp === DEFAULT_COMP) return comparing<unknown>(comp, key);
  // Only a branch has a use for a prefix.
  return isLeaf(root) ? NO_PREFIX : prefixOf(key);
}

/** The index of the last item whose key `compareWith` does not call higher, or -1. */
export function searchBy<K>(node: TreeNode<K, unknown>, compareWith: (other: K) => number): number {
  const keys = keysOf(node);
  let low = 0;
  for (let high = widthOf(node); low < high;) {
    const middle = (low + high) >> 1;
    if (compareWith(keyAt(keys, placeOf(middle))) < 0) high = middle;
    else low = middle + 1;
  }
  return low - 1;
}

/**
 * The index of the last item whose key is not above `key`, or -1.
 *
 * In the default order it first narrows the search by scanning numbers or prefixes. A scan takes more
 * steps than a binary search, but they are cheap ones, which the processor can predict.
 */
export function search<K, V>(comp: Comp<K>, node: TreeNode<K, V>, key: K, hint: Hint): number {
  if (typeof hint === 'function') return searchBy(node, hint);
  const keys = keysOf(node);
  const width = widthOf(node);
  const isPlainText = comp === DEFAULT_COMP && typeof key === 'string';
  let low = 0;
  let high = width;
  if (isPlainText && !isLeaf(node)) {
    while (low < width && nthPrefix(keys, low) < hint && nthPrefix(keys, low) !== NO_PREFIX) low++;
    for (high = low; high < width && nthPrefix(keys, high) <= hint;) high++;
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
