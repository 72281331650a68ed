import { Edit, HEADER, type FlatNode } from '@relmap/immutable-core';
import {
  childIndex,
  childToEntry,
  countBits,
  EMPTY,
  entryIndex,
  HASH_BITS,
  isLoneEntry,
} from './node.js';
import type { Trie } from './trie.js';

/**
 * Makes a whole trie from the top down, by dealing the entries out to the slots of each node. Unlike
 * adding them one by one, it makes each node once and hashes no key again. It returns the root and
 * the number of distinct keys.
 */
export function loadTrie(
  trie: Trie,
  keys: unknown[],
  values: unknown[],
  hashes: number[],
): [root: FlatNode, size: number] {
  const { bits } = trie;
  const owner = {};
  let size = keys.length;
  // The entries of one slot form a linked list of indexes, which ends in -1.
  const next = new Int32Array(size);
  for (let index = 0; index < size; index++) next[index] = index - 1;
  const heads = new Int32Array(HASH_BITS * 32);

  function loadColliding(head: number, shift: number): FlatNode {
    const indexes: number[] = [];
    for (let index = head; index >= 0; index = next[index]) indexes.push(index);
    // In the order of the source, so that the first key and the last value stay.
    return indexes
      .sort((a, b) => a - b)
      .reduce((node, index) => {
        const edit = new Edit(owner);
        node = trie.setIn(node, shift, keys[index], hashes[index], values[index], edit);
        size += edit.growth - 1;
        return node;
      }, EMPTY);
  }

  function loadNode(head: number, shift: number): FlatNode {
    if (shift >= HASH_BITS) return loadColliding(head, shift);
    let used = 0;
    let crowded = 0;
    while (head >= 0) {
      const index = head;
      const slot = (hashes[index] >>> shift) & ((1 << bits) - 1);
      head = next[index];
      next[index] = used & (1 << slot) ? heads[shift * 32 + slot] : -1;
      heads[shift * 32 + slot] = index;
      crowded |= used & (1 << slot);
      used |= 1 << slot;
    }

    let node = new Array<unknown>(HEADER + 2 * countBits(used) - countBits(crowded)) as FlatNode;
    node[0] = used ^ crowded;
    node[1] = crowded;
    node[2] = owner;
    for (; used !== 0; used &= used - 1) {
      const bit = used & -used;
      const index = heads[shift * 32 + countBits(bit - 1)];
      if (crowded & bit) {
        const child = loadNode(index, shift + bits);
        // A repeated key crowds a slot, but leaves only one entry.
        if (isLoneEntry(child)) node = childToEntry(node, bit, child, new Edit(owner));
        else node[childIndex(node, bit)] = child;
      } else {
        const at = entryIndex(node, bit);
        node[at] = keys[index];
        node[at + 1] = values[index];
      }
    }
    return node;
  }

  return [loadNode(keys.length - 1, 0), size];
}
