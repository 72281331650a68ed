// A node of the counted B+ tree is one flat array, of exactly the length that it needs:
//
//   leaf     [ size, null,  owner, key, value,  key, value,  … ]
//   branch   [ size, guide, owner, child,       child,       … ]
//   guide    [ 0,    null,  owner, key, prefix, key, prefix, … ]
//
// `size` counts the entries in and below the node. A branch's guide holds the least key below each
// child; `search.ts` explains the prefix. Few changes alter a guide, so the copies of a branch share
// theirs, and a change copies a third as much. An item is an entry or a child, and `index` counts items.
import { HEADER, type FlatNode } from '@relmap/immutable-core';

type Keyed = FlatNode<null>;
export type Node = FlatNode<Keyed | null>;

/** An engine folds a local constant into the search loops, but not an imported one. */
const FIRST = HEADER;

export const EMPTY: Node = [0, null, {}];

export const isLeaf = (node: Node): boolean => node[1] === null;
export const childAt = (branch: Node, index: number): Node => branch[FIRST + index] as Node;

/** The array that holds a node's keys: the leaf itself, or the guide. */
export const keysOf = (node: Node): Node => node[1] ?? node;

/** Where a key is in its leaf or guide. Its value or prefix comes next. */
export const placeOf = (index: number): number => FIRST + 2 * index;

export const keyAt = (node: Node, index: number): unknown => keysOf(node)[placeOf(index)];

/** The number of items. */
export const widthOf = (node: Node): number => (keysOf(node).length - FIRST) >> 1;

/** The number of entries in and below the first `count` items. */
export function sizeBefore(node: Node, count: number): number {
  if (isLeaf(node)) return count;
  let size = 0;
  for (let index = 0; index < count; index++) size += childAt(node, index)[0];
  return size;
}
