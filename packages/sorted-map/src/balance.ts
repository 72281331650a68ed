// Keeps every node but the root between half full and full. `max` is the width of a full node.
import { Edit, HEADER, withItems } from '@relmap/immutable-core';
import {
  childAt,
  EMPTY,
  isLeaf,
  keyAt,
  keysOf,
  placeOf,
  sizeBefore,
  widthOf,
  type Node,
} from './node.js';
import { prefixOf } from './search.js';

export function isBalanced(node: Node, max: number): boolean {
  const width = widthOf(node);
  return width <= max && width * 2 >= max;
}

/** The branch with `children` in place of the `removed` ones at `index`. Its size stays as it was. */
function withChildren(
  branch: Node,
  index: number,
  removed: number,
  children: Node[],
  edit: Edit,
): Node {
  const signs: unknown[] = [];
  for (const child of children) signs.push(keyAt(child, 0), prefixOf(keyAt(child, 0)));
  const copy = withItems(branch, HEADER + index, removed, edit, ...children);
  copy[1] = withItems(keysOf(branch), placeOf(index), 2 * removed, edit, ...signs) as Node[1];
  return copy;
}

/** What holds a node's items from `from` up to `to`: keys and values, or children. */
function slotsOf(node: Node, from = 0, to = widthOf(node)): unknown[] {
  return isLeaf(node)
    ? node.slice(placeOf(from), placeOf(to))
    : node.slice(HEADER + from, HEADER + to);
}

function createNode(asLeaf: boolean, slots: unknown[], edit: Edit): Node {
  const node = asLeaf
    ? withItems(EMPTY, HEADER, 0, edit, ...slots)
    : withChildren(EMPTY, 0, 0, slots as Node[], edit);
  node[0] = sizeBefore(node, widthOf(node));
  return node;
}

/** The node itself, or its halves if it is too full. */
function split(node: Node, max: number, edit: Edit): Node[] {
  if (widthOf(node) <= max) return [node];
  const middle = widthOf(node) >> 1;
  return [
    createNode(isLeaf(node), slotsOf(node, 0, middle), edit),
    createNode(isLeaf(node), slotsOf(node, middle), edit),
  ];
}

/**
 * Mends the child at `index`: splits it if it is too full, joins it with a neighbour if it is too
 * empty, and records its least key.
 */
export function rebalance(parent: Node, index: number, max: number, edit: Edit): Node {
  const child = childAt(parent, index);
  if (widthOf(child) * 2 >= max || widthOf(parent) === 1) {
    return withChildren(parent, index, 1, split(child, max, edit), edit);
  }
  const left = Math.max(index - 1, 0);
  const slots = slotsOf(childAt(parent, left)).concat(slotsOf(childAt(parent, left + 1)));
  let joined = createNode(isLeaf(child), slots, edit);
  // A slice may have left the child with an only child that is too empty as well.
  if (!isLeaf(joined)) joined = rebalance(joined, index > 0 ? widthOf(joined) - 1 : 0, max, edit);
  return withChildren(parent, left, 2, split(joined, max, edit), edit);
}

/** Adds a level above a root that is too full, and drops the levels that have an only child. */
export function settleRoot(root: Node, max: number, edit: Edit): Node {
  if (widthOf(root) > max) return createNode(false, split(root, max, edit), edit);
  while (!isLeaf(root) && widthOf(root) === 1) root = childAt(root, 0);
  return root;
}

/** Cuts entries off one end: `from` must be at the start, or `to` at the end. */
function trim(node: Node, from: number, to: number, max: number, edit: Edit): Node {
  if (from <= 0 && to >= node[0]) return node;
  if (isLeaf(node)) return createNode(true, slotsOf(node, Math.max(from, 0), to), edit);
  const children: Node[] = [];
  for (let index = 0, offset = 0; index < widthOf(node) && offset < to; index++) {
    const child = childAt(node, index);
    if (offset + child[0] > from) children.push(trim(child, from - offset, to - offset, max, edit));
    offset += child[0];
  }
  return rebalance(
    createNode(false, children, edit),
    from > 0 ? 0 : children.length - 1,
    max,
    edit,
  );
}

/** The tree of the entries at positions `from` up to `to`, of which there is at least one. */
export function slice(root: Node, from: number, to: number, max: number): Node {
  const edit = new Edit();
  const head = settleRoot(trim(root, 0, to, max, edit), max, edit);
  return settleRoot(trim(head, from, to, max, edit), max, edit);
}
