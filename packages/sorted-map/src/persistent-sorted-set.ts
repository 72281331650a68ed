// The class behind `SortedSet`. `sorted-set.ts` checks it against that type.
import {
  PersistentSet,
  setContextOf,
  type MergeRules,
  type SetContext,
  type TreeNode,
} from '@relmap/immutable-core';
import type { KeyBound, PageQuery, RangeQuery } from '@relmap/order';
import { OptLazy, type FastIterator, type Stream } from '@relmap/stream';
import { createNamedContext, type Options } from './context.js';
import { mergeTrees } from './merge.js';
import type { Context as MapContext, PersistentSortedMap } from './persistent-sorted-map.js';
import type { SliceRange, StreamOptions } from './range.js';

type Context<T> = SetContext<MapContext<T>, 'SortedSet'>;

const itemOf = <T, O>(entry: readonly [T, true] | undefined, otherwise?: OptLazy<O>): T | O =>
  entry ? entry[0] : (OptLazy(otherwise) as O);

export class PersistentSortedSet<T> extends PersistentSet<
  T,
  Context<T>,
  PersistentSortedMap<T, true>
> {
  min<O = undefined>(otherwise?: OptLazy<O>): T | O {
    return this.map.minKey(otherwise);
  }

  max<O = undefined>(otherwise?: OptLazy<O>): T | O {
    return this.map.maxKey(otherwise);
  }

  getAtIndex<O = undefined>(index: number, otherwise?: OptLazy<O>): T | O {
    return this.map.getKeyAtIndex(index, otherwise);
  }

  findIndex(item: T): number {
    return this.map.findIndex(item);
  }

  rank(key: KeyBound<T>): number {
    return this.map.rank(key);
  }

  lower<O = undefined>(key: KeyBound<T>, otherwise?: OptLazy<O>): T | O {
    return itemOf(this.map.lower(key), otherwise);
  }

  floor<O = undefined>(key: KeyBound<T>, otherwise?: OptLazy<O>): T | O {
    return itemOf(this.map.floor(key), otherwise);
  }

  ceiling<O = undefined>(key: KeyBound<T>, otherwise?: OptLazy<O>): T | O {
    return itemOf(this.map.ceiling(key), otherwise);
  }

  higher<O = undefined>(key: KeyBound<T>, otherwise?: OptLazy<O>): T | O {
    return itemOf(this.map.higher(key), otherwise);
  }

  count(range?: RangeQuery<T>): number {
    return this.map.count(range);
  }

  first(range?: RangeQuery<T>): T | undefined {
    return this.map.first(range)?.[0];
  }

  last(range?: RangeQuery<T>): T | undefined {
    return this.map.last(range)?.[0];
  }

  page(query: PageQuery<T>): T[] {
    return this.map.page(query).map((entry) => entry[0]);
  }

  override keys(range?: RangeQuery<T>): FastIterator<T> {
    return this.map.keys(range);
  }

  override values(range?: RangeQuery<T>): FastIterator<T> {
    return this.keys(range);
  }

  override stream(options?: StreamOptions): Stream<T> {
    return this.map.streamKeys(options);
  }

  take(amount: number): this {
    return this.withMap(this.map.take(amount));
  }

  drop(amount: number): this {
    return this.withMap(this.map.drop(amount));
  }

  slice(range: SliceRange<T>): this {
    return this.withMap(this.map.slice(range));
  }

  protected create(map: PersistentSortedMap<T, true>): PersistentSortedSet<T> {
    return new PersistentSortedSet(this.context, map);
  }

  protected mergeWith(root: TreeNode<T, true>, rules: MergeRules<T, true>): TreeNode<T, true> {
    return mergeTrees(this.map.tree, this.map.root, root, rules);
  }
}

export function createSetContext<T>(options?: Options<T>): Context<T> {
  return setContextOf(createNamedContext('SortedSet', options), PersistentSortedSet<T>);
}
