// The class behind `HashSet`. `hash-set.ts` checks it against that type.
import {
  PersistentSet,
  setContextOf,
  type MergeRules,
  type SetContext,
  type TreeNode,
} from '@relmap/immutable-core';
import { createNamedContext, type Options } from './context.js';
import { mergeTries } from './merge.js';
import type { Context as MapContext, PersistentHashMap } from './persistent-hash-map.js';

type Context<T> = SetContext<MapContext<T>, 'HashSet'>;

export class PersistentHashSet<T> extends PersistentSet<T, Context<T>, PersistentHashMap<T, true>> {
  protected create(map: PersistentHashMap<T, true>): PersistentHashSet<T> {
    return new PersistentHashSet(this.context, map);
  }

  protected mergeWith(root: TreeNode<T, true>, rules: MergeRules<T, true>): TreeNode<T, true> {
    return mergeTries(this.map.tree, this.map.root, root, rules);
  }
}

export function createSetContext<T>(options?: Options<T>): Context<T> {
  return setContextOf(createNamedContext('HashSet', options), PersistentHashSet<T>);
}
