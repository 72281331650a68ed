// Keeps every node but the root between half full and full. `max` is the width of a full node.
import { Edit, HEADER } from '@relmap/immutable-core';
import { BRANCH, childAt, createNode, isLeaf, LEAF, widthOf, type Node } from './node.js';
import { prefixOf } from './search.js';

export function isBalanced(node: Node, max: number): boolean {
  return widthOf(node) <= max && widthOf(node) * 2 >= max;
}

/** The three slots that a branch keeps for a child. */
const slotsFor = (child: Node): unknown[] => [child[HEADER], child, prefixOf(child[HEADER])];

/** A branch's slots for the node itself, or for its halves if it is too full. */
function split(node: Node, max: number, edit: Edit): unknown[] {
  if (widthOf(node) <= max) return slotsFor(node);
  const middle = HEADER + (widthOf(node) >> 1) * node[1];
  const half = (from: number, to?: number): unknown[] =>
    slotsFor(createNode(node[1], node.slice(from, to), edit));
  return half(HEADER, middle).concat(half(middle));
}

/**
 * Mends the child at `at`: splits it if it is too full, joins it with a neighbour if it is too
 * empty, and records its least key.
 */
export function rebalance(parent: Node, at: number, max: number, edit: Edit): Node {
  let [child, from, to] = [childAt(parent, at), at, at + BRANCH];
  if (widthOf(child) * 2 < max && widthOf(parent) > 1) {
    if (at > HEADER) from -= BRANCH;
    else to += BRANCH;
    const slots = childAt(parent, from)
      .slice(HEADER)
      .concat(childAt(parent, from + BRANCH).slice(HEADER));
    child = createNode(child[1], slots, edit);
    // A slice may have left the child with an only child that is too empty as well.
    if (!isLeaf(child))
      child = rebalance(child, at > HEADER ? child.length - BRANCH : HEADER, max, edit);
  }
  const mended = parent.slice(0, from).concat(split(child, max, edit), parent.slice(to)) as Node;
  mended[2] = edit.owner;
  return mended;
}

/** Adds a level above a root that is too full, and drops the levels that have an only child. */
export function settleRoot(root: Node, max: number, edit: Edit): Node {
  if (widthOf(root) > max) return createNode(BRANCH, split(root, max, edit), edit);
  while (!isLeaf(root) && widthOf(root) === 1) root = childAt(root, HEADER);
  return root;
}

/** Cuts entries off one end: `from` must be at the start, or `to` at the end. */
function trim(node: Node, from: number, to: number, max: number, edit: Edit): Node {
  if (from <= 0 && to >= node[0]) return node;
  if (isLeaf(node)) {
    return createNode(
      LEAF,
      node.slice(HEADER + Math.max(from, 0) * LEAF, HEADER + to * LEAF),
      edit,
    );
  }
  const slots: unknown[] = [];
  for (let at = HEADER, offset = 0; at < node.length && offset < to; at += BRANCH) {
    const child = childAt(node, at);
    if (offset + child[0] > from)
      slots.push(...slotsFor(trim(child, from - offset, to - offset, max, edit)));
    offset += child[0];
  }
  const kept = createNode(BRANCH, slots, edit);
  return rebalance(kept, from > 0 ? HEADER : kept.length - BRANCH, max, edit);
}

/** The tree of the entries at positions `from` up to `to`, of which there is at least one. */
export function slice(root: Node, from: number, to: number, max: number): Node {
  const edit = new Edit();
  const head = settleRoot(trim(root, 0, to, max, edit), max, edit);
  return settleRoot(trim(head, from, to, max, edit), max, edit);
}
