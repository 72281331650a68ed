// A node of the counted B+ tree keeps its keys and its items in two arrays of one length:
//
//            keys  [ a     m ]          In a branch the items are children, and each key is
//            items [ •     • ]          the least key below its child.
//                   /       \
//   keys  [ a  c  f ]       [ m  t ]    In a leaf the items are the values.
//   items [ 1  2  3 ]       [ 4  5 ]
//
// Versions of a node share `keys`, so that array is never written to. `items` belongs to one node.
import type { Edit } from '@relmap/immutable-core';

export class Node {
  constructor(
    readonly isLeaf: boolean,
    public keys: readonly unknown[],
    readonly items: unknown[],
    /** The number of entries in and below this node. */
    public size: number,
    readonly owner: object,
  ) {}
}

export function leaf(keys: readonly unknown[], values: unknown[], edit: Edit): Node {
  return new Node(true, keys, values, keys.length, edit.owner);
}

export function branch(children: Node[], edit: Edit): Node {
  const keys = children.map((child) => child.keys[0]);
  const size = children.reduce((total, child) => total + child.size, 0);
  return new Node(false, keys, children, size, edit.owner);
}

/** The node with one value or child replaced: in place, if `edit` owns it. */
export function withItem(node: Node, at: number, item: unknown, edit: Edit): Node {
  if (!edit.owns(node.owner)) {
    node = new Node(node.isLeaf, node.keys, node.items.slice(), node.size, edit.owner);
  }
  node.items[at] = item;
  node.size += edit.growth;
  return node;
}

// These two make arrays of exactly the right length; `splice` is slower and leaves spare room.

export function inserted(items: readonly unknown[], at: number, item: unknown): unknown[] {
  const copy = new Array<unknown>(items.length + 1);
  for (let index = 0; index < at; index++) copy[index] = items[index];
  copy[at] = item;
  for (let index = at; index < items.length; index++) copy[index + 1] = items[index];
  return copy;
}

export function removed(items: readonly unknown[], at: number): unknown[] {
  const copy = new Array<unknown>(items.length - 1);
  for (let index = 0; index < at; index++) copy[index] = items[index];
  for (let index = at; index < copy.length; index++) copy[index] = items[index + 1];
  return copy;
}
