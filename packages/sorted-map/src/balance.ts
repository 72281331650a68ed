// Keeps every node but the root between half full and full. `max` is the length of a full node.
import { Edit } from '@relmap/immutable-core';
import { branch, leaf, type Node } from './node.js';

export function isBalanced(node: Node, max: number): boolean {
  return node.keys.length <= max && node.keys.length * 2 >= max;
}

function part(node: Node, from: number, to: number, edit: Edit): Node {
  const items = node.items.slice(from, to);
  return node.isLeaf ? leaf(node.keys.slice(from, to), items, edit) : branch(items as Node[], edit);
}

/** The node itself, or its halves if it is too full. */
function split(node: Node, max: number, edit: Edit): Node[] {
  const { length } = node.keys;
  if (length <= max) return [node];
  return [part(node, 0, length >> 1, edit), part(node, length >> 1, length, edit)];
}

/** Splits `children[at]` if it is too full, or joins it with a neighbour if it is too empty. */
export function rebalance(children: Node[], at: number, max: number, edit: Edit): Node[] {
  let [from, to, node] = [at, at + 1, children[at]];
  if (node.keys.length * 2 < max && children.length > 1) {
    if (at > 0) from--;
    else to++;
    const [left, right] = [children[from], children[from + 1]];
    const items = left.items.concat(right.items);
    // A slice may have left the node with an only child that is too empty as well.
    node = left.isLeaf
      ? leaf(left.keys.concat(right.keys), items, edit)
      : branch(rebalance(items as Node[], at > 0 ? items.length - 1 : 0, max, edit), edit);
  }
  return children.slice(0, from).concat(split(node, max, edit), children.slice(to));
}

/** Adds a level above a root that is too full, and drops the levels that have an only child. */
export function settleRoot(root: Node, max: number, edit: Edit): Node {
  if (root.keys.length > max) return branch(split(root, max, edit), edit);
  while (!root.isLeaf && root.items.length === 1) root = root.items[0] as Node;
  return root;
}

/** Cuts entries off one end: `from` must be at the start, or `to` at the end. */
function trim(node: Node, from: number, to: number, max: number, edit: Edit): Node {
  if (from <= 0 && to >= node.size) return node;
  if (node.isLeaf) return part(node, Math.max(from, 0), to, edit);
  const children: Node[] = [];
  let offset = 0;
  for (const child of node.items as Node[]) {
    if (offset < to && offset + child.size > from) {
      children.push(trim(child, from - offset, to - offset, max, edit));
    }
    offset += child.size;
  }
  return branch(rebalance(children, from > 0 ? 0 : children.length - 1, max, edit), edit);
}

/** The tree of the entries at positions `from` up to `to`, of which there is at least one. */
export function slice(root: Node, from: number, to: number, max: number): Node {
  const edit = new Edit();
  const head = settleRoot(trim(root, 0, to, max, edit), max, edit);
  return settleRoot(trim(head, from, to, max, edit), max, edit);
}
