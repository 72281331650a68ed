// The search within one node.
//
// Beside each key, a node stores its sort prefix, which has nothing to do with a range's `prefix`. It is the start
// of the key, packed into one number: 'apple' gets a lower one than 'berry', and 'strawberry' the same as 'strawberries'.
// A search scans the prefixes, and calls the comparator only among keys whose prefixes are equal. If a whole key
// fits, its prefix `isUnique`, and equal prefixes mean equal keys.
// Some built-in orders have simpler ones of their own. Under any other order they are all 0, and this is a plain binary search.
//
// A search gives the index of the key. For an absent key it gives `~index`, a negative number, where
// `index` is the place that the key would take.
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

/** Searches from the index `low` on. `compare` is negative for a key above the wanted one. It passes `compare` no key whose prefix is above `sortPrefix`. */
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

/** The child in which a search goes on, after it gave `found` in `branch`: the last whose key is not too high. */
export function childFor<K>(branch: Node<K>, found: number): Node<K> {
  return branch.childAt(found < 0 ? Math.max(~found - 1, 0) : found);
}
