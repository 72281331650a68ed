// The search within one node.
//
// Beside each key, a node stores its sort prefix: the start of the key, packed into one number. So
// 'apple' gets a lower number than 'berry', and 'strawberry' the same number as 'strawberries'. A
// search scans these numbers, and calls the comparator only where they are equal. If a whole key
// fits, its sort prefix `isUnique`, and no comparator is needed. Under a user's own order all the
// sort prefixes are 0, and the search is a plain binary search.
//
// A search gives the index of the key. For an absent key it gives `~index`, a negative number,
// where `index` is the place that the key would take.
import { comparing, isUnique, type Comp } from '@relmap/order';
import type { Node } from './node.js';

/** What a search gives if the comparator answers NaN. No `~index` is as low. */
export const NO_ANSWER = -0x10000;

export function searchNode<K>(node: Node<K>, comp: Comp<K>, key: K, sortPrefix: number): number {
  const index = node.countBelow(sortPrefix);
  if (index === node.width || node.sortPrefixAt(index) > sortPrefix) return ~index;
  if (isUnique(sortPrefix) || node.keyAt(index) === key) return index;
  return binarySearch(node, index, sortPrefix, comparing(comp, key));
}

/**
 * Searches from the index `low` on. `compare` is negative for a key above the wanted key, and is
 * not called for a key whose sort prefix is above `sortPrefix`.
 */
export function binarySearch<K>(
  node: Node<K>,
  low: number,
  sortPrefix: number,
  compare: (other: K) => number,
): number {
  for (let high = node.width; low < high;) {
    const middle = (low + high) >> 1;
    const order = node.sortPrefixAt(middle) > sortPrefix ? -1 : compare(node.keyAt(middle));
    if (order < 0) high = middle;
    else if (order > 0) low = middle + 1;
    else return order === 0 ? middle : NO_ANSWER;
  }
  return ~low;
}

/** The child in which a search goes on: the last whose key is not above the wanted key. */
export function childFor<K>(branch: Node<K>, found: number): Node<K> {
  return branch.childAt(found < 0 ? Math.max(~found - 1, 0) : found);
}
