import { Edit, isLeaf, keyAt, sizeOf, withValue, type TreeNode } from '@relmap/immutable-core';
import { pack, rootOver, settleRoot, slice, withRebalancedChild } from './balance.js';
import {
  createNode,
  EMPTY,
  keysOf,
  nthChild,
  nthKey,
  nthValue,
  placeOf,
  readAtIndex,
  sizeBefore,
  slotsOf,
  widthOf,
  withEntry,
  withoutEntry,
} from './node.js';

type Node<V> = TreeNode<number, V>;

/** The index of the last item whose key is not above `key`, or -1. An append finds it at once. */
function search<V>(node: Node<V>, key: number): number {
  const keys = keysOf(node);
  let index = widthOf(node) - 1;
  while (index >= 0 && keyAt(keys, placeOf(index)) > key) index--;
  return index;
}

/**
 * The B+ tree's operations for a caller that makes up the keys, which are integers. It needs no
 * order and checks nothing, so a SequencedMap does not ship `BTree` and the default order.
 *
 * @internal
 */
export class IntegerTree {
  constructor(private readonly max: number) {}

  /** The tree of `slots`: each key, in ascending order, followed by its value. */
  load<V>(slots: unknown[]): Node<V> {
    const edit = new Edit();
    return slots.length > 0 ? rootOver(pack(true, slots, this.max, edit), this.max, edit) : EMPTY;
  }

  /** Adds, replaces or removes `key`. `edit` has approved that, so its `growth` says which. */
  write<V>(root: Node<V>, key: number, value: V, edit: Edit): Node<V> {
    return settleRoot(this.writeIn(root, key, value, edit), this.max, edit);
  }

  /** The greatest key, or 0 if there is none. */
  lastKey<V>(node: Node<V>): number {
    while (!isLeaf(node)) node = nthChild(node, widthOf(node) - 1);
    return sizeOf(node) > 0 ? nthKey(node, widthOf(node) - 1) : 0;
  }

  /** The index of `key`, which is present. */
  rank<V>(node: Node<V>, key: number): number {
    const index = search(node, key);
    return sizeBefore(node, index) + (isLeaf(node) ? 0 : this.rank(nthChild(node, index), key));
  }

  readAtIndex<V, T>(
    root: Node<V>,
    index: number,
    read: (leaf: Node<V>, at: number) => T,
  ): T | symbol {
    return readAtIndex(root, index, read);
  }

  /** The tree of the entries from index `from` up to `to`. */
  slice<V>(root: Node<V>, from: number, to: number): Node<V> {
    return from < to ? slice(root, from, to, this.max) : EMPTY;
  }

  /**
   * Gives each entry from index `from` up to `to`, in order, the key and value that `replace`
   * returns. The keys must still ascend afterwards.
   */
  rewrite<V>(node: Node<V>, from: number, to: number, replace: (value: V) => [number, V]): Node<V> {
    if (Math.max(from, 0) >= Math.min(to, sizeOf(node))) return node;
    const slots: unknown[] = [];
    for (let index = 0, offset = 0; index < widthOf(node); index++) {
      if (isLeaf(node)) {
        const isWithin = index >= from && index < to;
        slots.push(
          ...(isWithin ? replace(nthValue(node, index)) : slotsOf(node, index, index + 1)),
        );
      } else {
        const child = nthChild(node, index);
        slots.push(this.rewrite(child, from - offset, to - offset, replace));
        offset += sizeOf(child);
      }
    }
    return createNode(isLeaf(node), slots, new Edit());
  }

  private writeIn<V>(node: Node<V>, key: number, value: V, edit: Edit): Node<V> {
    const index = search(node, key);
    if (!isLeaf(node)) {
      const nearest = Math.max(index, 0);
      const child = this.writeIn(nthChild(node, nearest), key, value, edit);
      return withRebalancedChild(node, nearest, child, this.max, edit);
    }
    if (edit.growth > 0) return withEntry(node, index + 1, key, value, edit);
    if (edit.growth < 0) return withoutEntry(node, index, edit);
    return withValue(node, placeOf(index), value, edit);
  }
}
