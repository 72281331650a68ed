import type { OptLazy, StreamSource } from '@relmap/stream';
import type { Buildable } from './abstract-builder.js';
import { ABSENT, Edit, isAbsent, orElse, type Token } from './edit.js';
import { storable } from './errors.js';
import { sizeOf, type TreeNode } from './flat-node.js';
import type { MapTree } from './map-tree.js';
import { PairBuilder } from './pair-builder.js';
import { modified, Update, type ModifyOptions } from './update.js';

/** What a {@link TreeMapBuilder} needs of the maps that it builds. */
export interface Rooted<K, V> extends Buildable<readonly [K, V]> {
  /** The node operations of the context. */
  readonly tree: MapTree<K>;
  /** The root node. */
  readonly root: TreeNode<K, V>;
  /** The map of this context that has `root`. */
  withRoot(root: TreeNode<K, V>): this;
}

/** Implements `ImmutableMap.Builder` on any {@link MapTree}, except `buildMapValues`. */
export abstract class TreeMapBuilder<K, V, Built extends Rooted<K, V>> extends PairBuilder<
  K,
  V,
  Built
> {
  /** The root node. It and the nodes below it may still change. */
  protected root: TreeNode<K, V>;
  private owner = {};

  /** Starts with the entries of `built`. */
  constructor(built: Built) {
    super(built, 2);
    this.root = built.root;
  }

  /** The number of entries. */
  get size(): number {
    return sizeOf(this.root);
  }

  /** The value of `key`, or `otherwise`. O(log n). */
  get<O = undefined>(key: unknown, otherwise?: OptLazy<O>): V | O {
    return orElse(this.find(key), otherwise);
  }

  /** Whether `key` is present. O(log n). */
  hasKey(key: unknown): boolean {
    return !isAbsent(this.find(key));
  }

  /** Puts `value` at `key`. Returns whether anything changed. O(log n). */
  set(key: K, value: V): boolean {
    return this.write(key, storable(this.context.typeTag, value)).changed;
  }

  /** Adds, changes or removes the entry at `key`. Returns whether anything changed. O(log n). */
  modifyAt(key: K, options: ModifyOptions<V>): boolean {
    this.checkWritable();
    return this.write(key, modified(this.find(key), options, this.context.typeTag)).changed;
  }

  /** Updates the value of `key`. Returns the old one, or `otherwise`. O(log n). */
  updateAt<O = undefined>(key: K, update: Update<V>, otherwise?: OptLazy<O>): V | O {
    this.checkWritable();
    const value = this.find(key);
    if (!isAbsent(value)) this.set(key, Update(value, update));
    return orElse(value, otherwise);
  }

  /** Removes `key`. Returns its value, or `otherwise`. O(log n). */
  removeKey<O = undefined>(key: K, otherwise?: OptLazy<O>): V | O {
    return orElse(this.write(key, ABSENT).previous, otherwise);
  }

  /** Removes each of `keys`. Returns whether anything changed. O(log n) for each. */
  removeKeys(keys: StreamSource<K>): boolean {
    return this.changeEach(keys, (key) => this.write(key, ABSENT).changed);
  }

  /**
   * Puts `value` at `key`, or removes `key` if `value` is `ABSENT`. `guard(previous)` runs when the
   * change can no longer fail but has not begun, and may refuse it. A change to a second builder
   * made there succeeds or fails together with this one. O(log n).
   */
  write(key: K, value: V | Token, guard?: (previous: V | Token) => boolean): Edit<V | Token> {
    const { tree } = this.built;
    const edit = new Edit(this.owner, guard);
    this.root = this.writing(() =>
      isAbsent(value) ? tree.remove(this.root, key, edit) : tree.set(this.root, key, value, edit),
    );
    return edit;
  }

  /** A map of the current entries. */
  protected finish(): Built {
    this.owner = {};
    return this.built.withRoot(this.root);
  }

  /** Sets a pair. O(log n). */
  protected setEntry(entry: readonly [K, V]): boolean {
    return this.set(entry[0], entry[1]);
  }

  private find(key: unknown): V | Token {
    return this.reading(() => this.built.tree.get(this.root, key));
  }
}
