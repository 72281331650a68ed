import { HEADER } from '@relmap/immutable-core';
import { HASH_BITS } from './hashes.js';
import { ENTRY, hashAt, type Node } from './node.js';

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
 * A bucket, however large, made from a pile: entries laid out as a bucket, but in any order. Only the
 * first entry of each hash is sure to be a new key, so the rest go onto `doubtful` instead.
 */
export function sortPile(pile: Node, doubtful: unknown[]): Node {
  const [size] = pile;
  const hashes = new Int32Array(size);
  for (let index = 0; index < size; index++) hashes[index] = hashAt(pile, HEADER + index * ENTRY);
  const order = sortIndexes(hashes);

  const bucket = pile.slice() as Node;
  let end = HEADER;
  for (let rank = 0, previous = -1; rank < size; rank++) {
    const at = HEADER + order[rank] * ENTRY;
    if (hashAt(pile, at) === previous) {
      doubtful.push(pile[at], pile[at + 1], previous);
      bucket[0]--;
    } else {
      bucket[end++] = pile[at];
      bucket[end++] = pile[at + 1];
      bucket[end++] = previous = hashAt(pile, at);
    }
  }
  bucket.length = end;
  return bucket;
}
