// The table of a TreeList. Its values are the items, and its tiebreakers are serial numbers.
import { identityOf, normalizeKey } from '@relmap/core';
import { TiedKey } from '@relmap/order';
import { ArrivalsByItem } from './arrivals.js';
import type { Cursor } from './cursor.js';
import type { ListSettings } from './list-options.js';
import { TiedTree } from './tied-tree.js';
import type { Place } from './tree.js';

/** As a native Set compares, except that an object and its proxy are the same item. */
const isSame = (a: unknown, b: unknown): boolean =>
  a === b || Object.is(identityOf(a), identityOf(b));

/** How many ties a search for an item reads one by one. */
const MAX_SCANNED = 32;

export class ListTree extends TiedTree {
  private arrivals = 0;
  /** It is built at the first search among many ties, so that other lists pay nothing for it. */
  private byItem: ArrivalsByItem | undefined = undefined;

  constructor(readonly listSettings: ListSettings) {
    super(listSettings.className, listSettings.order);
  }

  /** A key that puts `item` after all its ties. */
  newKeyFor(item: unknown): TiedKey {
    this.checkWritable();
    return new TiedKey(this.keyOf(item), this.arrivals++);
  }

  /** The earliest entry of `item`. */
  findItem(item: unknown): Cursor<TiedKey> | undefined {
    const key = this.keyOf(item);
    const ties = this.tiesOf(key);
    if (!ties) return undefined;
    const [cursor, count] = ties;
    if (!this.listSettings.comparesByIdentity) return cursor;
    for (let left = Math.min(count, MAX_SCANNED); left > 0; left--) {
      if (isSame(this.valueAt(cursor), item)) return cursor;
      cursor.move(1);
    }
    if (count <= MAX_SCANNED) return undefined;
    this.byItem ??= this.listArrivals();
    // An item that was added again after a change in place may have entries under other keys.
    return this.byItem.first(item, (arrival) => this.find(new TiedKey(key, arrival)));
  }

  override insertIn(place: Place<TiedKey>, key: TiedKey, item: unknown): void {
    super.insertIn(place, key, item);
    this.byItem?.add(item, key.tiebreaker);
  }

  override removeAt(cursor: Cursor<TiedKey>): void {
    this.byItem?.delete(this.valueAt(cursor), cursor.key().tiebreaker);
    super.removeAt(cursor);
  }

  override clear(): void {
    super.clear();
    this.byItem = undefined;
  }

  /** Fills an empty tree. */
  copyFrom(other: ListTree): void {
    for (let cursor = other.end(-1); cursor; cursor = cursor.move(1))
      this.append(cursor.leaf.sortPrefixAt(cursor.index), cursor.key(), other.valueAt(cursor));
    this.arrivals = other.arrivals;
  }

  /** A new item goes after its ties, and usually those are all the entries with its sort prefix. */
  protected override guessGap(key: TiedKey, sortPrefix: number): Cursor<TiedKey> | undefined {
    let node = this.root;
    while (!node.isLeaf) node = node.childAt(Math.max(node.countUpTo(sortPrefix) - 1, 0));
    return this.gapIfAbove(node, node.countUpTo(sortPrefix), key, sortPrefix);
  }

  private listArrivals(): ArrivalsByItem {
    const byItem = new ArrivalsByItem();
    for (let cursor = this.end(-1); cursor; cursor = cursor.move(1))
      byItem.add(this.valueAt(cursor), cursor.key().tiebreaker);
    return byItem;
  }

  private keyOf(item: unknown): unknown {
    const { keyOf } = this.listSettings;
    if (!keyOf) return normalizeKey(item);
    this.activeSearches++;
    try {
      return normalizeKey(keyOf(item));
    } finally {
      this.activeSearches--;
    }
  }
}
