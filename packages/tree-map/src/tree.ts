// A counted B+ tree. A lookup returns a cursor, and leaves the tree as it was.
//
// A change first searches, which runs all the user's code, and only then writes to the leaf that it
// found. So a comparator that throws changes nothing.
import { normalizeKey, type UpdatableTable } from '@relmap/core';
import {
  compareBy,
  cutAt,
  cutsOf,
  hasMarker,
  isMarker,
  spanWithin,
  unordered,
  type AnyRange,
  type Cut,
  type RangeQuery,
  type Span,
} from '@relmap/order';
import { Cursor } from './cursor.js';
import { Node, type Direction } from './node.js';
import type { Settings } from './options.js';
import { binarySearch, childFor, NO_ANSWER, searchNode } from './search.js';

/** The entry of a key or its gap, with the key's sort prefix. */
export interface Place<K> {
  readonly cursor: Cursor<K>;
  readonly sortPrefix: number;
}

export class Tree<K> implements UpdatableTable<K, Cursor<K>, Place<K>> {
  /** Goes up whenever a key is added or removed, which invalidates every cursor. */
  version = 0;
  root = new Node<K>(true, 1);
  /** Whether a Summary has read it. Only then is a change in an IndexedMap's group reported. */
  isSummarised = false;
  /** While this is above 0, the user's comparator may be running, and must not change the tree. */
  protected activeSearches = 0;
  /** The last leaf, if the latest change added the greatest key. */
  private ascendingLeaf: Node<K> | undefined = undefined;

  constructor(
    readonly className: string,
    readonly settings: Settings<K>,
  ) {}

  /** A Solid 2 store does not wrap an object that has its own tag. */
  get [Symbol.toStringTag](): string {
    return 'Tree';
  }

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
  seek(key: unknown, sortPrefix?: number): Cursor<K> | undefined {
    this.activeSearches++;
    try {
      return this.descend(key as K, sortPrefix ?? this.sortPrefixOf(key));
    } finally {
      this.activeSearches--;
    }
  }

  /** The gap just before `key`, or just after it. `key` may be a `startOf` or an `endOf`. */
  gapBeside(key: unknown, isAfter: boolean): Cursor<K> | undefined {
    const gap = this.seek(key)?.enterGap(isAfter);
    return gap ?? (hasMarker(key) ? this.seekCut(this.cutAt(key)) : undefined);
  }

  /** The gap at `cut`. */
  seekCut({ end, compare }: Cut<K>): Cursor<K> {
    this.activeSearches++;
    try {
      // If the cut has no key, NaN makes the search ignore sort prefixes and compare only keys.
      const sortPrefix = end === undefined ? NaN : this.sortPrefixOf(end);
      for (let node = this.root; ;) {
        // A cut equals no key, so `found` is always negative.
        const found = binarySearch(node, node.countBelow(sortPrefix), sortPrefix, compare);
        if (node.isLeaf) return new Cursor(node, ~found, false);
        node = childFor(node, found);
      }
    } finally {
      this.activeSearches--;
    }
  }

  /** Throws the `TypeError` for a `key` that `seek` could not place. */
  refuse(key: unknown, { comp }: Settings<never> = this.settings): never {
    // If the comparator gave no answer, a search for a cut throws an error that names both keys.
    if (!isMarker(key)) this.seekCut(this.cutAt(key));
    throw unordered(this.className, comp, key);
  }

  /** The gap after the last entry, or for -1 before the first. */
  outerGap(direction: Direction): Cursor<K> {
    let node = this.root;
    while (!node.isLeaf) node = node.childAt(node.endIndex(direction));
    return new Cursor(node, direction > 0 ? node.width : 0, false);
  }

  /** The entry that is farthest in `direction`. */
  end(direction: Direction): Cursor<K> | undefined {
    return this.outerGap(direction).leaveGap(-direction as Direction);
  }

  /** The entry at `index`. A negative index counts from the end. */
  at(index: number): Cursor<K> | undefined {
    // `max` takes this shortcut, which counts nothing.
    if (index === -1) return this.end(1);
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
    leaf.recordWrite(0);
  }

  /** Checks `range`, and returns its ends. A cut is a place between two keys. */
  cutsOf(range: AnyRange): Cut<K>[] {
    return range == null
      ? []
      : cutsOf<K>(this.className, this.settings.comp, range as RangeQuery<K>);
  }

  /** The ranks of the entries within `cuts`. */
  spanWithin(cuts: readonly Cut<K>[]): Span {
    return spanWithin(cuts, this.size, (cut) => this.seekCut(cut).rank());
  }

  /** Adds an entry. If `key` is present, it changes nothing and returns that key's entry. */
  add(key: K, value?: unknown): Cursor<K> | undefined {
    key = normalizeKey(key);
    const place = this.findPlace(key);
    if (place.cursor.isAtEntry) return place.cursor;
    this.insertIn(place, key, value);
    return undefined;
  }

  /** For a tree that is still being loaded. Adds an entry only if `key` is the greatest so far. */
  tryAppend(key: K, value: unknown): boolean {
    const sortPrefix = this.sortPrefixOf(key);
    if (this.ascendingLeaf?.tryPush(sortPrefix, key, value)) return true;
    const gap = this.size > 0 ? this.guessGap(key, sortPrefix) : this.descend(key, sortPrefix);
    if (gap) this.insertAt(gap, sortPrefix, key, value);
    return !!gap;
  }

  findPlace(key: K): Place<K> {
    this.checkWritable();
    this.activeSearches++;
    try {
      const sortPrefix = this.sortPrefixOf(key);
      const cursor =
        this.guessGap(key, sortPrefix) ?? this.descend(key, sortPrefix) ?? this.refuse(key);
      return { cursor, sortPrefix };
    } finally {
      this.activeSearches--;
    }
  }

  entryIn({ cursor }: Place<K>): Cursor<K> | undefined {
    return cursor.isAtEntry ? cursor : undefined;
  }

  insertIn({ cursor, sortPrefix }: Place<K>, key: K, value: unknown): void {
    this.insertAt(cursor, sortPrefix, key, value);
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
    this.ascendingLeaf = undefined;
  }

  clear(): void {
    this.checkWritable();
    this.root = new Node(true, 1);
    this.ascendingLeaf = undefined;
    this.version++;
  }

  comparesLike({ settings }: Partial<Tree<K>>): boolean {
    return settings?.given === this.settings.given;
  }

  checkWritable(): void {
    if (this.activeSearches === 0) return;
    throw new TypeError(`${this.className}: it cannot change inside its own comparator`);
  }

  /** Adds an entry that is known to come after all the others, with no comparison. */
  protected append(sortPrefix: number, key: K, value: unknown): void {
    this.insertAt(this.outerGap(1), sortPrefix, key, value);
  }

  /**
   * The gap for a new key, if one comparison shows that it belongs there. After a key that was the
   * greatest, this tries the end, so sorted input takes no search.
   */
  protected guessGap(key: K, sortPrefix: number): Cursor<K> | undefined {
    const leaf = this.ascendingLeaf;
    return leaf && this.gapIfAbove(leaf, leaf.width, key, sortPrefix);
  }

  /** The gap before `index` in `leaf`, if `key` is above the key at `index - 1`. */
  protected gapIfAbove(
    leaf: Node<K>,
    index: number,
    key: K,
    sortPrefix: number,
  ): Cursor<K> | undefined {
    if (index === 0 || Number.isNaN(sortPrefix)) return undefined;
    const order =
      sortPrefix - leaf.sortPrefixAt(index - 1) ||
      compareBy(this.settings.comp, key, leaf.keyAt(index - 1));
    return order > 0 ? new Cursor(leaf, index, false) : undefined;
  }

  protected sortPrefixOf(key: unknown): number {
    return this.settings.sortPrefixOf(key);
  }

  protected cutAt(key: unknown): Cut<K> {
    return cutAt(this.className, this.settings.comp, key, false, true);
  }

  private descend(key: K, sortPrefix: number): Cursor<K> | undefined {
    if (Number.isNaN(sortPrefix)) return undefined;
    for (let node = this.root; ;) {
      const found = searchNode(node, this.settings.comp, key, sortPrefix);
      if (found === NO_ANSWER) return undefined;
      if (node.isLeaf) return new Cursor(node, found < 0 ? ~found : found, found >= 0);
      node = childFor(node, found);
    }
  }

  private insertAt({ leaf, index }: Cursor<K>, sortPrefix: number, key: K, value: unknown): void {
    const isAtEnd = index === leaf.width && (leaf === this.ascendingLeaf || !leaf.neighbour(1));
    leaf.insert(index, sortPrefix, key, value);
    this.finishChange(leaf, index, 1);
    // If the leaf was full, the key has moved on to a new last leaf.
    this.ascendingLeaf = !isAtEnd ? undefined : index < leaf.width ? leaf : leaf.neighbour(1);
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
