import { createHashContext, type HashMap } from '@relmap/hash-map';
import { factoriesOf, type Any, type MapTree, type TreeNode } from '@relmap/immutable-core';
import { IntegerTree } from '@relmap/sorted-map';
import { PersistentSequencedMap, type Context } from './persistent-sequenced-map.js';
import { createRoot } from './root.js';
import { Sequence } from './sequence.js';

export type Options<K> = HashMap.Options<K>;

/** A node of the B+ tree needs room for four items, so that half of one still branches. */
const LEAST_WIDTH = 4;

/** `typeTag` is the name in errors. It is 'SequencedSet' for a map that holds a set's items. */
export function createNamedContext<K>(typeTag: string, options?: Options<K>): Context<K> {
  const hashed = createHashContext(typeTag, options);
  const trie = hashed.empty() as { tree: MapTree<K>; root: TreeNode<K, Any> };
  const labels = new IntegerTree(Math.max(2 ** hashed.blockSizeBits, LEAST_WIDTH));
  const context: Context<K> = Object.freeze({
    ...hashed,
    typeTag: typeTag as 'SequencedMap',
    ...factoriesOf(() => empty),
  });
  const empty: PersistentSequencedMap<Any, Any> = new PersistentSequencedMap(
    context,
    new Sequence(typeTag, trie.tree, labels),
    createRoot<K, unknown>(trie.root, labels.load([])),
  );
  return context;
}

export function createContext<K>(options?: Options<K>): Context<K> {
  return createNamedContext('SequencedMap', options);
}
