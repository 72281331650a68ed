// The class behind `SequencedSet`. `sequenced-set.ts` checks it against that type.
import { KEY } from '@relmap/core';
import {
  keyAt,
  mergeByLookups,
  PersistentSet,
  RowsAsKey,
  setContextOf,
  type MergeRules,
  type SetContext,
  type TreeNode,
} from '@relmap/immutable-core';
import { withPositionQueries, type AnyRange, type PositionHooks, type Span } from '@relmap/order';
import { createNamedContext, type Options } from './context.js';
import type {
  Context as MapContext,
  PersistentSequencedMap,
  PositionQueries,
} from './persistent-sequenced-map.js';

type Context<T> = SetContext<MapContext<T>, 'SequencedSet'>;
type ItemMap<T> = PersistentSequencedMap<T, true>;

const SetBase = /* @__PURE__ */ withPositionQueries(PersistentSet);

/* eslint-disable @typescript-eslint/no-empty-object-type, @typescript-eslint/no-unsafe-declaration-merging -- the interface gives the types of what `withPositionQueries` adds */
export interface PersistentSequencedSet<T> extends PositionQueries<T> {}

export class PersistentSequencedSet<T>
  extends SetBase<T, Context<T>, ItemMap<T>>
  implements PositionHooks
{
  findIndex(item: unknown): number {
    return this.map.findIndex(item);
  }

  move(item: unknown, index: number): this {
    return this.withMap(this.map.move(item, index));
  }

  insertAt(index: number, item: T): this {
    return this.withMap(this.map.insertAt(index, item, true));
  }

  override [KEY](): unknown {
    return new RowsAsKey<T>(this, 'sequenced set', (item, index) => [index, item]);
  }

  get relmap$name(): string {
    return this.context.typeTag;
  }

  relmap$entryAt(index: number): unknown {
    return this.map.relmap$entryAt(index, keyAt);
  }

  relmap$spanOf(range: AnyRange): Span {
    return this.map.relmap$spanOf(range);
  }

  relmap$countBeforeRecord(): never {
    return this.map.relmap$countBeforeRecord();
  }

  relmap$slice(span: Span, reversed: boolean | undefined): Iterable<unknown> {
    return this.map.relmap$slice(span, reversed, keyAt);
  }

  protected create(map: ItemMap<T>): PersistentSequencedSet<T> {
    return new PersistentSequencedSet(this.context, map);
  }

  /** The labels of two sets have nothing in common, so their trees cannot be walked together. */
  protected mergeWith(root: TreeNode<T, true>, rules: MergeRules<T, true>): TreeNode<T, true> {
    return (mergeByLookups<T, true>(this.map, this.map.withRoot(root), rules) as ItemMap<T>).root;
  }
}

export function createSetContext<T>(options?: Options<T>): Context<T> {
  return setContextOf(createNamedContext('SequencedSet', options), PersistentSequencedSet<T>);
}
