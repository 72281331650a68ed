import { checkFunction, FAMILY, normalizeKey } from '@relmap/core';
import {
  streamOver,
  type FastIterator,
  type NonEmptyStream,
  type OptLazy,
  type Stream,
  type StreamSource,
  type TraverseState,
  type Visitor,
} from '@relmap/stream';
import { AbstractCollection, type CollectionContext } from './abstract-collection.js';
import type { Change, KnownNonEmpty } from './collection-types.js';
import { ABSENT, Edit, isAbsent, orElse } from './edit.js';
import { storable } from './errors.js';
import { entryAt, keyAt, sizeOf, valueAt, type TreeNode } from './flat-node.js';
import type { ImmutableMap } from './immutable-map.js';
import { loadPairs } from './load.js';
import type { KeyDifference, MapTree } from './map-tree.js';
import { modified, Update, type ModifyOptions } from './update.js';

/**
 * Implements `ImmutableMap`, where its members are described, on any {@link MapTree}. A subclass
 * adds the members that name its own type: `create`, `mapValues` and `toBuilder`.
 */
export abstract class PersistentTreeMap<
  K,
  V,
  Context extends CollectionContext,
  Tree extends MapTree<K>,
> extends AbstractCollection<readonly [K, V], V, ImmutableMap<K, V>, Change<{ key: K }, V>> {
  /** The number of entries. */
  readonly size: number;

  /** Wraps `root`, which is never changed again. */
  constructor(
    /** The context that made this map. */
    readonly context: Context,
    /** The node operations of the context. */
    readonly tree: Tree,
    /** The root node. */
    readonly root: TreeNode<K, V>,
  ) {
    super();
    this.size = sizeOf(root);
  }

  /** A builder that starts with these entries. */
  abstract override toBuilder(): ImmutableMap.Builder<K, V>;
  /** A new map of this class and context. */
  protected abstract create(root: TreeNode<K, V>): PersistentTreeMap<K, V, Context, Tree>;

  /** Any two persistent maps can be compared. */
  get [FAMILY](): string {
    return 'map';
  }

  /** The value of `key`, or `otherwise`. O(log n). */
  get<O = undefined>(key: unknown, otherwise?: OptLazy<O>): V | O {
    return orElse(this.tree.get(this.root, key), otherwise);
  }

  /** Whether `key` is present. O(log n). */
  hasKey(key: unknown): boolean {
    return !isAbsent(this.tree.get(this.root, key));
  }

  /** Whether `key` is present. O(log n). */
  has(key: unknown): boolean {
    return this.hasKey(key);
  }

  /** The map with `value` at `key`. O(log n). */
  set(key: K, value: V): this & KnownNonEmpty {
    const root = this.tree.set(this.root, key, storable(this.context.typeTag, value), new Edit());
    return this.withRoot(root).assumeNonEmpty();
  }

  /** The map with the entry at `key` added, changed or removed. O(log n). */
  modifyAt(key: K, options: ModifyOptions<V>): this {
    const value = modified(this.tree.get(this.root, key), options, this.context.typeTag);
    return isAbsent(value) ? this.removeKey(key) : this.set(key, value);
  }

  /** The map with the value of `key` updated, if it is present. O(log n). */
  updateAt(key: K, update: Update<V>): this {
    const value = this.tree.get(this.root, key);
    return isAbsent(value) ? this : this.set(key, Update(value, update));
  }

  /** The map without `key`. O(log n). */
  removeKey(key: unknown): this {
    return this.withRoot(this.tree.remove(this.root, key, new Edit()));
  }

  /** @internal It is left out of the declarations, since a subclass may have its own. */
  delete(key: unknown): this {
    return this.removeKey(key);
  }

  /** @internal It is left out of the declarations, since a subclass may have its own. */
  update(key: K, change: (value: V | undefined, key: K) => V): this {
    checkFunction(this.context.typeTag, change);
    // This `set` changes nothing. Unlike `get`, it refuses a bad key before `change` is called.
    const probe = new Edit<V>(undefined, () => false);
    this.tree.set<unknown>(this.root, key, ABSENT, probe);
    return this.set(key, change(orElse(probe.previous), normalizeKey(key)));
  }

  /** The map without any of `keys`. O(log n) for each. */
  removeKeys(keys: StreamSource<K>): this {
    return this.edit((builder) => builder.removeKeys(keys));
  }

  /** The map without `key`, and the value that it had. O(log n). */
  removeKeyAndGet(key: unknown): [this, V] | undefined {
    const value = this.tree.get(this.root, key);
    return isAbsent(value) ? undefined : [this.removeKey(key), value];
  }

  /** Iterates over the entries. */
  [Symbol.iterator](): FastIterator<readonly [K, V]> {
    return this.entries();
  }

  /** Iterates over the entries. */
  entries(): FastIterator<readonly [K, V]> {
    return this.tree.iterate(this.root, entryAt);
  }

  /** Iterates over the keys. */
  keys(): FastIterator<K> {
    return this.tree.iterate(this.root, keyAt);
  }

  /** Iterates over the values. */
  values(): FastIterator<V> {
    return this.tree.iterate(this.root, valueAt);
  }

  /** The keys, lazily. */
  streamKeys(this: KnownNonEmpty): NonEmptyStream<K>;
  /** The keys, lazily. */
  streamKeys(): Stream<K>;
  streamKeys(): Stream<K> {
    return this.streamOf(() => this.keys());
  }

  /** The values, lazily. */
  streamValues(this: KnownNonEmpty): NonEmptyStream<V>;
  /** The values, lazily. */
  streamValues(): Stream<V>;
  streamValues(): Stream<V> {
    return this.streamOf(() => this.values());
  }

  /** The entries, in the form that `fromJSON` reads. O(n). */
  toJSON(): { dataType: Context['typeTag']; value: (readonly [K, V])[] } {
    return { dataType: this.context.typeTag, value: Array.from(this) };
  }

  /** The map of this context that has `root`. */
  withRoot(root: TreeNode<K, V>): this {
    if (root === this.root) return this;
    return sizeOf(root) === 0 ? this.emptied() : (this.create(root) as this);
  }

  /** Does the work of `mapValues`. Only a subclass can name the type of the result. O(n). */
  protected convertValues(convert: (value: V, key: K) => unknown): unknown {
    const { typeTag } = this.context;
    checkFunction(typeTag, convert);
    return this.withRoot(
      this.tree.mapValues(this.root, (value, key) => storable(typeTag, convert(value, key) as V)),
    );
  }

  /** Walks the tree without an iterator. O(n). */
  protected override traverse(visit: Visitor<readonly [K, V]>, state: TraverseState): void {
    this.tree.forEach(this.root, visit, state);
  }

  /** Lets the tree take all the entries at once. O(n log n). */
  protected override load(entries: StreamSource<readonly [K, V]>): this {
    return loadPairs<K, V, Iterable<readonly [K, V]>>(this, entries, (batch) => {
      const root = this.tree.load(batch);
      return root && this.withRoot(root);
    }) as this;
  }

  /** The map without the keys of `entries`. O(log n) for each. */
  protected without(entries: (readonly [K, V])[]): this {
    return this.removeKeys(entries.map(([key]) => key));
  }

  /** The changes that lead to `next`, lazily. */
  protected changesTo(
    next: ImmutableMap<K, V>,
    eq?: (a: V, b: V) => boolean,
  ): Stream<Change<{ key: K }, V>> {
    return streamOver(() => this.findChanges(next, eq));
  }

  /** Whether `other` is of this context, and so lays its nodes out as this map does. */
  sharesContext(other: { readonly context: unknown }): other is this {
    return other.context === this.context;
  }

  private *findChanges(
    next: ImmutableMap<K, V>,
    eq?: (a: V, b: V) => boolean,
  ): Generator<Change<{ key: K }, V>> {
    const differences = this.sharesContext(next)
      ? this.tree.diff(this.root, next.root)
      : this.lookUpIn(next);
    for (const [key, before, after] of differences) {
      if (isAbsent(after)) {
        if (!isAbsent(before)) yield { type: 'removed', key, before };
      } else if (isAbsent(before)) {
        yield { type: 'added', key, after };
      } else if (!Object.is(before, after) && !eq?.(before, after)) {
        yield { type: 'changed', key, before, after };
      }
    }
  }

  private *lookUpIn(next: ImmutableMap<K, V>): Generator<KeyDifference<K, V>> {
    for (const [key, value] of this) yield [key, value, next.get(key, ABSENT)];
    for (const [key, value] of next) if (!this.hasKey(key)) yield [key, ABSENT, value];
  }
}
