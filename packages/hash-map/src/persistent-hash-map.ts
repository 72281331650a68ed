import { normalizeKey } from '@relmap/core';
import {
  changeEach,
  checkEntry,
  PersistentMap,
  type Pair,
  type StreamSource,
} from '@relmap/immutable-core';
import { loadTrie } from './load.js';
import type { Trie } from './trie.js';

/** Implements `HashMap`: the shared persistent map, with a faster way to fill an empty one. */
export class PersistentHashMap extends PersistentMap<Trie> {
  protected override load(entries: StreamSource<Pair>): this {
    const keys: unknown[] = [];
    const values: unknown[] = [];
    const hashes: number[] = [];
    changeEach('HashMap', entries, (entry, index) => {
      checkEntry('HashMap', entry, 2, index);
      const key = normalizeKey(entry[0]);
      hashes.push(this.tree.hashToStore(key));
      keys.push(key);
      values.push(entry[1]);
      return true;
    });
    return this.withRoot(...loadTrie(this.tree, keys, values, hashes));
  }
}
