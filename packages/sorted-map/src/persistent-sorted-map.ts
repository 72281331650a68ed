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
import { spanWithin, type Comp, type KeyOrStart, type KeyRange } from '@relmap/order';
import type { NonEmptyStream, OptLazy, Stream } from '@relmap/stream';
import { slice } from './balance.js';
import type { BTree } from './btree.js';
import { withEnds, type Ends } from './ends.js';
import { nthChild, placeOf } from './node.js';
import {
  checkCount,
  cutsOfRange,
  isKeyRange,
  spanOfIndexes,
  type IndexRange,
  type Range,
  type Span,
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
    const below = this.countBelow(key, false);
    return this.countBelow(key, true) > below ? below : -1;
  }

  rank(key: KeyOrStart<K>): number {
    const position = this.countBelow(key, false);
    if (Number.isNaN(position)) this.tree.refuse(this.root, key);
    return position;
  }

  lower<O = undefined>(key: K, otherwise?: OptLazy<O>): readonly [K, V] | O {
    return this.readAt(this.countBelow(key, false) - 1, entryAt, otherwise);
  }

  floor<O = undefined>(key: K, otherwise?: OptLazy<O>): readonly [K, V] | O {
    return this.readAt(this.countBelow(key, true) - 1, entryAt, otherwise);
  }

  ceiling<O = undefined>(key: K, otherwise?: OptLazy<O>): readonly [K, V] | O {
    return this.readAt(this.countBelow(key, false), entryAt, otherwise);
  }

  higher<O = undefined>(key: K, otherwise?: OptLazy<O>): readonly [K, V] | O {
    return this.readAt(this.countBelow(key, true), entryAt, otherwise);
  }

  take(amount: number): this {
    return this.keep(checkCount(amount) < 0 ? [this.size + amount, this.size] : [0, amount]);
  }

  drop(amount: number): this {
    return this.keep(checkCount(amount) < 0 ? [0, this.size + amount] : [amount, this.size]);
  }

  slice(range: Range<K> | KeyRange<K>): this {
    const { context, root, size, tree } = this;
    const cuts = cutsOfRange(context.comp, range);
    return this.keep(spanWithin(cuts, size, (cut) => tree.rankOfCut(root, cut)));
  }

  sliceIndex(range: IndexRange): this {
    return this.keep(spanOfIndexes(range, this.size));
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

  streamRange(range: Range<K> | KeyRange<K>, options?: StreamOptions): Stream<readonly [K, V]> {
    readOptions('SortedMap', options, LENIENT, 'reversed');
    const reversed = options?.reversed ?? (isKeyRange(range) && range.reversed);
    return this.slice(range).stream({ reversed });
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
    return this.tree.rank(this.root, key, inclusive);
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
    readOptions('SortedMap', options, LENIENT, 'reversed');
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

  lower<O = undefined>(key: K, otherwise?: OptLazy<O>): readonly [K, V] | O {
    return orElse(
      this.reading(() => this.view().lower(key, ABSENT)),
      otherwise,
    );
  }

  floor<O = undefined>(key: K, otherwise?: OptLazy<O>): readonly [K, V] | O {
    return orElse(
      this.reading(() => this.view().floor(key, ABSENT)),
      otherwise,
    );
  }

  ceiling<O = undefined>(key: K, otherwise?: OptLazy<O>): readonly [K, V] | O {
    return orElse(
      this.reading(() => this.view().ceiling(key, ABSENT)),
      otherwise,
    );
  }

  higher<O = undefined>(key: K, otherwise?: OptLazy<O>): readonly [K, V] | O {
    return orElse(
      this.reading(() => this.view().higher(key, ABSENT)),
      otherwise,
    );
  }

  findIndex(key: K): number {
    return this.reading(() => this.view().findIndex(key));
  }

  rank(key: KeyOrStart<K>): number {
    return this.reading(() => this.view().rank(key));
  }

  buildMapValues<U>(convert: (value: V, key: K) => U): PersistentSortedMap<K, U> {
    return this.build().mapValues(convert);
  }

  /** A map of the current nodes, for one lookup. Unlike `build`, it leaves them the builder's own. */
  private view(): PersistentSortedMap<K, V> {
    return this.built.withRoot(this.root);
  }
}
