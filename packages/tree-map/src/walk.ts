import { createIterator, type NativeIterator, type Tabled } from '@relmap/core';
import { cutsOf, type Cut, type KeyRange } from '@relmap/order';
import type { Node } from './node.js';
import type { Tree } from './tree.js';

export function cutsIn<K>(tree: Tree<K>, range?: KeyRange<K> | null): Cut<K>[] {
  return range == null ? [] : cutsOf(tree.className, tree.settings.comp, range);
}

/**
 * Counts its way through a range, with no comparison. After a change it finds the range again, and its
 * place there by the last key that it gave.
 */
class Cursor<K> {
  private version = 0;
  private leaf: Node<K>;
  private index = 0;
  /** How many entries are still to come. It is negative once the cursor has said that none are. */
  private left = 0;
  private lastKey: K | undefined = undefined;
  /** NaN before the first step. */
  private lastMark = NaN;

  constructor(
    private readonly tree: Tree<K>,
    private readonly cuts: readonly Cut<K>[],
    private readonly direction: number,
  ) {
    this.leaf = tree.leaf;
    this.findPlace();
  }

  /** The next position in the tree's `leaf`, or -1. */
  step(): number {
    const { tree } = this;
    if (this.version !== tree.version && this.left >= 0) this.findPlace();
    if (--this.left < 0) return -1;
    tree.leaf = this.leaf;
    const index = (this.index = tree.stepTo(this.index + this.direction));
    const leaf = (this.leaf = tree.leaf);
    this.lastKey = leaf.keyAt(index);
    this.lastMark = leaf.markAt(index);
    return leaf.positionOf(index);
  }

  private findPlace(): void {
    const { tree, direction, lastKey, lastMark } = this;
    let [from, to] = tree.spanOf(this.cuts);
    if (!Number.isNaN(lastMark)) {
      const found = tree.placed(lastKey, tree.seek(lastKey as K, false, lastMark));
      const rank = tree.rankOf(found);
      if (direction < 0) to = Math.min(to, rank);
      else from = Math.max(from, found < 0 ? rank : rank + 1);
    }
    this.left = Math.max(to - from, 0);
    if (from < to) this.index = tree.goToRank(direction < 0 ? to - 1 : from) - direction;
    this.leaf = tree.leaf;
    this.version = tree.version;
  }
}

/** Iterates over what `read` makes of each position in `range`. */
export function walk<K, T>(
  collection: Tabled<Tree<K>>,
  range: KeyRange<K> | null | undefined,
  read: (position: number) => T,
): NativeIterator<T> {
  const tree = collection['relmap.table'];
  const cursor = new Cursor(tree, cutsIn(tree, range), range?.reversed ? -1 : 1);
  return createIterator<T>(() => {
    const position = cursor.step();
    // Reading the size lets a framework see that each step depends on the collection.
    return collection['relmap.size'] === 0 || position < 0
      ? { value: undefined, done: true }
      : { value: read(position), done: false };
  });
}
