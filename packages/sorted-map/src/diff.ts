import { ABSENT, sizeOf, type KeyDifference, type TreeNode } from '@relmap/immutable-core';
import { Reader } from './reader.js';

/** Merges two trees in key order. Of two nodes that start alike, it opens the larger first. */
export function* diffTrees<K, V>(
  before: TreeNode<K, V>,
  after: TreeNode<K, V>,
  order: (a: K, b: K) => number,
): Generator<KeyDifference<K, V>> {
  const [ours, theirs] = [new Reader(before), new Reader(after)];
  while (!ours.isDone || !theirs.isDone) {
    const side = ours.isDone ? 1 : theirs.isDone ? -1 : order(ours.key, theirs.key);
    if (side === 0) {
      const [larger, smaller] =
        sizeOf(ours.node) < sizeOf(theirs.node) ? [theirs, ours] : [ours, theirs];
      if (ours.node === theirs.node) {
        ours.skipNode();
        theirs.skipNode();
      } else if (!larger.open() && !smaller.open()) {
        yield [ours.key, ours.value, theirs.value];
        ours.skipEntry();
        theirs.skipEntry();
      }
    } else {
      // `side` may be NaN. Two keys that the comparator cannot order count as different keys.
      const first = side > 0 ? theirs : ours;
      if (first.open()) continue;
      yield first === ours ? [ours.key, ours.value, ABSENT] : [theirs.key, ABSENT, theirs.value];
      first.skipEntry();
    }
  }
}
