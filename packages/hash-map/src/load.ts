// Makes a whole trie by piling the entries up, sorting them and splitting the result.
import { normalizeKey } from '@relmap/core';
import {
  changeEach,
  checkEntry,
  Edit,
  HEADER,
  type Pair,
  type StreamSource,
} from '@relmap/immutable-core';
import { slotFor } from './hashes.js';
import { ENTRY, hashAt, type Node } from './node.js';
import { flatten, settle } from './reshape.js';
import { sortPile } from './sort-pile.js';
import type { Trie } from './trie.js';

/** One pile, or for a large load one for each slot of the root: small piles sort within the cache. */
function pileUp(trie: Trie, entries: StreamSource<Pair>, owner: object): Node[] {
  const { bits, capacity } = trie;
  let piles: Node[] = [[0, 0, owner]];

  function add(key: unknown, value: unknown, hash: number): void {
    const pile = piles[piles.length > 1 ? slotFor(key, hash, 0, bits) : 0];
    pile.push(key, value, hash);
    if (++pile[0] <= capacity << bits || piles.length > 1) return;
    piles = Array.from({ length: 1 << bits }, () => [0, 0, owner]);
    for (let at = HEADER; at < pile.length; at += ENTRY)
      add(pile[at], pile[at + 1], hashAt(pile, at));
  }

  changeEach('HashMap', entries, (entry, index) => {
    checkEntry('HashMap', entry, 2, index);
    const key = normalizeKey(entry[0]);
    add(key, entry[1], trie.hashToStore(key));
    return true;
  });
  return piles;
}

export function loadTrie(trie: Trie, entries: StreamSource<Pair>): Node {
  const edit = new Edit({});
  const piles = pileUp(trie, entries, edit.owner);
  const doubtful: Node = [0, 0, edit.owner];
  let root: Node;
  if (piles.length > 1) {
    const everySlot = (2 ** piles.length - 1) | 0;
    const children = piles.map((pile) => settle(sortPile(pile, doubtful), trie.bits, trie, edit));
    root = [
      children.reduce((size, child) => size + child[0], 0),
      everySlot,
      edit.owner,
      ...children,
    ];
    // Repeated keys may leave too few entries for a branch.
    if (root[0] <= trie.capacity) root = flatten(root, edit);
  } else {
    root = settle(sortPile(piles[0], doubtful), 0, trie, edit);
  }
  for (let at = HEADER; at < doubtful.length; at += ENTRY) {
    const hash = hashAt(doubtful, at);
    root = trie.setHashed(root, doubtful[at], hash, doubtful[at + 1], new Edit(edit.owner));
  }
  return root;
}
