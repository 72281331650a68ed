// Builds a whole trie at once: it collects the entries, sorts them by hash and splits the result.
import { normalizeKey } from '@relmap/core';
import { sizeOf, type Edit, type TreeNode } from '@relmap/immutable-core';
import { HASH_BITS, slotFor } from './hashes.js';
import {
  append,
  appendChild,
  appendFrom,
  copyEntry,
  flatten,
  hashAt,
  openBranch,
  openBucket,
  placeOf,
  sliceBucket,
  trimmed,
} from './node.js';
import { settle, type Shape } from './reshape.js';
import { sortIndexes } from './sort-indexes.js';

/**
 * A bucket, however large, made from a pile: entries laid out as a bucket, but in any order, whose
 * hashes agree in the first `shift` bits. Only the first entry of each hash is sure to be a new
 * key, so the rest go to `doubtful`.
 */
function sortPile<K, V>(
  pile: TreeNode<K, V>,
  shift: number,
  doubtful: TreeNode<K, V>,
  edit: Edit,
): TreeNode<K, V> {
  const hashes = new Array<number>(sizeOf(pile));
  for (let index = 0; index < hashes.length; index++) {
    hashes[index] = (hashAt(pile, placeOf(index)) << shift) & (2 ** HASH_BITS - 1);
  }
  const order = sortIndexes(hashes);
  const bucket: TreeNode<K, V> = trimmed(pile);
  let size = 0;
  for (let rank = 0; rank < order.length; rank++) {
    const at = placeOf(order[rank]);
    if (rank > 0 && hashes[order[rank]] === hashes[order[rank - 1]]) appendFrom(doubtful, pile, at);
    else copyEntry(pile, at, bucket, placeOf(size++));
  }
  return size === order.length ? bucket : sliceBucket(bucket, 0, size, edit);
}

/** The trie of `entries`, less those that it moves to `doubtful`. `undefined` for a bad key. */
export function loadTrie<K, V>(
  entries: readonly (readonly [K, V])[],
  hashOf: (key: K) => number | undefined,
  doubtful: TreeNode<K, V>,
  shape: Shape,
  edit: Edit,
): TreeNode<K, V> | undefined {
  const { bits, capacity } = shape;
  // A large load sorts one pile for each slot of the root, since a small pile fits in the cache.
  const isLarge = entries.length > capacity << bits;
  const piles: TreeNode<K, V>[] = [openBucket(edit)];
  while (isLarge && piles.length < capacity) piles.push(openBucket(edit));
  for (let index = 0; index < entries.length; index++) {
    const key = normalizeKey(entries[index][0]);
    const hash = hashOf(key);
    if (hash === undefined) return undefined;
    append(piles[isLarge ? slotFor(key, hash, 0, bits) : 0], key, entries[index][1], hash);
  }
  if (!isLarge) return settle(sortPile(piles[0], 0, doubtful, edit), 0, shape, edit);

  const root = openBranch(edit);
  piles.forEach((pile, slot) => {
    appendChild(root, settle(sortPile(pile, bits, doubtful, edit), bits, shape, edit), slot);
  });
  // Repeated keys may leave too few entries for a branch.
  return sizeOf(root) > capacity ? trimmed(root) : flatten(root, edit);
}
