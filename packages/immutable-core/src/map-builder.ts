import type { StreamSource } from '@relmap/stream';
import { BuilderBase } from './builder-base.js';
import { ABSENT, isAbsent, Edit, orElse } from './edit.js';
import type { PersistentMap } from './persistent-map.js';
import type { Pair, Tree } from './tree.js';
import { modified, Update, type ModifyOptions } from './update.js';

/** Implements `ImmutableMap.Builder` on any {@link Tree}. */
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
