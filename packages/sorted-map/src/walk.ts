// Reading a tree by position. None of this compares keys.
import { HEADER, partAt, withSlot, type Edit, type Part } from '@relmap/immutable-core';
import { BRANCH, childAt, isLeaf, LEAF, type Node } from './node.js';

/** `index` must be within the tree. */
export function partAtIndex(node: Node, index: number, part: Part): unknown {
  while (!isLeaf(node)) {
    let at = HEADER;
    for (; index >= childAt(node, at)[0]; at += BRANCH) index -= childAt(node, at)[0];
    node = childAt(node, at);
  }
  return partAt(node, HEADER + index * LEAF, part);
}

export function iterate(root: Node, part: Part, reversed: boolean): () => IteratorResult<unknown> {
  const pending = [root];
  const step = reversed ? -LEAF : LEAF;
  let node = root;
  let at = 0;
  let end = 0;

  // Kept out of `next`, so that the engine can inline `next` into the caller's loop.
  function enterNextLeaf(): boolean {
    while (pending.length > 0) {
      node = pending.pop() as Node;
      if (isLeaf(node)) {
        at = reversed ? node.length : HEADER - LEAF;
        end = reversed ? HEADER : node.length - LEAF;
        return at !== end;
      }
      for (let item = HEADER; item < node.length; item += BRANCH) {
        pending.push(childAt(node, reversed ? item : node.length - item));
      }
    }
    return false;
  }

  return () => {
    const done = at === end && !enterNextLeaf();
    if (!done) at += step;
    // One object literal, which the engine can leave unallocated.
    return { value: done ? undefined : partAt(node, at, part), done };
  };
}

export function mapValues(
  node: Node,
  convert: (value: unknown, key: unknown) => unknown,
  edit: Edit,
): Node {
  for (let at = HEADER; at < node.length; at += node[1]) {
    const item = isLeaf(node)
      ? convert(node[at + 1], node[at])
      : mapValues(childAt(node, at), convert, edit);
    if (!Object.is(item, node[at + 1])) node = withSlot(node, at + 1, item, edit);
  }
  return node;
}
