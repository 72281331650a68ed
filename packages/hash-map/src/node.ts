// A node of the trie is one flat array, of exactly the length that it needs:
//
//   bucket   [ size, 0,      owner, key, value, hash, key, value, hash, … ]
//   branch   [ size, starts, owner, child, child, … ]
//
// `size` counts the entries in and below the node. A bucket keeps its entries in the order of their
// hashes. In a branch, the next few bits of the hash choose one of up to 32 slots. A bucket serves
// a run of slots and a branch exactly one, and the bitmap `starts` marks the first slot of each child:
//
//   slot     0 1 2 3 4 5 6 7
//   starts   1 0 0 0 1 1 1 0
//   child    0 0 0 0 1 2 3 3
//
// Sharing slots keeps the buckets well filled. A node for each slot would hold two or three entries,
// and a lookup would spend its time fetching those many small nodes from memory.
import { HEADER, type FlatNode } from '@relmap/immutable-core';

export type Node = FlatNode;

/** The number of places that one entry takes. */
export const ENTRY = 3;

export const EMPTY: Node = [0, 0, {}];

export const isBucket = (node: Node): boolean => node[1] === 0;
export const hashAt = (bucket: Node, at: number): number => bucket[at + 2] as number;

export const startsChild = (branch: Node, slot: number): boolean => (branch[1] & (1 << slot)) !== 0;

function countBits(bits: number): number {
  bits -= (bits >>> 1) & 0x55555555;
  bits = (bits & 0x33333333) + ((bits >>> 2) & 0x33333333);
  return Math.imul((bits + (bits >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}

/** Where the child that serves `slot` is. */
export function childIndex(branch: Node, slot: number): number {
  return HEADER - 1 + countBits(branch[1] << (31 - slot));
}
