import {
  checkFunction,
  checkIterable,
  describe,
  FAMILY,
  INSPECT,
  KEY,
  type CollectionJSON,
  type InspectArguments,
} from '@relmap/core';
import type { FastIterator, Stream, StreamSource, TraverseState, Visitor } from '@relmap/stream';
import type { CollectionContext } from './abstract-collection.js';
import { rulesOf, type MergeKind, type MergeRules } from './algebra.js';
import { sizeOf, type TreeNode } from './flat-node.js';
import type { ImmutableMap } from './immutable-map.js';
import type { SetChange } from './immutable-set.js';
import type { MapTree } from './map-tree.js';
import type { PersistentTreeMap } from './persistent-tree-map.js';
import { RowsAsKey } from './rows-as-key.js';
import { SetBuilder } from './set-builder.js';
import { entriesOf, inspectItems } from './set-items.js';
import { withJSON } from './with-json.js';

/** The map of a set from any copy of a package. Maps compare across copies, so sets do too. */
function mapOf<T>(other: unknown): ImmutableMap<T, true> | undefined {
  const set = other as { [FAMILY]?: string; map: ImmutableMap<T, true> } | null | undefined;
  return set?.[FAMILY] === 'set' ? set.map : undefined;
}

/**
 * Implements `ImmutableSet`, where its members are described, on the keys of a persistent map.
 *
 * @internal
 */
export abstract class PersistentSet<
  T,
  Context extends CollectionContext,
  ItemMap extends PersistentTreeMap<T, true, CollectionContext, MapTree<T>>,
> {
  constructor(
    readonly context: Context,
    /** Other versions of this package read it, so its name must stay. */
    readonly map: ItemMap,
  ) {}

  /** A new set of this class and context. */
  protected abstract create(map: ItemMap): PersistentSet<T, Context, ItemMap>;
  /** Walks this set's tree together with another of its context. */
  protected abstract mergeWith(
    root: TreeNode<T, true>,
    rules: MergeRules<T, true>,
  ): TreeNode<T, true>;

  get [FAMILY](): string {
    return 'set';
  }

  [KEY](): unknown {
    return new RowsAsKey<T>(this, 'set', (item) => [item]);
  }

  get size(): number {
    return this.map.size;
  }

  get isEmpty(): boolean {
    return this.size === 0;
  }

  has(item: unknown): boolean {
    return this.map.hasKey(item);
  }

  add(item: T): this {
    return this.withMap(this.map.set(item, true));
  }

  addAll(items: StreamSource<T>): this {
    if (this.sharesContext(items)) return this.isEmpty ? items : this.merge('union', items);
    return this.withMap(this.map.addEntries(entriesOf(this.context.typeTag, items)));
  }

  remove(item: unknown): this {
    return this.withMap(this.map.removeKey(item));
  }

  delete(item: unknown): this {
    return this.remove(item);
  }

  removeAll(items: StreamSource<T>): this {
    if (this.sharesContext(items)) return this.merge('difference', items);
    return this.withMap(this.map.removeKeys(items));
  }

  filter(predicate: Visitor<T, boolean>, options?: { negate?: boolean }): this {
    return this.withMap(this.map.filter(this.visitingKeys(predicate), options));
  }

  union(other: Iterable<T>): this {
    return this.addAll(this.checked(other));
  }

  intersection(other: Iterable<T>): this {
    if (this.sharesContext(other)) return this.merge('intersection', other);
    // Only items that this set has are collected, since the context may refuse any other item.
    const common = this.emptied().toBuilder();
    for (const item of this.checked(other)) if (this.has(item)) common.add(item);
    return this.merge('intersection', common.build());
  }

  difference(other: Iterable<T>): this {
    return this.removeAll(this.checked(other));
  }

  symmetricDifference(other: Iterable<T>): this {
    const theirs = this.emptied().union(other);
    return this.removeAll(theirs).addAll(theirs.removeAll(this));
  }

  isSubsetOf(other: Iterable<unknown>): boolean {
    if (!this.sharesContext(other)) return this.difference(other as Iterable<T>).isEmpty;
    return this.size <= other.size && this.wouldBeEmpty('difference', other);
  }

  isSupersetOf(other: Iterable<unknown>): boolean {
    if (this.sharesContext(other)) return other.isSubsetOf(this);
    for (const item of this.checked(other)) if (!this.has(item)) return false;
    return true;
  }

  isDisjointFrom(other: Iterable<unknown>): boolean {
    if (this.sharesContext(other)) return this.wouldBeEmpty('intersection', other);
    for (const item of this.checked(other)) if (this.has(item)) return false;
    return true;
  }

  equals(other: unknown): boolean {
    const theirs = mapOf<T>(other);
    return !!theirs && this.map.equals(theirs);
  }

  diff(next: unknown): Stream<SetChange<T>> {
    const theirs = mapOf<T>(next);
    if (!theirs) throw new TypeError(`${this.context.typeTag}: diff needs another persistent set`);
    // No value ever differs, so no change has the type 'changed'.
    return withJSON(this.map.diff(theirs).map(({ type, key }) => ({ type, key }) as SetChange<T>));
  }

  [Symbol.iterator](): FastIterator<T> {
    return this.keys();
  }

  keys(): FastIterator<T> {
    return this.map.keys();
  }

  values(): FastIterator<T> {
    return this.keys();
  }

  stream(): Stream<T> {
    return this.map.streamKeys();
  }

  forEach(visit: Visitor<T>, options?: { state?: TraverseState }): void {
    this.map.forEach(this.visitingKeys(visit), options);
  }

  toBuilder(): SetBuilder<T, this> {
    return new SetBuilder(this);
  }

  toArray(): T[] {
    return Array.from(this);
  }

  toString(): string {
    return `${this.context.typeTag}(${Array.from(this, describe).join(', ')})`;
  }

  /** Without it, fast-deep-equal would compare the results of `toString`. */
  valueOf(): this {
    return this;
  }

  toJSON(): CollectionJSON<Context['typeTag'], T> {
    return { dataType: this.context.typeTag, value: this.toArray() };
  }

  [INSPECT](...args: InspectArguments): string {
    return inspectItems(this.context.typeTag, this, args);
  }

  /** The set of this context that has the keys of `map`. */
  withMap(map: ItemMap): this {
    if (map === this.map) return this;
    return map.isEmpty ? this.emptied() : (this.create(map) as this);
  }

  private emptied(): this {
    return this.context.empty() as this;
  }

  /** A builder has the context too, but no tree to walk. */
  private sharesContext(other: unknown): other is this {
    return !!mapOf(other) && (other as this).context === this.context;
  }

  private merge(kind: MergeKind, other: this): this {
    return this.withMap(this.map.withRoot(this.mergeWith(other.map.root, rulesOf(kind))));
  }

  /** Whether `merge` would give an empty set. It stops at the first item that it would keep. */
  private wouldBeEmpty(kind: MergeKind, other: this): boolean {
    return sizeOf(this.mergeWith(other.map.root, { ...rulesOf(kind), stopsEarly: true })) === 0;
  }

  private checked<U>(other: Iterable<U>): Iterable<U> {
    return checkIterable(this.context.typeTag, other);
  }

  private visitingKeys<Result>(visit: Visitor<T, Result>): Visitor<readonly [T, true], Result> {
    checkFunction(this.context.typeTag, visit);
    return (entry, index, halt) => visit(entry[0], index, halt);
  }
}
