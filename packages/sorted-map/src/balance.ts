// Keeps every node but the root between half full and full. `max` is the width of a full node.
import { Edit, grown, isLeaf, sizeOf, type FlatNode } from '@relmap/immutable-core';
import {
  createNode,
  ENTRY,
  nthChild,
  nthKey,
  slotsOf,
  widthOf,
  withChild,
  withChildren,
} from './node.js';

/** Nothing here calls a comparator. */
type Node = FlatNode<unknown>;

export function isBalanced(node: Node, max: number): boolean {
  const width = widthOf(node);
  return width <= max && width * 2 >= max;
}

/** As few nodes as can hold `count` items, evenly filled. `create` makes each from its indexes. */
export function divide(
  count: number,
  max: number,
  create: (from: number, to: number) => Node,
): Node[] {
  const nodes: Node[] = [];
  for (let from = 0; from < count;) {
    const left = count - from;
    nodes.push(create(from, (from += Math.floor(left / Math.ceil(left / max)))));
  }
  return nodes;
}

/** As few nodes as can hold the items in `slots`. */
export function pack(asLeaves: boolean, slots: unknown[], max: number, edit: Edit): Node[] {
  const step = asLeaves ? ENTRY : 1;
  return divide(slots.length / step, max, (from, to) =>
    createNode(asLeaves, slots.slice(from * step, to * step), edit),
  );
}

/** The node itself, or its parts if it is too full. */
function split(node: Node, max: number, edit: Edit): Node[] {
  return widthOf(node) <= max ? [node] : pack(isLeaf(node), slotsOf(node), max, edit);
}

/** The tree above `nodes`, which are of one height and in order. */
export function rootOver(nodes: Node[], max: number, edit: Edit): Node {
  while (nodes.length > 1) nodes = pack(false, nodes, max, edit);
  return nodes[0];
}

/**
 * Rebalances the child at `index`: splits it if it is too full, joins it with a neighbour if it is
 * too empty, and records its least key.
 */
export function rebalance(parent: Node, index: number, max: number, edit: Edit): Node {
  const child = nthChild(parent, index);
  if (widthOf(child) * 2 >= max || widthOf(parent) === 1) {
    return withChildren(parent, index, 1, split(child, max, edit), edit);
  }
  const left = Math.max(index - 1, 0);
  const slots = slotsOf(nthChild(parent, left)).concat(slotsOf(nthChild(parent, left + 1)));
  let joined = createNode(isLeaf(child), slots, edit);
  // After a slice, the child may have a single child of its own, which is also too empty.
  if (!isLeaf(joined)) joined = rebalance(joined, index > 0 ? widthOf(joined) - 1 : 0, max, edit);
  return withChildren(parent, left, 2, split(joined, max, edit), edit);
}

/** The parent with `child` at `index`, in which `edit` may have changed one entry. */
export function withRebalancedChild(
  parent: Node,
  index: number,
  child: Node,
  max: number,
  edit: Edit,
): Node {
  if (!edit.changed) return parent;
  parent = grown(withChild(parent, index, child, edit), edit.growth);
  const isSound =
    edit.growth === 0 || (isBalanced(child, max) && nthKey(child, 0) === nthKey(parent, index));
  return isSound ? parent : rebalance(parent, index, max, edit);
}

/** Adds a level above a root that is too full, and drops the levels that have an only child. */
export function settleRoot(root: Node, max: number, edit: Edit): Node {
  if (widthOf(root) > max) return rootOver(split(root, max, edit), max, edit);
  while (!isLeaf(root) && widthOf(root) === 1) root = nthChild(root, 0);
  return root;
}

/** Cuts entries off one end: `from` must be at the start, or `to` at the end. */
function trim(node: Node, from: number, to: number, max: number, edit: Edit): Node {
  if (from <= 0 && to >= sizeOf(node)) return node;
  if (isLeaf(node)) return createNode(true, slotsOf(node, Math.max(from, 0), to), edit);
  const children: Node[] = [];
  for (let index = 0, offset = 0; index < widthOf(node) && offset < to; index++) {
    const child = nthChild(node, index);
    if (offset + sizeOf(child) > from)
      children.push(trim(child, from - offset, to - offset, max, edit));
    offset += sizeOf(child);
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
  const start = settleRoot(trim(root, 0, to, max, edit), max, edit);
  return settleRoot(trim(start, from, to, max, edit), max, edit);
}
