// A node of the counted B+ tree is one flat array, of exactly the length that it needs:
//
//   leaf     [ size, null,  owner, key, value, key, value, … ]
//   branch   [ size, guide, owner, child,      child,      … ]
//   guide    [ 0,    null,  owner, key, head,  key, head,  … ]
//
// A branch's guide holds the least key under each child, and that key's head (see `head.ts`). Few
// changes alter a guide, so the copies of a branch share one, and a change copies a third as much.
//
// An item is an entry or a child, and `index` counts items. A slot is one element of the array.
import { normalizeKey } from '@relmap/core';
import {
  childAt,
  grown,
  HEADER,
  isLeaf,
  keyAt,
  sizeOf,
  valueAt,
  withItems,
  withSlot,
  type Edit,
  type FlatNode,
  type TreeNode,
} from '@relmap/immutable-core';
import { NO_ENTRY } from '@relmap/order';
import { headOf } from './head.js';

type Node = FlatNode<unknown>;

/** An engine folds a local constant into the search loops, but not an imported one. */
const FIRST = HEADER;

/** The number of slots that an entry takes. */
export const ENTRY = 2;

export const EMPTY: Node = [0, null, {}];

/** Where a key is in its leaf or guide. */
export const placeOf = (index: number): number => FIRST + ENTRY * index;

/** What holds a node's keys: the leaf itself, or the guide. */
export const keysOf = <K, V>(node: TreeNode<K, V>): TreeNode<K, unknown> =>
  (node[1] as Node | null) ?? node;

/** The number of items. */
export const widthOf = (node: Node): number => (keysOf(node).length - FIRST) >> 1;

export const nthKey = <K, V>(node: TreeNode<K, V>, index: number): K =>
  keyAt(keysOf(node), placeOf(index));
export const nthValue = <K, V>(leaf: TreeNode<K, V>, index: number): V =>
  valueAt(leaf, placeOf(index));
export const nthHead = (guide: Node, index: number): number => guide[placeOf(index) + 1] as number;
export const nthChild = <K, V>(branch: TreeNode<K, V>, index: number): TreeNode<K, V> =>
  childAt(branch, FIRST + index);

/** The index of the key that is identical to `key`, or -1. */
export function indexOfKey(leaf: Node, key: string): number {
  for (let at = leaf.indexOf(key); at >= 0; at = leaf.indexOf(key, at + 1)) {
    // The match may be a value and not a key, so its place is checked.
    if ((at - FIRST) % ENTRY === 0) return (at - FIRST) >> 1;
  }
  return -1;
}

/** The number of entries in and below the first `count` items. */
export function sizeBefore(node: Node, count: number): number {
  if (isLeaf(node)) return count;
  let size = 0;
  for (let index = 0; index < count; index++) size += sizeOf(nthChild(node, index));
  return size;
}

/** What `read` takes from the entry at `index`, or `NO_ENTRY`. -1 is the last entry. */
export function readAtIndex<K, V, T>(
  node: TreeNode<K, V>,
  index: number,
  read: (leaf: TreeNode<K, V>, at: number) => T,
): T | typeof NO_ENTRY {
  let rank = index < 0 ? index + sizeOf(node) : index;
  if (!Number.isInteger(index) || rank < 0 || rank >= sizeOf(node)) return NO_ENTRY;
  while (!isLeaf(node)) {
    let child = 0;
    while (rank >= sizeOf(nthChild(node, child))) rank -= sizeOf(nthChild(node, child++));
    node = nthChild(node, child);
  }
  return read(node, placeOf(rank));
}

export function withEntry<K, V>(
  leaf: TreeNode<K, V>,
  index: number,
  key: K,
  value: V,
  edit: Edit,
): TreeNode<K, V> {
  return grown(withItems(leaf, placeOf(index), 0, edit, key, value), 1);
}

export function withoutEntry(leaf: Node, index: number, edit: Edit): Node {
  return grown(withItems(leaf, placeOf(index), ENTRY, edit), -1);
}

/** The branch with another child at `index`, in place if `edit` owns it. Size and guide stay. */
export function withChild(branch: Node, index: number, child: Node, edit: Edit): Node {
  return withSlot(branch, FIRST + index, child, edit);
}

/** The branch with `children` in place of the `removed` ones at `index`. Its size stays. */
export function withChildren(
  branch: Node,
  index: number,
  removed: number,
  children: Node[],
  edit: Edit,
): Node {
  const signs: unknown[] = [];
  for (const child of children) signs.push(nthKey(child, 0), headOf(nthKey(child, 0)));
  const copy = withItems(branch, FIRST + index, removed, edit, ...children);
  copy[1] = withItems(keysOf(branch), placeOf(index), ENTRY * removed, edit, ...signs);
  return copy;
}

/** The slots of a node's items from `from` up to `to`. */
export function slotsOf(node: Node, from = 0, to = widthOf(node)): unknown[] {
  return isLeaf(node)
    ? node.slice(placeOf(from), placeOf(to))
    : node.slice(FIRST + from, FIRST + to);
}

export function createNode(asLeaf: boolean, slots: unknown[], edit: Edit): Node {
  const node = asLeaf
    ? withItems(EMPTY, FIRST, 0, edit, ...slots)
    : withChildren(EMPTY, 0, 0, slots as Node[], edit);
  return grown(node, sizeBefore(node, widthOf(node)));
}

/** A leaf of the entries from `from` up to `to`, which are in order. */
export function createLeaf<K, V>(
  entries: readonly (readonly [K, V])[],
  from: number,
  to: number,
  edit: Edit,
): TreeNode<K, V> {
  const leaf = withItems(EMPTY, FIRST, 0, edit);
  for (let index = from; index < to; index++)
    leaf.push(normalizeKey(entries[index][0]), entries[index][1]);
  // `push` leaves spare capacity in an array, and a copy has none.
  return grown(leaf.slice() as Node, to - from);
}
