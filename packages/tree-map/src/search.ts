import { comparing, isUnique, type Comp } from '@relmap/order';
import type { Node } from './node.js';

/**
 * What a search gives for a key that the order does not accept. No `~index` is as low. If the comparator
 * gives no answer about the key at some index, the search gives `NOWHERE + ~index`, which is lower still.
 */
export const NOWHERE = -0x10000;

/** The index of `key` in `node`, or `~` the index that it would get, or {@link NOWHERE}. */
export function searchNode<K>(node: Node<K>, comp: Comp<K>, key: K, mark: number): number {
  const index = node.countBelow(mark);
  if (index === node.width || node.markAt(index) > mark) return ~index;
  if (isUnique(mark) || node.keyAt(index) === key) return index;
  return searchTies(node, index, mark, comparing(comp, key));
}

/** The same by `compare`, among the keys from `low` on whose marks are not above `mark`. */
export function searchTies<K>(
  node: Node<K>,
  low: number,
  mark: number,
  compare: (other: K) => number,
): number {
  for (let high = node.width; low < high;) {
    const middle = (low + high) >> 1;
    const order = node.markAt(middle) > mark ? -1 : compare(node.keyAt(middle));
    if (order < 0) high = middle;
    else if (order > 0) low = middle + 1;
    else return order === 0 ? middle : NOWHERE + ~middle;
  }
  return ~low;
}

/** The child of `branch` in which a search goes on that gave `index` there. */
export function childFor<K>(branch: Node<K>, index: number): Node<K> {
  return branch.childAt(index < 0 ? Math.max(~index - 1, 0) : index);
}
