// A node of the trie (CHAMP) is one flat array, of exactly the length that it needs:
//
//   [ entry bitmap, child bitmap, owner, key, value, key, value, …, child, child ]
//                                        lowest slot first          lowest slot last
//
// A few bits of a key's hash choose one of up to 32 slots. The bitmaps say which slots hold an entry
// and which a child, and the number of bits below a slot's own gives its place in the array.
//
// Where the hash runs out, a node is a plain list: both bitmaps are 0, and it holds only entries.
import type { Edit } from '@relmap/immutable-core';

export type Node = [entries: number, children: number, owner: object, ...slots: unknown[]];

export const HEADER = 3;

export const EMPTY: Node = [0, 0, {}];

function countBits(bits: number): number {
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

/** The node with one value or child replaced: in place, if `edit` owns it. */
export function withSlot(node: Node, at: number, item: unknown, edit: Edit): Node {
  if (!edit.owns(node[2])) {
    node = node.slice() as Node;
    node[2] = edit.owner;
  }
  node[at] = item;
  return node;
}

/**
 * A copy without the `removed` places at `from`, and with `added` free places at `to`. Growing an
 * array in place would leave it with spare room, which more than doubles a small node.
 */
function resized(
  node: Node,
  from: number,
  removed: number,
  to: number,
  added: number,
  edit: Edit,
): Node {
  const copy = new Array<unknown>(node.length - removed + added) as Node;
  for (let read = 0, write = 0; read < node.length; read++) {
    if (read >= from && read < from + removed) continue;
    if (write === to) write += added;
    copy[write++] = node[read];
  }
  copy[2] = edit.owner;
  return copy;
}

export function withEntry(
  node: Node,
  bit: number,
  at: number,
  key: unknown,
  value: unknown,
  edit: Edit,
): Node {
  const copy = resized(node, 0, 0, at, 2, edit);
  copy[0] |= bit;
  copy[at] = key;
  copy[at + 1] = value;
  return copy;
}

export function withoutEntry(node: Node, bit: number, at: number, edit: Edit): Node {
  const copy = resized(node, at, 2, 0, 0, edit);
  copy[0] ^= bit;
  return copy;
}

/** The node with `child` in the slot where it had an entry. */
export function entryToChild(node: Node, bit: number, child: Node, edit: Edit): Node {
  const to = childIndex(node, bit) - 1;
  const copy = resized(node, entryIndex(node, bit), 2, to, 1, edit);
  copy[0] ^= bit;
  copy[1] ^= bit;
  copy[to] = child;
  return copy;
}

/** The node with the only entry of `child` in the slot where it had a child. */
export function childToEntry(node: Node, bit: number, child: Node, edit: Edit): Node {
  const to = entryIndex(node, bit);
  const copy = resized(node, childIndex(node, bit), 1, to, 2, edit);
  copy[0] ^= bit;
  copy[1] ^= bit;
  copy[to] = child[HEADER];
  copy[to + 1] = child[HEADER + 1];
  return copy;
}
