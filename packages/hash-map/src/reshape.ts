// Splits a bucket that is too full, and flattens a branch that is too empty.
import { HEADER, withItems, type Edit } from '@relmap/immutable-core';
import { nextShift, slotFor } from './hashes.js';
import { childIndex, ENTRY, hashAt, startsChild, type Node } from './node.js';

/** The proportions of one context's trie. */
export interface Shape {
  /** How many bits of the hash a branch reads. */
  readonly bits: number;
  /** How many entries a bucket holds. */
  readonly capacity: number;
  /** The shift at which the hashes run out, so that a bucket has to grow past its capacity. */
  readonly lastShift: number;
}

/** The node at `shift` for the entries of `bucket`: itself, unless it is too full. */
export function settle(bucket: Node, shift: number, shape: Shape, edit: Edit): Node {
  if (bucket[0] <= shape.capacity || shift >= shape.lastShift) return bucket;
  return splitChild([bucket[0], 1, edit.owner, bucket], 0, shift, shape, edit);
}

/** The branch with the bucket that serves `slot` halved, again and again, until every part fits. */
export function splitChild(
  branch: Node,
  slot: number,
  shift: number,
  shape: Shape,
  edit: Edit,
): Node {
  const { bits, capacity } = shape;
  const at = childIndex(branch, slot);
  const full = branch[at] as Node;
  const parts: Node[] = [];
  let starts = branch[1];

  /** The first of the entries from `low` up to `high` that belongs in `slot` or a later one. */
  function firstIn(slot: number, low: number, high: number): number {
    while (low < high) {
      const middle = (low + high) >>> 1;
      const at = HEADER + middle * ENTRY;
      if (slotFor(full[at], hashAt(full, at), shift, bits) < slot) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  function addParts(fromSlot: number, toSlot: number, low: number, high: number): void {
    if (high - low > capacity && toSlot - fromSlot > 1) {
      const middleSlot = (fromSlot + toSlot) >> 1;
      const middle = firstIn(middleSlot, low, high);
      addParts(fromSlot, middleSlot, low, middle);
      addParts(middleSlot, toSlot, middle, high);
    } else {
      // The places before the first entry become the header.
      const part = full.slice(low * ENTRY, HEADER + high * ENTRY) as Node;
      part[0] = high - low;
      part[1] = 0;
      part[2] = edit.owner;
      parts.push(settle(part, nextShift(shift, bits), shape, edit));
      starts |= 1 << fromSlot;
    }
  }

  let [fromSlot, toSlot] = [slot, slot + 1];
  while (!startsChild(branch, fromSlot)) fromSlot--;
  while (toSlot < 1 << bits && !startsChild(branch, toSlot)) toSlot++;
  addParts(fromSlot, toSlot, 0, full[0]);

  const result = withItems(branch, at, 1, edit, ...parts);
  result[1] = starts;
  return result;
}

/** One bucket for all the entries of a branch whose children are all buckets. */
export function flatten(branch: Node, edit: Edit): Node {
  const entries = (branch.slice(HEADER) as Node[]).map((bucket) => bucket.slice(HEADER));
  return ([branch[0], 0, edit.owner] as unknown[]).concat(...entries) as Node;
}
