// The classes behind `SortedMap` and its builder. `sorted-map.ts` checks them against those types.
import { LENIENT, readOptions } from '@relmap/core';
import {
  ABSENT,
  entryAt,
  isLeaf,
  keyAt,
  orElse,
  sizeOf,
  PersistentTreeMap,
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
  endOfSpan,
  hasMarker,
  RANGE_NAMES,
  spanOfPage,
  spanWithin,
  type Comp,
  type Cut,
  type KeyBound,
  type PageQuery,
  type RangeQuery,
  type Span,
} from '@relmap/order';
import type { FastIterator, NonEmptyStream, OptLazy, Stream } from '@relmap/stream';
import { slice } from './balance.js';
import type { BTree } from './btree.js';
import { withEnds, type Ends } from './ends.js';
import { nthChild, placeOf } from './node.js';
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

type Read<K, V, T> = (leaf: TreeNode<K, V>, at: number) => T;

/** What the factories make is `Any` here. Matching each with the public type takes the compiler seconds. */
export interface Context<K> extends Factories<Any, Any> {
  readonly typeTag: 'SortedMap';
  readonly comp: Comp<K>;
  readonly blockSizeBits: number;
  readonly isValidKey: (key: unknown) => key is K;
}

/* eslint-disable @typescript-eslint/no-empty-object-type, @typescript-eslint/no-unsafe-declaration-merging -- the interfaces give the types of what `withEnds` adds */
const MapWithEnds = /* @__PURE__ */ withEnds(PersistentTreeMap);
const BuilderWithEnds = /* @__PURE__ */ withEnds(TreeMapBuilder);

export interface PersistentSortedMap<K, V> extends Ends<K, V> {}
export interface TransientSortedMap<K, V> extends Ends<K, V> {}

export class PersistentSortedMap<K, V> extends MapWithEnds<K, V, Context<K>, BTree<K>> {
  getAtIndex<O = undefined>(index: number, otherwise?: OptLazy<O>): readonly [K, V] | O {
    return this.readAt(this.fromEitherEnd(index), entryAt, otherwise);
  }

  getKeyAtIndex<O = undefined>(index: number, otherwise?: OptLazy<O>): K | O {
    return this.readAt(this.fromEitherEnd(index), keyAt, otherwise);
  }

  getValueAtIndex<O = undefined>(index: number, otherwise?: OptLazy<O>): V | O {
    return this.readAt(this.fromEitherEnd(index), valueAt, otherwise);
  }

  findIndex(key: K): number {
    const below = this.tree.rank(this.root, key, false);
    return this.tree.rank(this.root, key, true) > below ? below : -1;
  }

  rank(key: KeyBound<K>): number {
    const position = this.countBelow(key, false);
    if (Number.isNaN(position)) this.tree.refuse(this.root, key);
    return position;
  }

  lower<O = undefined>(key: KeyBound<K>, otherwise?: OptLazy<O>): readonly [K, V] | O {
    return this.readAt(this.countBelow(key, false) - 1, entryAt, otherwise);
  }

  floor<O = undefined>(key: KeyBound<K>, otherwise?: OptLazy<O>): readonly [K, V] | O {
    return this.readAt(this.countBelow(key, true) - 1, entryAt, otherwise);
  }

  ceiling<O = undefined>(key: KeyBound<K>, otherwise?: OptLazy<O>): readonly [K, V] | O {
    return this.readAt(this.countBelow(key, false), entryAt, otherwise);
  }

  higher<O = undefined>(key: KeyBound<K>, otherwise?: OptLazy<O>): readonly [K, V] | O {
    return this.readAt(this.countBelow(key, true), entryAt, otherwise);
  }

  count(range?: RangeQuery<K>): number {
    const [from, to] = this.spanOf(range);
    return Math.max(to - from, 0);
  }

  first(range?: RangeQuery<K>): readonly [K, V] | undefined {
    return this.readAt(endOfSpan(this.spanOf(range), range?.reversed, false), entryAt, undefined);
  }

  last(range?: RangeQuery<K>): readonly [K, V] | undefined {
    return this.readAt(endOfSpan(this.spanOf(range), range?.reversed, true), entryAt, undefined);
  }

  page(query: PageQuery<K>): (readonly [K, V])[] {
    const { root } = this.keep(
      spanOfPage(this.context.typeTag, query, (range) => this.spanOf(range)),
    );
    return Array.from(this.tree.iterate(root, entryAt, query.reversed));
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
    return this.keep(this.spanWithin(cutsOfRange(this.context.typeTag, this.context.comp, range)));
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

  protected create(root: TreeNode<K, V>): PersistentSortedMap<K, V> {
    return new PersistentSortedMap(this.context, this.tree, root);
  }

  /** NaN for a key that has no place. */
  private countBelow(key: unknown, inclusive: boolean): number {
    const { context, root, tree } = this;
    if (!hasMarker(key)) return tree.rank(root, key, inclusive);
    return tree.rankOfCut(root, cutAt(context.typeTag, context.comp, key, false, false));
  }

  private spanWithin(cuts: Cut<K>[]): Span {
    return spanWithin(cuts, this.size, (cut) => this.tree.rankOfCut(this.root, cut));
  }

  private spanOf(range: RangeQuery<K> | null | undefined): Span {
    return this.spanWithin(
      range == null ? [] : cutsOf(this.context.typeTag, this.context.comp, range),
    );
  }

  /** It ignores an argument that is not a range, such as the index that `map` passes. */
  private iterate<T>(range: RangeQuery<K> | undefined, read: Read<K, V, T>): FastIterator<T> {
    if (!hasAny(range, RANGE_NAMES)) return this.tree.iterate(this.root, read);
    return this.tree.iterate(this.keep(this.spanOf(range)).root, read, range?.reversed);
  }

  private fromEitherEnd(index: number): number {
    return index < 0 ? index + this.size : index;
  }

  private readAt<T, O>(index: number, read: Read<K, V, T>, otherwise?: OptLazy<O>): T | O {
    if (!Number.isInteger(index) || index < 0 || index >= this.size)
      return orElse<T, O>(ABSENT, otherwise);
    let node = this.root;
    while (!isLeaf(node)) {
      let child = 0;
      while (index >= sizeOf(nthChild(node, child))) index -= sizeOf(nthChild(node, child++));
      node = nthChild(node, child);
    }
    return read(node, placeOf(index));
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

export class TransientSortedMap<K, V> extends BuilderWithEnds<K, V, PersistentSortedMap<K, V>> {
  getAtIndex<O = undefined>(index: number, otherwise?: OptLazy<O>): readonly [K, V] | O {
    return this.view().getAtIndex(index, otherwise);
  }

  getKeyAtIndex<O = undefined>(index: number, otherwise?: OptLazy<O>): K | O {
    return this.view().getKeyAtIndex(index, otherwise);
  }

  getValueAtIndex<O = undefined>(index: number, otherwise?: OptLazy<O>): V | O {
    return this.view().getValueAtIndex(index, otherwise);
  }

  lower<O = undefined>(key: KeyBound<K>, otherwise?: OptLazy<O>): readonly [K, V] | O {
    return orElse(
      this.reading(() => this.view().lower(key, ABSENT)),
      otherwise,
    );
  }

  floor<O = undefined>(key: KeyBound<K>, otherwise?: OptLazy<O>): readonly [K, V] | O {
    return orElse(
      this.reading(() => this.view().floor(key, ABSENT)),
      otherwise,
    );
  }

  ceiling<O = undefined>(key: KeyBound<K>, otherwise?: OptLazy<O>): readonly [K, V] | O {
    return orElse(
      this.reading(() => this.view().ceiling(key, ABSENT)),
      otherwise,
    );
  }

  higher<O = undefined>(key: KeyBound<K>, otherwise?: OptLazy<O>): readonly [K, V] | O {
    return orElse(
      this.reading(() => this.view().higher(key, ABSENT)),
      otherwise,
    );
  }

  findIndex(key: K): number {
    return this.reading(() => this.view().findIndex(key));
  }

  rank(key: KeyBound<K>): number {
    return this.reading(() => this.view().rank(key));
  }

  count(range?: RangeQuery<K>): number {
    return this.reading(() => this.view().count(range));
  }

  first(range?: RangeQuery<K>): readonly [K, V] | undefined {
    return this.reading(() => this.view().first(range));
  }

  last(range?: RangeQuery<K>): readonly [K, V] | undefined {
    return this.reading(() => this.view().last(range));
  }

  page(query: PageQuery<K>): (readonly [K, V])[] {
    return this.reading(() => this.view().page(query));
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

  /** A map of the current nodes, for one lookup. Unlike `build`, it leaves them the builder's own. */
  private view(): PersistentSortedMap<K, V> {
    return this.built.withRoot(this.root);
  }
}
