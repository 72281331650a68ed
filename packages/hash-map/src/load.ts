import { Edit, HEADER } from '@relmap/immutable-core';
import { HASH_BITS } from './hashes.js';
import { ENTRY, hashAt, type Node } from './node.js';
import { settle } from './reshape.js';
import type { Trie } from './trie.js';

/** The indexes of `hashes`, from the least hash up. A radix sort: linear, and stable. */
function sortIndexes(hashes: Int32Array): Int32Array {
  const { length } = hashes;
  // About as many digits as there are hashes.
  const digitBits = Math.min(32 - Math.clz32(length | 15), HASH_BITS / 2);
  const mask = (1 << digitBits) - 1;
  const ends = new Int32Array(mask + 1);
  let order = new Int32Array(length);
  let next = new Int32Array(length);
  for (let index = 0; index < length; index++) order[index] = index;

  for (let shift = 0; shift < HASH_BITS; shift += digitBits) {
    ends.fill(0);
    for (let index = 0; index < length; index++) ends[(hashes[index] >> shift) & mask]++;
    for (let digit = 1; digit <= mask; digit++) ends[digit] += ends[digit - 1];
    for (let rank = length - 1; rank >= 0; rank--) {
      next[--ends[(hashes[order[rank]] >> shift) & mask]] = order[rank];
    }
    [order, next] = [next, order];
  }
  return order;
}

/**
 * Makes a whole trie by sorting the entries into one huge bucket, and splitting that. `source` is
 * laid out as a bucket, but is in any order, and may repeat keys.
 */
export function loadTrie(trie: Trie, source: Node): Node {
  const [size, , owner] = source;
  const hashes = new Int32Array(size);
  for (let index = 0; index < size; index++) hashes[index] = hashAt(source, HEADER + index * ENTRY);
  const order = sortIndexes(hashes);

  // Only the first entry of each hash is sure to be a new key.
  const sorted = source.slice() as Node;
  const doubtful: number[] = [];
  let end = HEADER;
  for (let rank = 0, previous = -1; rank < size; rank++) {
    const at = HEADER + order[rank] * ENTRY;
    if (hashAt(source, at) === previous) {
      doubtful.push(at);
    } else {
      sorted[end++] = source[at];
      sorted[end++] = source[at + 1];
      sorted[end++] = previous = hashAt(source, at);
    }
  }
  sorted.length = end;
  sorted[0] -= doubtful.length;

  let root = settle(sorted, 0, trie, new Edit(owner));
  for (const at of doubtful) {
    root = trie.setHashed(root, source[at], hashAt(source, at), source[at + 1], new Edit(owner));
  }
  return root;
}
