import { FAMILY } from '@relmap/core';
import {
  FastIterator,
  streamOver,
  TraverseState,
  type Stream,
  type StreamSource,
  type Visitor,
} from '@relmap/stream';
import { ABSENT, Edit, isAbsent, orElse } from '../edit.js';
import { modified, Update, type ModifyOptions } from '../update.js';
import { BuilderBase, CollectionBase, type ContextBase } from './bases.js';
import type { Difference, Pair, Tree } from './tree.js';

/**
 * Implements `ImmutableMap` on any {@link Tree}. The public types are in that interface.
 *
 * @deprecated Extend `PersistentTreeMap`.
 */
export class PersistentMap<T extends Tree = Tree> extends CollectionBase<Pair> {
  /** Wraps `root`, which holds `size` entries and is never changed again. */
  constructor(
    /** The context that made this map. */
    readonly context: ContextBase,
    /** The node operations of the context. */
    readonly tree: T,
    /** The root node. */
    readonly root: Parameters<T['get']>[0],
    /** The number of entries. */
    readonly size: number,
  ) {
    super();
  }

  /** Any two persistent maps can be compared. */
  get [FAMILY](): string {
    return 'map';
  }

  /** The value of `key`, or `otherwise`. O(log n). */
  get(key: unknown, otherwise?: unknown): unknown {
    return orElse(this.tree.get(this.root, key), otherwise);
  }

  /** Whether `key` is present. O(log n). */
  hasKey(key: unknown): boolean {
    return !isAbsent(this.tree.get(this.root, key));
  }

  /** The map with `value` at `key`. O(log n). */
  set(key: unknown, value: unknown): this {
    const edit = new Edit();
    return this.withRoot(this.tree.set(this.root, key, value, edit), this.size + edit.growth);
  }

  /** The map with the entry at `key` added, changed or removed. O(log n). */
  modifyAt(key: unknown, options: ModifyOptions<unknown>): this {
    const value = modified(this.get(key, ABSENT), options);
    return isAbsent(value) ? this.removeKey(key) : this.set(key, value);
  }

  /** The map with the value of `key` updated, if it is present. O(log n). */
  updateAt(key: unknown, update: unknown): this {
    return this.modifyAt(key, { ifExists: (value: unknown) => Update(value, update) });
  }

  /** The map without `key`. O(log n). */
  removeKey(key: unknown): this {
    const edit = new Edit();
    return this.withRoot(this.tree.remove(this.root, key, edit), this.size + edit.growth);
  }

  /** The map without any of `keys`. O(log n) for each. */
  removeKeys(keys: StreamSource<unknown>): this {
    return this.edit((builder) => builder.removeKeys(keys));
  }

  /** The map without `key`, and the value that it had. O(log n). */
  removeKeyAndGet(key: unknown): [this, unknown] | undefined {
    const value = this.get(key, ABSENT);
    return isAbsent(value) ? undefined : [this.removeKey(key), value];
  }

  /** The map with each value converted. O(n). */
  mapValues(convert: (value: unknown, key: unknown) => unknown): this {
    return this.withRoot(this.tree.mapValues(this.root, convert), this.size);
  }

  /** Iterates over the entries. */
  [Symbol.iterator](): FastIterator<Pair> {
    return FastIterator(this.tree.iterate(this.root, 'entry')) as FastIterator<Pair>;
  }

  /** Calls `visit` for each entry, until it halts. O(n). */
  override forEach(visit: Visitor<Pair>, options?: { state?: TraverseState }): void {
    if (this.tree.forEach) this.tree.forEach(this.root, visit, options?.state ?? TraverseState());
    else super.forEach(visit, options);
  }

  /** The keys, lazily. */
  streamKeys(): Stream<unknown> {
    return this.streamOf(() => FastIterator(this.tree.iterate(this.root, 'key')));
  }

  /** The values, lazily. */
  streamValues(): Stream<unknown> {
    return this.streamOf(() => FastIterator(this.tree.iterate(this.root, 'value')));
  }

  /** A builder that starts with these entries. */
  toBuilder(): MapBuilder<T> {
    return new MapBuilder(this);
  }

  /** The map of this context that has `root`, which holds `size` entries. */
  withRoot(root: unknown, size: number): this {
    if (root === this.root) return this;
    if (size === 0) return this.context.empty() as this;
    return new (this.constructor as typeof PersistentMap)(
      this.context,
      this.tree,
      root,
      size,
    ) as this;
  }

  /** The map without the keys of `entries`. O(log n) for each. */
  protected without(entries: Pair[]): this {
    return this.removeKeys(entries.map(([key]) => key));
  }

  /** The changes that lead to `next`, lazily. */
  protected changesTo(next: this, eq?: (a: unknown, b: unknown) => boolean): Stream<unknown> {
    return streamOver(() => this.findChanges(next, eq));
  }

  private *findChanges(next: this, eq?: (a: unknown, b: unknown) => boolean): Generator {
    const differences =
      next.context === this.context ? this.tree.diff(this.root, next.root) : this.lookUpIn(next);
    for (const [key, before, after] of differences) {
      if (isAbsent(before)) yield { type: 'added', key, after };
      else if (isAbsent(after)) yield { type: 'removed', key, before };
      else if (!Object.is(before, after) && !eq?.(before, after)) {
        yield { type: 'changed', key, before, after };
      }
    }
  }

  /** Another context lays its nodes out differently, so ask through the public methods. */
  private *lookUpIn(next: this): Generator<Difference> {
    for (const [key, value] of this) yield [key, value, next.get(key, ABSENT)];
    for (const [key, value] of next) if (!this.hasKey(key)) yield [key, ABSENT, value];
  }
}

/**
 * Implements `ImmutableMap.Builder` on any {@link Tree}.
 *
 * @deprecated Extend `TreeMapBuilder`.
 */
export class MapBuilder<T extends Tree = Tree> extends BuilderBase<Pair> {
  /** The node operations of the context. */
  readonly tree: T;
  /** The root node. It and the nodes below it may still change. */
  root: Parameters<T['get']>[0];
  /** The number of entries. */
  size: number;
  private owner = {};

  /** Starts with the entries of `built`. */
  constructor(private built: PersistentMap<T>) {
    super(built.context, 2);
    this.tree = built.tree;
    this.root = built.root;
    this.size = built.size;
  }

  /** The value of `key`, or `otherwise`. O(log n). */
  get(key: unknown, otherwise?: unknown): unknown {
    return orElse(this.tree.get(this.root, key), otherwise);
  }

  /** Whether `key` is present. O(log n). */
  hasKey(key: unknown): boolean {
    return !isAbsent(this.tree.get(this.root, key));
  }

  /** Puts `value` at `key`. Returns whether anything changed. O(log n). */
  set(key: unknown, value: unknown): boolean {
    return this.write(key, value).changed;
  }

  /** Adds, changes or removes the entry at `key`. Returns whether anything changed. O(log n). */
  modifyAt(key: unknown, options: ModifyOptions<unknown>): boolean {
    this.checkWritable();
    return this.set(key, modified(this.get(key, ABSENT), options));
  }

  /** Updates the value of `key`. Returns the old one, or `otherwise`. O(log n). */
  updateAt(key: unknown, update: unknown, otherwise?: unknown): unknown {
    this.checkWritable();
    const value = this.get(key, ABSENT);
    if (!isAbsent(value)) this.set(key, Update(value, update));
    return orElse(value, otherwise);
  }

  /** Removes `key`. Returns its value, or `otherwise`. O(log n). */
  removeKey(key: unknown, otherwise?: unknown): unknown {
    return orElse(this.write(key, ABSENT).previous, otherwise);
  }

  /** Removes each of `keys`. Returns whether anything changed. O(log n) for each. */
  removeKeys(keys: StreamSource<unknown>): boolean {
    return this.changeEach(keys, (key) => this.set(key, ABSENT));
  }

  /**
   * Puts `value` at `key`, or removes `key` if `value` is `ABSENT`. `guard(previous)` runs when the
   * change can no longer fail but has not begun, and may refuse it. A change to a second builder
   * made there succeeds or fails together with this one. O(log n).
   */
  write(key: unknown, value: unknown, guard?: (previous: unknown) => boolean): Edit {
    this.checkWritable();
    const edit = new Edit(this.owner, guard);
    this.root = isAbsent(value)
      ? this.tree.remove(this.root, key, edit)
      : this.tree.set(this.root, key, value, edit);
    this.size += edit.growth;
    return edit;
  }

  /** A map of the current entries. */
  build(): PersistentMap<T> {
    this.owner = {};
    return (this.built = this.built.withRoot(this.root, this.size));
  }

  /** A map of the current entries, with each value converted. O(n). */
  buildMapValues(convert: (value: unknown, key: unknown) => unknown): PersistentMap<T> {
    return this.build().mapValues(convert);
  }

  /** Sets a pair. O(log n). */
  protected setEntry(entry: Pair): boolean {
    return this.set(entry[0], entry[1]);
  }
}
