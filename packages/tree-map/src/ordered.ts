// The operations by order that TreeMap and TreeSet share.
import { announceKeys, read, write, type HasTable } from '@relmap/core';
import type { KeyRange } from '@relmap/order';
import type { Cursor } from './cursor.js';
import type { Direction } from './node.js';
import type { Tree } from './tree.js';
import type { Otherwise } from './types.js';

interface Ordered<K, Entry> extends HasTable<Tree<K>> {
  /** A map's `[key, value]`, or a set's item. The odd name cannot clash with a subclass's member. */
  relmap$entryAt(cursor: Cursor<K>): Entry;
}

/** `cursor` is `undefined` if there is no such entry, or if the order cannot place the key that was sought. */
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
  // It is both a write and a read: an effect that empties a queue must run again when an item arrives.
  write(collection).checkWritable();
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
