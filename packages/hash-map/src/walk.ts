// Visiting every entry: a node's own entries first, then its children from the lowest slot up.
import { HEADER, partAt, withSlot, type Edit, type Part } from '@relmap/immutable-core';
import { entriesEnd, type Node } from './node.js';

export function iterate(root: Node, part: Part): () => IteratorResult<unknown> {
  const pending = [root];
  let node = root;
  let at = 0;
  let end = 0;
  return () => {
    while (at === end) {
      if (pending.length === 0) return { value: undefined, done: true };
      node = pending.pop() as Node;
      at = HEADER;
      end = entriesEnd(node);
      for (let child = end; child < node.length; child++) pending.push(node[child] as Node);
    }
    at += 2;
    return { value: partAt(node, at - 2, part), done: false };
  };
}

export function mapValues(
  node: Node,
  convert: (value: unknown, key: unknown) => unknown,
  edit: Edit,
): Node {
  const end = entriesEnd(node);
  const update = (at: number, item: unknown): void => {
    if (!Object.is(item, node[at])) node = withSlot(node, at, item, edit);
  };
  for (let at = HEADER; at < end; at += 2) update(at + 1, convert(node[at + 1], node[at]));
  for (let at = node.length - 1; at >= end; at--)
    update(at, mapValues(node[at] as Node, convert, edit));
  return node;
}
