import { ABSENT, type Difference } from '@relmap/immutable-core';
import { Node } from './node.js';

/** What is left of a tree, with the least keys on top: whole nodes, and `[key, value]` entries. */
type Stack = (Node | [unknown, unknown])[];
type Item = Stack[number];

const firstKey = (item: Item): unknown => (item instanceof Node ? item.keys[0] : item[0]);
const sizeOf = (item: Item): number => (item instanceof Node ? item.size : 0);

/** Replaces the node on top with its items. */
function open(stack: Stack): void {
  const { isLeaf, keys, items } = stack.pop() as Node;
  for (let at = items.length - 1; at >= 0; at--) {
    stack.push(isLeaf ? [keys[at], items[at]] : (items[at] as Node));
  }
}

/**
 * Merges two trees in key order. It opens a node only when it must, and the larger of two first, so
 * that a shared node comes to the top of both stacks at once, even at different depths.
 */
export function* diffTrees(
  before: Node,
  after: Node,
  order: (a: unknown, b: unknown) => number,
): Generator<Difference> {
  const ours: Stack = before.size > 0 ? [before] : [];
  const theirs: Stack = after.size > 0 ? [after] : [];
  while (ours.length > 0 || theirs.length > 0) {
    const [a, b] = [ours.at(-1), theirs.at(-1)];
    if (a === b) {
      ours.pop();
      theirs.pop();
      continue;
    }
    let side = a && b ? order(firstKey(a), firstKey(b)) : a ? -1 : 1;
    // Two keys that the comparator cannot order are not the same key.
    if (Number.isNaN(side)) side = -1;
    side ||= sizeOf(b as Item) - sizeOf(a as Item);
    if (side <= 0 && a instanceof Node) open(ours);
    else if (side > 0 && b instanceof Node) open(theirs);
    else {
      const was = side <= 0 ? (ours.pop() as unknown[]) : undefined;
      const now = side >= 0 ? (theirs.pop() as unknown[]) : undefined;
      yield [(was ?? now)?.[0], was ? was[1] : ABSENT, now ? now[1] : ABSENT];
    }
  }
}
