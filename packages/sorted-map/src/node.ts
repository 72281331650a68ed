// A node of the counted B+ tree is one flat array, of exactly the length that it needs:
//
//   leaf     [ size, 2, owner, key, value,         key, value,         … ]
//   branch   [ size, 3, owner, key, child, prefix, key, child, prefix, … ]
//
// `size` counts the entries in and below the node, and the number after it is the stride: how many
// slots each item takes. In a branch, each key is the least key below its child, and `search.ts`
// explains the prefix. An item's place, `at`, is always the index of its key.
import { HEADER, type Edit, type FlatNode } from '@relmap/immutable-core';

export type Node = FlatNode;

export const LEAF = 2;
export const BRANCH = 3;

export const EMPTY: Node = [0, LEAF, {}];

export const isLeaf = (node: Node): boolean => node[1] === LEAF;
export const childAt = (branch: Node, at: number): Node => branch[at + 1] as Node;

/** The number of items. */
export const widthOf = (node: Node): number => (node.length - HEADER) / node[1];

/** The number of entries in and below the items before `end`. */
export function sizeBefore(node: Node, end: number): number {
  if (isLeaf(node)) return (end - HEADER) / LEAF;
  let size = 0;
  for (let at = HEADER; at < end; at += BRANCH) size += childAt(node, at)[0];
  return size;
}

export function createNode(stride: number, slots: unknown[], edit: Edit): Node {
  const node = ([0, stride, edit.owner] as unknown[]).concat(slots) as Node;
  node[0] = sizeBefore(node, node.length);
  return node;
}
