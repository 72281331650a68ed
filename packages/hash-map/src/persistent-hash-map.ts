import { normalizeKey } from '@relmap/core';
import {
  changeEach,
  checkEntry,
  PersistentMap,
  type Pair,
  type StreamSource,
} from '@relmap/immutable-core';
import { loadTrie } from './load.js';
import type { Node } from './node.js';
import type { Trie } from './trie.js';

/** Implements `HashMap`: the shared persistent map, with a faster way to fill an empty one. */
export class PersistentHashMap extends PersistentMap<Trie> {
  protected override load(entries: StreamSource<Pair>): this {
    const source: Node = [0, 0, {}];
    changeEach('HashMap', entries, (entry, index) => {
      checkEntry('HashMap', entry, 2, index);
      const key = normalizeKey(entry[0]);
      source.push(key, entry[1], this.tree.hashToStore(key));
      source[0]++;
      return true;
    });
    const root = loadTrie(this.tree, source);
    return this.withRoot(root, root[0]);
  }
}
