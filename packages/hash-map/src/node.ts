// A node of the trie (CHAMP) is one flat array, of exactly the length that it needs:
//
//   [ entry bitmap, child bitmap, owner, key, value, key, value, …, child, child ]
//                                        lowest slot first          lowest slot last
//
// A few bits of a key's hash choose one of up to 32 slots. The bitmaps say which slots hold an entry
// and which a child, and the number of bits below a slot's own gives its place in the array.
//
// Where the hash runs out, a node is a plain list: both bitmaps are 0, and it holds only entries.
import { HEADER, withGap, type Edit, type FlatNode } from '@relmap/immutable-core';

export type Node = FlatNode;

export const HASH_BITS = 32;

export const EMPTY: Node = [0, 0, {}];

export function countBits(bits: number): number {
  bits -= (bits >>> 1) & 0x55555555;
  bits = (bits & 0x33333333) + ((bits >>> 2) & 0x33333333);
  return Math.imul((bits + (bits >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}

export function entryIndex(node: Node, bit: number): number {
  return HEADER + 2 * countBits(node[0] & (bit - 1));
}

export function childIndex(node: Node, bit: number): number {
  return node.length - 1 - countBits(node[1] & (bit - 1));
}

/** The index after the last entry. */
export function entriesEnd(node: Node): number {
  return node.length - countBits(node[1]);
}

export function isLoneEntry(node: Node): boolean {
  return node[1] === 0 && node.length === HEADER + 2;
}

export function withEntry(
  node: Node,
  bit: number,
  at: number,
  key: unknown,
  value: unknown,
  edit: Edit,
): Node {
  const copy = withGap(node, at, 0, 2, edit);
  copy[0] |= bit;
  copy[at] = key;
  copy[at + 1] = value;
  return copy;
}

export function withoutEntry(node: Node, bit: number, at: number, edit: Edit): Node {
  const copy = withGap(node, at, 2, 0, edit);
  copy[0] ^= bit;
  return copy;
}

/** The node with `child` in the slot where it had an entry. */
export function entryToChild(node: Node, bit: number, child: Node, edit: Edit): Node {
  let gap = entryIndex(node, bit);
  const copy = withGap(node, gap, 2, 1, edit);
  for (const to = childIndex(copy, bit); gap < to; gap++) copy[gap] = copy[gap + 1];
  copy[0] ^= bit;
  copy[1] ^= bit;
  copy[gap] = child;
  return copy;
}

/** The node with the only entry of `child` in the slot where it had a child. */
export function childToEntry(node: Node, bit: number, child: Node, edit: Edit): Node {
  let gap = childIndex(node, bit);
  const copy = withGap(node, gap, 1, 2, edit);
  for (const to = entryIndex(node, bit); gap > to; gap--) copy[gap + 1] = copy[gap - 1];
  copy[0] ^= bit;
  copy[1] ^= bit;
  copy[gap] = child[HEADER];
  copy[gap + 1] = child[HEADER + 1];
  return copy;
}
