import { PersistentMap, type Pair, type StreamSource } from '@relmap/immutable-core';
import { loadTrie } from './load.js';
import type { Trie } from './trie.js';

/** Implements `HashMap`: the shared persistent map, with a faster way to fill an empty one. */
export class PersistentHashMap extends PersistentMap<Trie> {
  protected override load(entries: StreamSource<Pair>): this {
    const root = loadTrie(this.tree, entries);
    return this.withRoot(root, root[0]);
  }
}
