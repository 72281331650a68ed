// Reading a tree by position. None of this compares keys.
import type { Edit } from '@relmap/immutable-core';
import { withItem, type Node } from './node.js';

export type Pick<T> = (key: unknown, value: unknown) => T;

export const pickEntry: Pick<readonly [unknown, unknown]> = (key, value) => [key, value];
export const pickKey: Pick<unknown> = (key) => key;
export const pickValue: Pick<unknown> = (_key, value) => value;

/** `index` must be within the tree. */
export function pickAt<T>(node: Node, index: number, pick: Pick<T>): T {
  while (!node.isLeaf) {
    const children = node.items as Node[];
    let at = 0;
    while (index >= children[at].size) index -= children[at++].size;
    node = children[at];
  }
  return pick(node.keys[index], node.items[index]);
}

export function iterate<T>(root: Node, pick: Pick<T>, reversed: boolean): () => IteratorResult<T> {
  const pending = [root];
  let node = root;
  let left = 0;
  return () => {
    while (left === 0) {
      if (pending.length === 0) return { value: undefined, done: true };
      node = pending.pop() as Node;
      if (node.isLeaf) left = node.size;
      else pending.push(...((reversed ? node.items : node.items.slice().reverse()) as Node[]));
    }
    const at = reversed ? --left : node.size - left--;
    return { value: pick(node.keys[at], node.items[at]), done: false };
  };
}

export function mapValues(
  node: Node,
  convert: (value: unknown, key: unknown) => unknown,
  edit: Edit,
): Node {
  node.items.forEach((item, at) => {
    const next = node.isLeaf
      ? convert(item, node.keys[at])
      : mapValues(item as Node, convert, edit);
    if (!Object.is(next, item)) node = withItem(node, at, next, edit);
  });
  return node;
}
