// The operations by order that TreeMap and TreeSet share.
import { announceKeys, read, write, type HasTable } from '@relmap/core';
import type { KeyRange } from '@relmap/order';
import type { Cursor } from './cursor.js';
import type { Direction } from './node.js';
import type { Tree } from './tree.js';
import type { Otherwise } from './types.js';

interface Ordered<K, Entry> extends HasTable<Tree<K>> {
  /** A map's `[key, value]`, or a set's item. No subclass would choose this name. */
  relmap$entryAt(cursor: Cursor<K>): Entry;
}

export function entryOr<K, Entry, O>(
  collection: Ordered<K, Entry>,
  cursor: Cursor<K> | undefined,
  otherwise: Otherwise<O> | undefined,
): Entry | O {
  if (cursor) return collection.relmap$entryAt(cursor);
  return typeof otherwise === 'function' ? (otherwise as () => O)() : (otherwise as O);
}

export function countRange<K>(tree: Tree<K>, range: KeyRange<K> | undefined): number {
  const [from, to] = tree.spanOf(tree.cutsOf(range));
  return Math.max(to - from, 0);
}

/** Removes and returns the entry that is farthest in `direction`. */
export function pop<K, Entry>(
  collection: Ordered<K, Entry>,
  direction: Direction,
): Entry | undefined {
  write(collection).checkWritable();
  // The result depends on the keys, so this is a read too.
  const tree = read(collection);
  const cursor = tree.end(direction);
  if (!cursor) return undefined;
  const entry = collection.relmap$entryAt(cursor);
  tree.removeAt(cursor);
  announceKeys(collection);
  return entry;
}

export function removeRange<K>(collection: HasTable<Tree<K>>, range: KeyRange<K>): number {
  const tree = write(collection);
  tree.checkWritable();
  const cuts = tree.cutsOf(range);
  if (cuts.length === 0)
    throw new TypeError(`${tree.className}: deleteRange needs a range with an end`);
  const [from, to] = tree.spanOf(cuts);
  if (to <= from) return 0;
  for (let rank = to - 1; rank >= from; rank--) tree.removeAt(tree.at(rank) as Cursor<K>);
  announceKeys(collection);
  return to - from;
}
