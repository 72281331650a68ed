import type { Edit } from './edit.js';

/**
 * A node of either tree: one flat array, so that reading it follows no further pointer. It starts
 * with two places for the tree's own use and the `owner` of the {@link Edit} that made it.
 */
export type FlatNode<Second = number> = [
  first: number,
  second: Second,
  owner: object,
  ...slots: unknown[],
];

/** The index of a node's first slot. */
export const HEADER = 3;

/** Whether the node holds entries. If not, it holds children. */
export const isLeaf = (node: FlatNode<unknown>): boolean => !node[1];

/** What to read of an entry. */
export type Part = 'entry' | 'key' | 'value';

/** A part of the entry whose key is at `at`. */
export function partAt(node: readonly unknown[], at: number, part: Part): unknown {
  return part === 'entry' ? [node[at], node[at + 1]] : node[part === 'key' ? at : at + 1];
}

/** The node with one slot replaced: in place, if `edit` owns it. O(its length). */
export function withSlot<S>(node: FlatNode<S>, at: number, item: unknown, edit: Edit): FlatNode<S> {
  if (!edit.owns(node[2])) {
    node = node.slice() as FlatNode<S>;
    node[2] = edit.owner;
  }
  node[at] = item;
  return node;
}

interface Spliceable<Node> {
  toSpliced?: (at: number, removed: number, ...items: unknown[]) => Node;
}

/**
 * A copy in which the `removed` slots at `at` give way to `items`. Growing an array in place would
 * leave it with spare room, which more than doubles a small node. O(its length).
 */
export function withItems<S>(
  node: FlatNode<S>,
  at: number,
  removed: number,
  edit: Edit,
  ...items: unknown[]
): FlatNode<S> {
  // `toSpliced` is newer than ES2022. It is the fastest copy, but only for an array that never had holes.
  const copy =
    (node as Spliceable<FlatNode<S>>).toSpliced?.(at, removed, ...items) ??
    (node.slice(0, at).concat(items, node.slice(at + removed)) as FlatNode<S>);
  copy[2] = edit.owner;
  return copy;
}

/** As {@link withItems}, with `added` free slots for the caller to fill. O(its length). */
export function withGap<S>(
  node: FlatNode<S>,
  at: number,
  removed: number,
  added: number,
  edit: Edit,
): FlatNode<S> {
  return withItems(node, at, removed, edit, ...new Array<unknown>(added));
}
