import { ABSENT, HEADER, type Difference } from '@relmap/immutable-core';
import { childAt, isLeaf, keyAt, placeOf, widthOf, type Node } from './node.js';

/** Replaces the node on top with its items. A single entry is a leaf whose size is given as 0. */
function open(stack: Node[]): void {
  const node = stack.pop() as Node;
  for (let index = widthOf(node) - 1; index >= 0; index--) {
    const at = placeOf(index);
    stack.push(isLeaf(node) ? [0, null, node[2], node[at], node[at + 1]] : childAt(node, index));
  }
}

/**
 * Merges two trees in key order. Each stack holds what is left of a tree, with the least keys on
 * top. It opens a node only when it must, and the larger of two first, so that a shared node comes
 * to the top of both stacks at once, even from different depths.
 */
export function* diffTrees(
  before: Node,
  after: Node,
  order: (a: unknown, b: unknown) => number,
): Generator<Difference> {
  const [ours, theirs] = [before, after].map((root) => (root[0] > 0 ? [root] : []));
  while (ours.length > 0 || theirs.length > 0) {
    const [a, b] = [ours.at(-1), theirs.at(-1)];
    if (a === b) {
      ours.pop();
      theirs.pop();
      continue;
    }
    let side = a ? -1 : 1;
    if (a && b) {
      const keyOrder = order(keyAt(a, 0), keyAt(b, 0));
      // Two keys that the comparator cannot order are not the same key.
      if (!Number.isNaN(keyOrder)) side = keyOrder || b[0] - a[0];
    }
    if (side <= 0 && a?.[0]) open(ours);
    else if (side > 0 && b?.[0]) open(theirs);
    else {
      const was = side <= 0 ? ours.pop() : undefined;
      const now = side >= 0 ? theirs.pop() : undefined;
      yield [
        (was ?? now)?.[HEADER],
        was ? was[HEADER + 1] : ABSENT,
        now ? now[HEADER + 1] : ABSENT,
      ];
    }
  }
}
