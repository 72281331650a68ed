// A counted B+ tree. A lookup returns a cursor, and leaves the tree as it was.
//
// A change first searches, which runs all the user's code, and only then writes to the leaf that it found.
// So a comparator that throws changes nothing.
import { normalizeKey, type MapTable } from '@relmap/core';
import {
  compareBy,
  cutAt,
  cutsOf,
  sortPrefixOf,
  spanWithin,
  unordered,
  type Cut,
  type KeyRange,
} from '@relmap/order';
import { Cursor } from './cursor.js';
import { Node, type Direction } from './node.js';
import type { Settings } from './options.js';
import { binarySearch, childFor, NO_ANSWER, searchNode } from './search.js';

export class Tree<K> implements MapTable<K, Cursor<K>> {
  /** Goes up whenever a key is added or removed, which invalidates every cursor. */
  version = 0;
  private root = new Node<K>(true, 1);
  /** While this is above 0, the user's comparator may be running, and must not change the tree. */
  private activeSearches = 0;
  /** Whether the last new key was the greatest. If so, `add` tries the end first. */
  private isAscending = false;

  constructor(
    readonly className: string,
    readonly settings: Settings<K>,
  ) {}

  get size(): number {
    return this.root.size;
  }

  find(key: K): Cursor<K> | undefined {
    const cursor = this.seek(key);
    return cursor?.isAtEntry ? cursor : undefined;
  }

  /**
   * The entry of `key`, or the gap where it would be. `undefined` if the order cannot place `key`.
   * A caller that knows the sort prefix of `key` may pass it.
   */
  seek(key: unknown, prefix?: number): Cursor<K> | undefined {
    this.activeSearches++;
    try {
      return this.descend(key as K, prefix ?? this.prefixOf(key));
    } finally {
      this.activeSearches--;
    }
  }

  /** Throws the `TypeError` for a `key` that `seek` could not place. */
  refuse(key: unknown): never {
    const { className, settings } = this;
    // If the comparator gave no answer, a search for the place beside `key` throws an error that names both keys.
    this.spanOf([cutAt(className, settings.comp, key, false, true)]);
    throw unordered(className, settings.comp, key);
  }

  /** The entry that is farthest in `direction`. */
  end(direction: Direction): Cursor<K> | undefined {
    let node = this.root;
    while (!node.isLeaf) node = node.childAt(node.endIndex(direction));
    return node.width > 0 ? new Cursor(node, node.endIndex(direction), true) : undefined;
  }

  /** The entry at `index`. A negative index counts from the end. */
  at(index: number): Cursor<K> | undefined {
    let rank = index < 0 ? index + this.size : index;
    if (!Number.isInteger(index) || rank < 0 || rank >= this.size) return undefined;
    let node = this.root;
    while (!node.isLeaf) {
      let child = 0;
      while (rank >= node.childAt(child).size) rank -= node.childAt(child++).size;
      node = node.childAt(child);
    }
    return new Cursor(node, rank, true);
  }

  keyAt(cursor: Cursor<K>): K {
    return cursor.key();
  }

  valueAt({ leaf, index }: Cursor<K>): unknown {
    return leaf.itemAt(index);
  }

  setValueAt({ leaf, index }: Cursor<K>, value: unknown): void {
    leaf.setItemAt(index, value);
  }

  /** Checks `range`, and returns its ends. A cut is a place between two keys. */
  cutsOf(range: KeyRange<K> | null | undefined): Cut<K>[] {
    return range == null ? [] : cutsOf(this.className, this.settings.comp, range);
  }

  /** The ranks of the entries within `cuts`: from the first, up to but not including the second. */
  spanOf(cuts: readonly Cut<K>[]): [from: number, to: number] {
    this.activeSearches++;
    try {
      return spanWithin(cuts, this.size, (cut) => this.rankOfCut(cut));
    } finally {
      this.activeSearches--;
    }
  }

  /** Adds an entry, and returns `undefined`. If `key` is present, it changes nothing and returns that entry. */
  add(key: K, value?: unknown): Cursor<K> | undefined {
    this.checkWritable();
    key = normalizeKey(key);
    let prefix: number;
    let cursor: Cursor<K> | undefined;
    this.activeSearches++;
    try {
      prefix = this.prefixOf(key);
      if (this.isAscending) cursor = this.gapAtEndFor(key, prefix);
      cursor ??= this.descend(key, prefix) ?? this.refuse(key);
    } finally {
      this.activeSearches--;
    }
    if (cursor.isAtEntry) return cursor;
    this.insertAt(cursor, prefix, key, value);
    return undefined;
  }

  remove(key: K): boolean {
    this.checkWritable();
    const cursor = this.find(key);
    if (cursor) this.removeAt(cursor);
    return !!cursor;
  }

  /** The caller must have called `checkWritable`. */
  removeAt({ leaf, index }: Cursor<K>): void {
    leaf.remove(index);
    this.finishChange(leaf, index, -1);
  }

  clear(): void {
    this.checkWritable();
    this.root = new Node(true, 1);
    this.version++;
  }

  comparesLike({ settings }: Partial<Tree<K>>): boolean {
    return settings?.given === this.settings.given;
  }

  checkWritable(): void {
    if (this.activeSearches === 0) return;
    throw new TypeError(`${this.className}: it cannot change inside its own comparator`);
  }

  /** The sort prefix of `key` (see `search.ts`), or NaN if the order does not accept `key`. */
  private prefixOf(key: unknown): number {
    const { comp, hasSortPrefixes } = this.settings;
    return hasSortPrefixes ? sortPrefixOf(key) : comp.isComparable(key) ? 0 : NaN;
  }

  private descend(key: K, prefix: number): Cursor<K> | undefined {
    if (Number.isNaN(prefix)) return undefined;
    for (let node = this.root; ;) {
      const found = searchNode(node, this.settings.comp, key, prefix);
      if (found === NO_ANSWER) return undefined;
      if (node.isLeaf) return new Cursor(node, found < 0 ? ~found : found, found >= 0);
      node = childFor(node, found);
    }
  }

  /** The gap after the last entry, if `key` belongs there. So sorted input takes one comparison for each key. */
  private gapAtEndFor(key: K, prefix: number): Cursor<K> | undefined {
    const last = this.end(1);
    if (!last || Number.isNaN(prefix)) return undefined;
    const { leaf, index } = last;
    const order = prefix - leaf.prefixAt(index) || compareBy(this.settings.comp, key, last.key());
    return order > 0 ? new Cursor(leaf, index + 1, false) : undefined;
  }

  /** The number of entries below `cut`. */
  private rankOfCut({ end, compare }: Cut<K>): number {
    // `end` is the key beside the cut, if it has one. No prefix is below or above NaN, so with that the search compares keys alone.
    const prefix = this.settings.hasSortPrefixes && end !== undefined ? sortPrefixOf(end) : NaN;
    for (let node = this.root; ;) {
      // A cut equals no key, so `found` is always negative.
      const found = binarySearch(node, node.countBelow(prefix), prefix, compare);
      if (node.isLeaf) return node.countBefore() + ~found;
      node = childFor(node, found);
    }
  }

  private insertAt({ leaf, index }: Cursor<K>, prefix: number, key: K, value: unknown): void {
    this.isAscending = index === leaf.width && !leaf.neighbour(1);
    leaf.insert(index, prefix, key, value);
    this.finishChange(leaf, index, 1);
  }

  private finishChange(leaf: Node<K>, index: number, growth: 1 | -1): void {
    this.version++;
    leaf.restoreInvariants(index, growth);
    // A root that splits gets a parent, and a root whose children merge may be left with only one.
    const { root } = this;
    if (root.parent) this.root = root.parent;
    else if (root.width === 1 && !root.isLeaf) {
      this.root = root.childAt(0);
      this.root.parent = undefined;
    }
  }
}
