import { identityOf } from '@relmap/core';
import { settingsOf } from './options.js';
import { Tree } from './tree.js';

/** The serial numbers of each item of a TreeList. */
export class ArrivalsByItem {
  /**
   * Most items are in the list once, and have a bare number. The others have a tree, since a native
   * Set is slow to give its first item after many deletions.
   */
  private readonly arrivals = new Map<unknown, unknown>();

  /** The first result of `find` that is not `undefined`, trying the numbers in ascending order. */
  first<T>(item: unknown, find: (arrival: unknown) => T | undefined): T | undefined {
    const known = this.arrivals.get(identityOf(item));
    if (!(known instanceof Tree)) return known === undefined ? known : find(known);
    for (let cursor = known.end(-1); cursor; cursor = cursor.move(1)) {
      const found = find(cursor.key());
      if (found) return found;
    }
    return undefined;
  }

  add(item: unknown, arrival: unknown): void {
    const known = this.arrivals.get(identityOf(item));
    if (known instanceof Tree) known.add(arrival);
    else
      this.arrivals.set(identityOf(item), known === undefined ? arrival : treeOf(known, arrival));
  }

  delete(item: unknown, arrival: unknown): void {
    const known = this.arrivals.get(identityOf(item));
    if (known instanceof Tree && known.size > 1) known.remove(arrival);
    else this.arrivals.delete(identityOf(item));
  }
}

function treeOf(...arrivals: unknown[]): Tree<unknown> {
  const tree = new Tree('TreeList', settingsOf('TreeList'));
  for (const arrival of arrivals) tree.add(arrival);
  return tree;
}
