// A search runs all the user's code and changes nothing, and a change then works on the leaf that it found.
// So a comparator that throws leaves the tree as it was.
import { normalizeKey, type KeyTable } from '@relmap/core';
import { compareBy, markOf, spanWithin, unordered, unorderedPair, type Cut } from '@relmap/order';
import { Node, type Direction } from './node.js';
import type { Settings } from './options.js';
import { childFor, NOWHERE, searchNode, searchTies } from './search.js';

export class Tree<K> implements KeyTable<K> {
  announcedSize = 0;
  /** Goes up whenever a key comes or goes. */
  version = 0;
  root = new Node<K>(true, 1);
  /** The leaf that the last index or position was in. */
  leaf = this.root;
  /** See `frameworks.ts`. */
  signals: Map<unknown, unknown> | undefined = undefined;
  /** The mark of the key that was last sought. */
  private mark = NaN;
  private searches = 0;
  /** Whether the last new key was the greatest. The next may well be too. */
  private isAscending = false;

  constructor(
    readonly className: string,
    readonly settings: Settings<K>,
  ) {
    Object.seal(this);
  }

  get size(): number {
    return this.root.size;
  }

  keyAt(position: number): K {
    return this.leaf.slots[position - 1] as K;
  }

  find(key: K): number {
    const index = this.seek(key);
    return index < 0 ? -1 : this.leaf.positionOf(index);
  }

  /** Adds an entry and gives -1, or gives the position of `key` if that is present. */
  add(key: K, value?: unknown): number {
    this.checkWritable();
    key = normalizeKey(key);
    const found = this.seek(key, this.isAscending);
    const { leaf } = this;
    if (found >= 0) return leaf.positionOf(found);
    const index = ~this.placed(key, found);
    this.isAscending = index === leaf.width && !leaf.beside(1);
    leaf.insert(index, this.mark, key, value);
    this.settle(index, 1);
    return -1;
  }

  remove(key: K): boolean {
    this.checkWritable();
    const index = this.seek(key);
    if (index >= 0) this.removeAt(index);
    return index >= 0;
  }

  removeAt(index: number): void {
    this.leaf.remove(index);
    this.settle(index, -1);
  }

  clear(): void {
    this.checkWritable();
    this.root = this.leaf = new Node(true, 1);
    this.version++;
  }

  comparesLike(other: KeyTable<K>): boolean {
    return (other as Partial<Tree<K>>).settings?.given === this.settings.given;
  }

  checkWritable(): void {
    if (this.searches === 0) return;
    throw new TypeError(`${this.className}: it cannot change inside its own comparator`);
  }

  /**
   * The index of `key` in `leaf`, or `~` the index that it would get, or {@link NOWHERE}. Pass the `mark`
   * that a key had in the tree, if it may have been changed since.
   */
  seek(key: K, mayBeLast = false, mark?: number): number {
    const { comp, hasMarks } = this.settings;
    this.searches++;
    try {
      mark ??= hasMarks ? markOf(key) : comp.isComparable(key) ? 0 : NaN;
      if (Number.isNaN(mark)) return NOWHERE;
      const isLast = mayBeLast && this.isAboveAll(key, mark);
      const index = isLast ? ~(this.goToEnd(1) + 1) : this.descend(key, mark);
      this.mark = mark;
      return index;
    } finally {
      this.searches--;
    }
  }

  /** Returns what {@link seek} gave for `key`, or throws a `TypeError` if the key has no place. */
  placed(key: unknown, index: number): number {
    if (index === NOWHERE) throw unordered(this.className, this.settings.comp, key);
    if (index < NOWHERE)
      throw unorderedPair(this.className, key, this.leaf.keyAt(~(index - NOWHERE)));
    return index;
  }

  /** The number of keys below the place that a search gave as `index`. */
  rankOf(index: number): number {
    return this.leaf.countBefore() + (index < 0 ? ~index : index);
  }

  /** The ranks within `cuts`, from the first up to the second. */
  spanOf(cuts: readonly Cut<K>[]): [from: number, to: number] {
    this.searches++;
    try {
      return spanWithin(cuts, this.size, ({ end, compare }) => {
        // No mark is below or above NaN, so then every key is compared.
        const mark = this.settings.hasMarks && end !== undefined ? markOf(end) : NaN;
        for (let node = this.root; ;) {
          const index = searchTies(node, node.countBelow(mark), mark, compare);
          if (node.isLeaf) return node.countBefore() + ~index;
          node = childFor(node, index);
        }
      });
    } finally {
      this.searches--;
    }
  }

  /** The index in `leaf` of the entry that has `rank`, which must be in range. */
  goToRank(rank: number): number {
    let node = this.root;
    while (!node.isLeaf) {
      let index = 0;
      while (rank >= node.childAt(index).size) rank -= node.childAt(index++).size;
      node = node.childAt(index);
    }
    this.leaf = node;
    return rank;
  }

  /** The index in `leaf` of the last entry, or for -1 of the first. */
  goToEnd(direction: Direction): number {
    let node = this.root;
    while (!node.isLeaf) node = node.childAt(node.endAt(direction));
    this.leaf = node;
    return node.endAt(direction);
  }

  /** Takes an `index` that is just outside `leaf` on into the next leaf. Gives -1 if there is none. */
  stepTo(index: number): number {
    if (index >= 0 && index < this.leaf.width) return index;
    const next = this.leaf.beside(index < 0 ? -1 : 1);
    if (!next) return -1;
    this.leaf = next;
    return index < 0 ? next.width - 1 : 0;
  }

  private descend(key: K, mark: number): number {
    for (let node = this.root; ;) {
      const index = searchNode(node, this.settings.comp, key, mark);
      if (node.isLeaf || index < NOWHERE) {
        this.leaf = node;
        return index;
      }
      node = childFor(node, index);
    }
  }

  private isAboveAll(key: K, mark: number): boolean {
    const last = this.goToEnd(1);
    const { leaf, settings } = this;
    if (last < 0) return false;
    return (mark - leaf.markAt(last) || compareBy(settings.comp, key, leaf.keyAt(last))) > 0;
  }

  /** Ends a change of `leaf`. */
  private settle(index: number, growth: number): void {
    this.version++;
    this.leaf.settle(index, growth);
    const { root } = this;
    if (root.parent) this.root = root.parent;
    else if (root.width === 1 && !root.isLeaf) {
      this.root = root.childAt(0);
      this.root.parent = undefined;
    }
  }
}
