import type { Edit } from './edit.js';

/**
 * A node of either tree: one flat array, so that reading it follows no further pointer. It starts
 * with two numbers of the tree's choosing and the `owner` of the {@link Edit} that made it.
 */
export type FlatNode = [first: number, second: number, owner: object, ...slots: unknown[]];

/** The index of a node's first slot. */
export const HEADER = 3;

/** What to read of an entry. */
export type Part = 'entry' | 'key' | 'value';

/** A part of the entry whose key is at `at`. Callbacks for each part would not be inlined. */
export function partAt(node: readonly unknown[], at: number, part: Part): unknown {
  return part === 'entry' ? [node[at], node[at + 1]] : node[part === 'key' ? at : at + 1];
}

/** The node with one slot replaced: in place, if `edit` owns it. O(its length). */
export function withSlot(node: FlatNode, at: number, item: unknown, edit: Edit): FlatNode {
  if (!edit.owns(node[2])) {
    node = node.slice() as FlatNode;
    node[2] = edit.owner;
  }
  node[at] = item;
  return node;
}

/**
 * A copy in which the `removed` slots at `at` give way to `added` free ones. Growing an array in
 * place would leave it with spare room, which more than doubles a small node. O(its length).
 */
export function withGap(
  node: FlatNode,
  at: number,
  removed: number,
  added: number,
  edit: Edit,
): FlatNode {
  const growth = added - removed;
  const copy = new Array<unknown>(node.length + growth) as FlatNode;
  for (let index = 0; index < at; index++) copy[index] = node[index];
  for (let index = at + removed; index < node.length; index++) copy[index + growth] = node[index];
  copy[2] = edit.owner;
  return copy;
}
