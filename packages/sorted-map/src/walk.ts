// Reading a tree by position. None of this compares keys.
import { HEADER, partAt, withSlot, type Edit, type Part } from '@relmap/immutable-core';
import { childAt, isLeaf, placeOf, widthOf, type Node } from './node.js';

/** `index` must be within the tree. */
export function partAtIndex(node: Node, index: number, part: Part): unknown {
  while (!isLeaf(node)) {
    let child = 0;
    for (; index >= childAt(node, child)[0]; child++) index -= childAt(node, child)[0];
    node = childAt(node, child);
  }
  return partAt(node, placeOf(index), part);
}

export function iterate(root: Node, part: Part, reversed: boolean): () => IteratorResult<unknown> {
  const pending = [root];
  const step = reversed ? -2 : 2;
  let node = root;
  let at = 0;
  let end = 0;

  // Kept out of `next`, so that the engine can inline `next` into the caller's loop.
  function enterNextLeaf(): boolean {
    while (pending.length > 0) {
      node = pending.pop() as Node;
      if (isLeaf(node)) {
        at = reversed ? node.length : HEADER - 2;
        end = reversed ? HEADER : node.length - 2;
        return at !== end;
      }
      for (let index = 0, last = widthOf(node) - 1; index <= last; index++) {
        pending.push(childAt(node, reversed ? index : last - index));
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
  const step = isLeaf(node) ? 2 : 1;
  for (let at = HEADER + step - 1; at < node.length; at += step) {
    const item = isLeaf(node)
      ? convert(node[at], node[at - 1])
      : mapValues(node[at] as Node, convert, edit);
    if (!Object.is(item, node[at])) node = withSlot(node, at, item, edit);
  }
  return node;
}
