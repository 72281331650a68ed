import { createIterator, read, readValue, type HasTable, type NativeIterator } from '@relmap/core';
import type { AnyRange, Cut } from '@relmap/order';
import type { Cursor } from './cursor.js';
import type { Direction } from './node.js';
import type { Tree } from './tree.js';

/** Where a scan goes on after the tree has changed. `key`, the last that it gave, may be gone. */
function gapPast<K>(
  tree: Tree<K>,
  key: unknown,
  sortPrefix: number,
  direction: Direction,
): Cursor<K> {
  return (tree.seek(key, sortPrefix) ?? tree.refuse(key)).enterGap(direction > 0);
}

/**
 * Steps through a range by counting, with no comparisons. After the tree has changed, it finds the
 * range again, and goes on from the last key that it gave.
 */
class RangeScan<K> {
  private version = 0;
  private cursor: Cursor<K> | undefined = undefined;
  /** How many entries are still to come. It is negative once the scan has ended. */
  private remaining = 0;
  lastKey: K | undefined = undefined;
  /** It is kept since the user may edit a removed key. It is NaN before the first step. */
  private lastSortPrefix = NaN;

  constructor(
    tree: Tree<K>,
    private readonly cuts: readonly Cut<K>[],
    private readonly direction: Direction,
  ) {
    this.findPlace(tree);
  }

  next(tree: Tree<K>): Cursor<K> | undefined {
    if (this.version !== tree.version && this.remaining >= 0) this.findPlace(tree);
    if (--this.remaining < 0) return undefined;
    const cursor = this.cursor as Cursor<K>;
    cursor.move(this.direction);
    const { leaf, index } = cursor;
    this.lastKey = leaf.keyAt(index);
    this.lastSortPrefix = leaf.sortPrefixAt(index);
    return cursor;
  }

  private findPlace(tree: Tree<K>): void {
    const { direction, lastKey, lastSortPrefix } = this;
    const isBefore = (a: Cursor<K>, b: Cursor<K>): boolean => direction * a.countUntil(b) > 0;
    // The scan runs between two gaps: the latest of its starts, and the earliest of its stops.
    let start: Cursor<K> | undefined;
    let stop: Cursor<K> | undefined;
    for (const cut of this.cuts) {
      const gap = tree.seekCut(cut);
      if (cut.isUpper === direction > 0) stop = stop && isBefore(stop, gap) ? stop : gap;
      else start = start && isBefore(gap, start) ? start : gap;
    }
    if (!Number.isNaN(lastSortPrefix)) {
      const last = gapPast(tree, lastKey, lastSortPrefix, direction);
      start = start && isBefore(last, start) ? start : last;
    }
    start ??= tree.outerGap(-direction as Direction);
    this.remaining = Math.max(direction * start.countUntil(stop ?? tree.outerGap(direction)), 0);
    // A gap has the index of the entry after it, and `next` moves before it reads.
    if (direction > 0) start.index--;
    this.cursor = start;
    this.version = tree.version;
  }
}

/** Iterates over one `part` of each entry in `range`. V8 could not inline a callback here. */
export function iterate<K, T>(
  collection: HasTable<Tree<K>>,
  range: AnyRange,
  part: 'key' | 'value' | 'entry',
): NativeIterator<T> {
  const tree = read(collection);
  const scan = new RangeScan(tree, tree.cutsOf(range), range?.reversed ? -1 : 1);
  return createIterator<T>(() => {
    const cursor = scan.next(read(collection));
    if (!cursor) return { value: undefined, done: true };
    const value = part === 'key' ? scan.lastKey : readValue(collection, cursor);
    return { value: (part === 'entry' ? [scan.lastKey, value] : value) as T, done: false };
  });
}

/** Does what a loop over {@link iterate}'s entries would, but allocates nothing for each. */
export function forEachEntry<K, M>(
  map: M & HasTable<Tree<K>>,
  visit: (value: never, key: K, map: M) => void,
): void {
  const tree = read(map);
  for (let cursor = tree.end(-1); cursor;) {
    const { version } = tree;
    const key = cursor.key();
    const sortPrefix = cursor.leaf.sortPrefixAt(cursor.index);
    visit(readValue(map, cursor) as never, key, map);
    cursor =
      version === tree.version ? cursor.move(1) : gapPast(tree, key, sortPrefix, 1).leaveGap(1);
  }
}
