// Visiting every entry, in the order of the hashes.
import { HEADER, partAt, withSlot, type Edit, type Part } from '@relmap/immutable-core';
import { ENTRY, isBucket, type Node } from './node.js';

export function iterate(root: Node, part: Part): () => IteratorResult<unknown> {
  const pending = [root];
  let node = root;
  let at = 0;
  let end = 0;

  // Kept out of `next`, so that the engine can inline `next` into the caller's loop.
  function enterNextBucket(): boolean {
    while (pending.length > 0) {
      node = pending.pop() as Node;
      if (!isBucket(node)) {
        for (let child = node.length - 1; child >= HEADER; child--)
          pending.push(node[child] as Node);
      } else if (node[0] > 0) {
        at = HEADER;
        end = node.length;
        return true;
      }
    }
    return false;
  }

  return () => {
    const done = at === end && !enterNextBucket();
    if (!done) at += ENTRY;
    // One object literal, which the engine can leave unallocated.
    return { value: done ? undefined : partAt(node, at - ENTRY, part), done };
  };
}

export function mapValues(
  node: Node,
  convert: (value: unknown, key: unknown) => unknown,
  edit: Edit,
): Node {
  const [first, step] = isBucket(node) ? [HEADER + 1, ENTRY] : [HEADER, 1];
  for (let at = first; at < node.length; at += step) {
    const item = isBucket(node)
      ? convert(node[at], node[at - 1])
      : mapValues(node[at] as Node, convert, edit);
    if (!Object.is(item, node[at])) node = withSlot(node, at, item, edit);
  }
  return node;
}

/** One bucket for all the entries of a branch whose children are all buckets. */
export function flatten(branch: Node, edit: Edit): Node {
  const entries = (branch.slice(HEADER) as Node[]).map((bucket) => bucket.slice(HEADER));
  return ([branch[0], 0, edit.owner] as unknown[]).concat(...entries) as Node;
}
