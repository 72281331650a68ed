// The operations by order that TreeMap, TreeSet and TreeList share.
import { announceKeys, read, write, type HasTable } from '@relmap/core';
import { endOfSpan, spanOfPage, type PageQuery, type Span } from '@relmap/order';
import type { Cursor } from './cursor.js';
import type { Direction } from './node.js';
import type { AnyRange, Tree } from './tree.js';
import type { Otherwise } from './types.js';

interface Ordered<K, Entry> extends HasTable<Tree<K>> {
  /** A map's `[key, value]`, or the item of a set or list. The odd name cannot clash with a subclass's member. */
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

export function countRange<K>(tree: Tree<K>, range: AnyRange): number {
  const [from, to] = tree.spanOf(range);
  return Math.max(to - from, 0);
}

/** The first or the last entry of `range`, in the range's direction. */
export function endOfRange<K, Entry>(
  collection: Ordered<K, Entry>,
  range: AnyRange,
  isLast: boolean,
): Entry | undefined {
  const tree = read(collection);
  const cursor = tree.at(endOfSpan(tree.spanOf(range), range?.reversed, isLast));
  return cursor && collection.relmap$entryAt(cursor);
}

/** `narrow` may reduce the range's span before `offset` and `limit` apply. */
export function readPage<K, Entry>(
  collection: Ordered<K, Entry>,
  query: PageQuery<unknown>,
  narrow = (span: Span): Span => span,
): Entry[] {
  const tree = read(collection);
  const [from, to] = spanOfPage(tree.className, query, (range) => narrow(tree.spanOf(range)));
  const entries: Entry[] = [];
  let cursor = tree.at(query.reversed ? to - 1 : from);
  while (cursor && entries.length < to - from) {
    entries.push(collection.relmap$entryAt(cursor));
    cursor = cursor.move(query.reversed ? -1 : 1);
  }
  return entries;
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

export function removeRange<K>(collection: HasTable<Tree<K>>, range: AnyRange): number {
  const tree = write(collection);
  tree.checkWritable();
  const cuts = tree.cutsOf(range);
  if (cuts.length === 0)
    throw new TypeError(`${tree.className}: deleteRange needs a range with an end`);
  const [from, to] = tree.spanWithin(cuts);
  if (to <= from) return 0;
  for (let rank = to - 1; rank >= from; rank--) tree.removeAt(tree.at(rank) as Cursor<K>);
  announceKeys(collection);
  return to - from;
}
