// Splits a bucket that is too full.
import { isLeaf, keyAt, sizeOf, type Edit, type TreeNode } from '@relmap/immutable-core';
import { HASH_BITS, nextShift, secondHash, slotFor } from './hashes.js';
import {
  appendChild,
  appendFrom,
  ENTRY,
  FIRST,
  hashAt,
  openBranch,
  openBucket,
  placeOf,
  placeOfSlot,
  sliceBucket,
  startsChild,
  trimmed,
  withParts,
} from './node.js';
import { sortIndexes } from './sort-indexes.js';

/** The proportions of one context's trie. */
export interface Shape {
  /** How many bits of the hash a branch reads. */
  readonly bits: number;
  /** How many entries a bucket holds, and how many slots a branch has. */
  readonly capacity: number;
  /** The shift at which the hashes run out, so that a bucket has to grow past its capacity. */
  readonly lastShift: number;
}

/** Divides buckets among the slots of a branch at `shift`. */
export class Divider {
  constructor(
    private readonly shape: Shape,
    private readonly shift: number,
    readonly edit: Edit,
  ) {}

  /** The bucket in the order of its slots. It is already, unless the second hash picks them. */
  inSlotOrder<K, V>(bucket: TreeNode<K, V>): TreeNode<K, V> {
    if (this.shift < HASH_BITS) return bucket;
    const hashes: number[] = [];
    for (let at = FIRST; at < bucket.length; at += ENTRY)
      hashes.push(secondHash(keyAt(bucket, at)));
    const sorted: TreeNode<K, V> = openBucket(this.edit);
    for (const index of sortIndexes(hashes)) appendFrom(sorted, bucket, placeOf(index));
    return sorted;
  }

  /** The index of the first entry from `low` up to `high` that belongs in `slot` or a later one. */
  firstIn<K, V>(bucket: TreeNode<K, V>, slot: number, low: number, high: number): number {
    while (low < high) {
      const middle = (low + high) >>> 1;
      const at = placeOf(middle);
      if (slotFor(keyAt(bucket, at), hashAt(bucket, at), this.shift, this.shape.bits) < slot) {
        low = middle + 1;
      } else high = middle;
    }
    return low;
  }

  /** Gives `branch` the entries of `full` for a run of slots, halved until every part fits. */
  deal<K, V>(
    branch: TreeNode<K, V>,
    full: TreeNode<K, V>,
    fromSlot: number,
    toSlot: number,
  ): TreeNode<K, V> {
    const { shape, edit } = this;
    const sorted = this.inSlotOrder(full);
    const dealPart = (fromSlot: number, toSlot: number, low: number, high: number): void => {
      if (high - low > shape.capacity && toSlot - fromSlot > 1) {
        const middleSlot = (fromSlot + toSlot) >> 1;
        const middle = this.firstIn(sorted, middleSlot, low, high);
        dealPart(fromSlot, middleSlot, low, middle);
        dealPart(middleSlot, toSlot, middle, high);
      } else {
        const part = sliceBucket(sorted, low, high, edit);
        appendChild(branch, settle(part, nextShift(this.shift, shape.bits), shape, edit), fromSlot);
      }
    };
    dealPart(fromSlot, toSlot, 0, sizeOf(full));
    return branch;
  }

  /** A copy of the branch with the parts of `full` in place of the child that serves `slot`. */
  splitChild<K, V>(branch: TreeNode<K, V>, slot: number, full: TreeNode<K, V>): TreeNode<K, V> {
    let [fromSlot, toSlot] = [slot, slot + 1];
    while (!startsChild(branch, fromSlot)) fromSlot--;
    while (toSlot < this.shape.capacity && !startsChild(branch, toSlot)) toSlot++;
    const parts = this.deal(openBranch(this.edit), full, fromSlot, toSlot);
    return withParts(branch, placeOfSlot(branch, slot), parts, this.edit);
  }
}

export const isOverfull = (node: TreeNode<unknown, unknown>, shape: Shape): boolean =>
  isLeaf(node) && sizeOf(node) > shape.capacity;

/** Gives `node`, or a branch at `shift` with its entries if it is a bucket that is too full. */
export function settle<K, V>(
  node: TreeNode<K, V>,
  shift: number,
  shape: Shape,
  edit: Edit,
): TreeNode<K, V> {
  if (!isOverfull(node, shape) || shift >= shape.lastShift) return node;
  return trimmed(new Divider(shape, shift, edit).deal(openBranch(edit), node, 0, shape.capacity));
}
