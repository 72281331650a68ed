import { isLeaf, keyAt, type TreeNode } from '@relmap/immutable-core';
import type { Capabilities, Comp } from '@relmap/order';
import { keysOf, nthHead, placeOf, widthOf } from './node.js';
import { headOf, NO_HEAD } from './head.js';

/** An order, and what it supports. */
interface Ordering<K> {
  readonly comp: Comp<K>;
  readonly supports: Capabilities;
}

/** What is worked out once for a search: a string's head, or an object's `comparing`. */
export type Hint = number | ((other: unknown) => number);

export function hintFor<K>({ supports }: Ordering<K>, root: TreeNode<K, unknown>, key: K): Hint {
  if (typeof key === 'object' && supports.comparing) return supports.comparing(key);
  // Only a branch stores heads, so a tree that is one leaf needs none.
  return isLeaf(root) ? NO_HEAD : headOf(key);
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
 * If the order agrees with `<`, it first narrows the search by scanning numbers or heads. A scan
 * takes more steps than a binary search, but they are cheap ones, which the processor can predict.
 */
export function search<K, V>(
  { comp, supports }: Ordering<K>,
  node: TreeNode<K, V>,
  key: K,
  hint: Hint,
): number {
  if (typeof hint === 'function') return searchBy(node, hint);
  const keys = keysOf(node);
  const width = widthOf(node);
  const isPlainText = supports.agreesWithOperators && typeof key === 'string';
  let low = 0;
  let high = width;
  if (isPlainText && !isLeaf(node)) {
    while (low < width && nthHead(keys, low) < hint && nthHead(keys, low) !== NO_HEAD) low++;
    for (high = low; high < width && nthHead(keys, high) <= hint;) high++;
  } else if (supports.agreesWithOperators && typeof key === 'number') {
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
    // A key is never below itself, even under a comparator that never answers 0.
    const isBelow =
      isPlainText && typeof other === 'string'
        ? key < other
        : comp.compare(key, other) < 0 && key !== other;
    if (isBelow) high = middle;
    else low = middle + 1;
  }
  return low - 1;
}
