// The classes behind `HashMap` and its builder. `hash-map.ts` checks them against those types.
import type { Eq, Hasher } from '@relmap/hasher';
import {
  PersistentTreeMap,
  TreeMapBuilder,
  type Any,
  type Factories,
  type KnownNonEmpty,
  type TreeNode,
} from '@relmap/immutable-core';
import type { Trie } from './trie.js';

/** The factories make `Any` here, since matching the public types takes the compiler seconds. */
export interface Context<K> extends Factories<Any, Any> {
  readonly typeTag: 'HashMap';
  readonly hasher: Hasher<K>;
  readonly eq: Eq<K>;
  readonly blockSizeBits: number;
  readonly isValidKey: (key: unknown) => key is K;
}

export class PersistentHashMap<K, V> extends PersistentTreeMap<K, V, Context<K>, Trie<K>> {
  mapValues<U>(
    this: KnownNonEmpty,
    convert: (value: V, key: K) => U,
  ): PersistentHashMap<K, U> & KnownNonEmpty;
  mapValues<U>(convert: (value: V, key: K) => U): PersistentHashMap<K, U>;
  mapValues<U>(convert: (value: V, key: K) => U): PersistentHashMap<K, U> {
    return this.convertValues(convert) as PersistentHashMap<K, U>;
  }

  toBuilder(): TransientHashMap<K, V> {
    return new TransientHashMap(this);
  }

  protected create(root: TreeNode<K, V>): PersistentHashMap<K, V> {
    return new PersistentHashMap(this.context, this.tree, root);
  }
}

export class TransientHashMap<K, V> extends TreeMapBuilder<K, V, PersistentHashMap<K, V>> {
  buildMapValues<U>(convert: (value: V, key: K) => U): PersistentHashMap<K, U> {
    return this.build().mapValues(convert);
  }
}
