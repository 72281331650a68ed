// The class behind `SortedSet`. `sorted-set.ts` checks it against that type.
import {
  keyAt,
  PersistentSet,
  setContextOf,
  type MergeRules,
  type SetContext,
  type TreeNode,
} from '@relmap/immutable-core';
import {
  withOrderedQueries,
  type AnyRange,
  type CountedTree,
  type OrderedHooks,
  type OrderedQueries,
  type RangeQuery,
  type Span,
  type SummaryHooks,
} from '@relmap/order';
import type { FastIterator, Stream } from '@relmap/stream';
import { createNamedContext, type Options } from './context.js';
import { mergeTrees } from './merge.js';
import type { Context as MapContext, PersistentSortedMap } from './persistent-sorted-map.js';
import type { SliceRange, StreamOptions } from './range.js';

type Context<T> = SetContext<MapContext<T>, 'SortedSet'>;

const SetBase = /* @__PURE__ */ withOrderedQueries(PersistentSet);

/* eslint-disable @typescript-eslint/no-empty-object-type, @typescript-eslint/no-unsafe-declaration-merging -- the interface gives the types of what `withOrderedQueries` adds */
export interface PersistentSortedSet<T> extends OrderedQueries<T, T> {}

export class PersistentSortedSet<T>
  extends SetBase<T, Context<T>, PersistentSortedMap<T, true>>
  implements OrderedHooks, SummaryHooks
{
  findIndex(item: T): number {
    return this.map.findIndex(item);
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

  get relmap$name(): string {
    return this.context.typeTag;
  }

  relmap$entryAt(index: number): unknown {
    return this.map.relmap$entryAt(index, keyAt);
  }

  relmap$countBelow(key: unknown, inclusive: boolean): number {
    return this.map.relmap$countBelow(key, inclusive);
  }

  relmap$spanOf(range: AnyRange): Span {
    return this.map.relmap$spanOf(range);
  }

  relmap$slice(span: Span, reversed: boolean | undefined): Iterable<T> {
    return this.map.relmap$slice(span, reversed, keyAt);
  }

  relmap$tree(): CountedTree {
    return this.map.relmap$tree(keyAt);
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
