// The classes behind `SortedMap` and its builder. `sorted-map.ts` checks them against those types.
import { LENIENT, readOptions } from '@relmap/core';
import {
  entryAt,
  isLeaf,
  keyAt,
  PersistentTreeMap,
  sizeOf,
  TreeMapBuilder,
  valueAt,
  type Any,
  type Factories,
  type KnownNonEmpty,
  type TreeNode,
} from '@relmap/immutable-core';
import {
  cutAt,
  cutsOf,
  hasMarker,
  RANGE_NAMES,
  spanWithin,
  type AnyRange,
  type Comp,
  type CountedTree,
  type Cut,
  type OrderedHooks,
  type RangeQuery,
  type Span,
  type SummaryHooks,
} from '@relmap/order';
import type { FastIterator, NonEmptyStream, Stream } from '@relmap/stream';
import { slice } from './balance.js';
import type { BTree } from './btree.js';
import type { OrderedLookups } from './lookups.js';
import { withMapLookups, type Read } from './map-lookups.js';
import { placeOf, readAtIndex, slotsOf } from './node.js';
import {
  checkCount,
  cutsOfRange,
  hasAny,
  isKeyRange,
  spanOfIndexes,
  type IndexRange,
  type SliceRange,
  type StreamOptions,
} from './range.js';

/** The factories make `Any` here, since matching the public types takes the compiler seconds. */
export interface Context<K> extends Factories<Any, Any> {
  readonly typeTag: 'SortedMap';
  readonly comp: Comp<K>;
  readonly blockSizeBits: number;
  readonly isValidKey: (key: unknown) => key is K;
}

const MapBase = /* @__PURE__ */ withMapLookups(PersistentTreeMap);
const BuilderBase = /* @__PURE__ */ withMapLookups(TreeMapBuilder);

/* eslint-disable @typescript-eslint/no-empty-object-type, @typescript-eslint/no-unsafe-declaration-merging -- the interfaces give the types of what `withMapLookups` adds */
export interface PersistentSortedMap<K, V> extends OrderedLookups<K, V> {}
export interface TransientSortedMap<K, V> extends OrderedLookups<K, V> {}

export class PersistentSortedMap<K, V>
  extends MapBase<K, V, Context<K>, BTree<K>>
  implements OrderedHooks, SummaryHooks
{
  findIndex(key: K): number {
    const below = this.tree.rank(this.root, key, false);
    return this.tree.rank(this.root, key, true) > below ? below : -1;
  }

  override keys(range?: RangeQuery<K>): FastIterator<K> {
    return this.iterate(range, keyAt);
  }

  override values(range?: RangeQuery<K>): FastIterator<V> {
    return this.iterate(range, valueAt);
  }

  override entries(range?: RangeQuery<K>): FastIterator<readonly [K, V]> {
    return this.iterate(range, entryAt);
  }

  take(amount: number): this {
    return this.keep(
      checkCount(this.context.typeTag, amount) < 0 ? [this.size + amount, this.size] : [0, amount],
    );
  }

  drop(amount: number): this {
    return this.keep(
      checkCount(this.context.typeTag, amount) < 0 ? [0, this.size + amount] : [amount, this.size],
    );
  }

  slice(range: SliceRange<K>): this {
    const { typeTag, comp } = this.context;
    return this.keep(this.relmap$spanWithin(cutsOfRange(typeTag, comp, range)));
  }

  sliceIndex(range: IndexRange): this {
    return this.keep(spanOfIndexes(this.context.typeTag, range, this.size));
  }

  override stream(this: KnownNonEmpty, options?: StreamOptions): NonEmptyStream<readonly [K, V]>;
  override stream(options?: StreamOptions): Stream<readonly [K, V]>;
  override stream(options?: StreamOptions): Stream<readonly [K, V]> {
    return this.streamPart(entryAt, options);
  }

  override streamKeys(this: KnownNonEmpty, options?: StreamOptions): NonEmptyStream<K>;
  override streamKeys(options?: StreamOptions): Stream<K>;
  override streamKeys(options?: StreamOptions): Stream<K> {
    return this.streamPart(keyAt, options);
  }

  override streamValues(this: KnownNonEmpty, options?: StreamOptions): NonEmptyStream<V>;
  override streamValues(options?: StreamOptions): Stream<V>;
  override streamValues(options?: StreamOptions): Stream<V> {
    return this.streamPart(valueAt, options);
  }

  streamRange(range: SliceRange<K>, options?: StreamOptions): Stream<readonly [K, V]> {
    const { reversed } = readOptions(this.context.typeTag, options, LENIENT, 'reversed');
    return this.slice(range).stream({
      reversed: reversed ?? (isKeyRange(range) && range.reversed),
    });
  }

  streamSliceIndex(range: IndexRange, options?: StreamOptions): Stream<readonly [K, V]> {
    return this.sliceIndex(range).stream(options);
  }

  mapValues<U>(
    this: KnownNonEmpty,
    convert: (value: V, key: K) => U,
  ): PersistentSortedMap<K, U> & KnownNonEmpty;
  mapValues<U>(convert: (value: V, key: K) => U): PersistentSortedMap<K, U>;
  mapValues<U>(convert: (value: V, key: K) => U): PersistentSortedMap<K, U> {
    return this.convertValues(convert) as PersistentSortedMap<K, U>;
  }

  toBuilder(): TransientSortedMap<K, V> {
    return new TransientSortedMap(this);
  }

  get relmap$name(): string {
    return this.context.typeTag;
  }

  relmap$entryAt(index: number, read: Read<K, V, unknown> = entryAt): unknown {
    return readAtIndex(this.root, index, read);
  }

  relmap$countBelow(key: unknown, inclusive: boolean): number {
    const { context, root, tree } = this;
    if (!hasMarker(key)) return tree.rank(root, key, inclusive);
    return tree.rankOfCut(root, cutAt(context.typeTag, context.comp, key, false, false));
  }

  relmap$spanOf(range: AnyRange): Span {
    const { typeTag, comp } = this.context;
    return this.relmap$spanWithin(range == null ? [] : cutsOf<unknown>(typeTag, comp, range));
  }

  relmap$spanWithin(cuts: Cut<K>[]): Span {
    return spanWithin(cuts, this.size, (cut) => this.tree.rankOfCut(this.root, cut));
  }

  relmap$slice<T>(
    span: Span,
    reversed?: boolean,
    read = entryAt as Read<K, V, T>,
  ): FastIterator<T> {
    return this.tree.iterate(this.keep(span).root, read, reversed);
  }

  relmap$tree(read: Read<K, V, unknown> = entryAt): CountedTree<TreeNode<K, V>> {
    return {
      root: this.root,
      sizeOf,
      childrenOf: (node) => (isLeaf(node) ? undefined : (slotsOf(node) as TreeNode<K, V>[])),
      entryAt: (leaf, index) => read(leaf, placeOf(index)),
    };
  }

  protected create(root: TreeNode<K, V>): PersistentSortedMap<K, V> {
    return new PersistentSortedMap(this.context, this.tree, root);
  }

  /** It ignores an argument that is not a range, such as the index that `map` passes. */
  private iterate<T>(range: RangeQuery<K> | undefined, read: Read<K, V, T>): FastIterator<T> {
    if (!hasAny(range, RANGE_NAMES)) return this.tree.iterate(this.root, read);
    return this.relmap$slice(this.relmap$spanOf(range), range?.reversed, read);
  }

  private streamPart<T>(read: Read<K, V, T>, options?: StreamOptions): Stream<T> {
    readOptions(this.context.typeTag, options, LENIENT, 'reversed');
    return this.streamOf(() => this.tree.iterate(this.root, read, options?.reversed));
  }

  private keep([start, end]: Span): this {
    const [from, to] = [Math.max(start, 0), Math.min(end, this.size)];
    return from < to ? this.withRoot(slice(this.root, from, to, this.tree.max)) : this.emptied();
  }
}

/** A lookup that may call the comparator runs inside `reading`, which refuses changes meanwhile. */
export class TransientSortedMap<K, V>
  extends BuilderBase<K, V, PersistentSortedMap<K, V>>
  implements OrderedHooks
{
  findIndex(key: K): number {
    return this.reading(() => this.view().findIndex(key));
  }

  override keys(range?: RangeQuery<K>): FastIterator<K> {
    return this.reading(() => this.build().keys(range));
  }

  override values(range?: RangeQuery<K>): FastIterator<V> {
    return this.reading(() => this.build().values(range));
  }

  override entries(range?: RangeQuery<K>): FastIterator<readonly [K, V]> {
    return this.reading(() => this.build().entries(range));
  }

  buildMapValues<U>(convert: (value: V, key: K) => U): PersistentSortedMap<K, U> {
    return this.build().mapValues(convert);
  }

  get relmap$name(): string {
    return this.context.typeTag;
  }

  relmap$entryAt(index: number, read?: Read<K, V, unknown>): unknown {
    return this.view().relmap$entryAt(index, read);
  }

  relmap$countBelow(key: unknown, inclusive: boolean): number {
    return this.reading(() => this.view().relmap$countBelow(key, inclusive));
  }

  relmap$spanOf(range: AnyRange): Span {
    return this.reading(() => this.view().relmap$spanOf(range));
  }

  relmap$slice(span: Span, reversed: boolean | undefined): Iterable<unknown> {
    return this.view().relmap$slice(span, reversed);
  }

  /** A map of the current nodes, for one lookup. Unlike `build`, it leaves them writable. */
  private view(): PersistentSortedMap<K, V> {
    return this.built.withRoot(this.root);
  }
}
