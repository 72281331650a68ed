// Two branches may divide their slots differently. This file cuts both into matching runs.
import { isLeaf, sizeOf, type TreeNode } from '@relmap/immutable-core';
import { childFor, placeOfSlot, sliceBucket } from './node.js';
import type { Divider } from './reshape.js';

/** What each of two tries has for the slots from `from` up to `to`. */
interface Run<K, V> {
  readonly ours: TreeNode<K, V>;
  readonly theirs: TreeNode<K, V>;
  readonly from: number;
  readonly to: number;
}

/** What `node` has for a run of slots: its one child there, or else itself. */
function narrowed<K, V>(node: TreeNode<K, V>, from: number, to: number): TreeNode<K, V> {
  const hasOneChild = !isLeaf(node) && placeOfSlot(node, from) === placeOfSlot(node, to - 1);
  return hasOneChild ? childFor(node, from) : node;
}

/** A bucket's entries before `slot`, and the rest. A branch serves for both parts. */
function cutAt<K, V>(node: TreeNode<K, V>, slot: number, divider: Divider): TreeNode<K, V>[] {
  const size = sizeOf(node);
  if (!isLeaf(node) || size === 0) return [node, node];
  const sorted = divider.inSlotOrder(node);
  const middle = divider.firstIn(sorted, slot, 0, size);
  return [
    sliceBucket(sorted, 0, middle, divider.edit),
    sliceBucket(sorted, middle, size, divider.edit),
  ];
}

/**
 * Halves `run` until each part is a single slot, or is a bucket in both tries. It adds the parts to
 * `runs`.
 */
export function lineUp<K, V>(
  run: Run<K, V>,
  divider: Divider,
  runs: Run<K, V>[] = [],
): Run<K, V>[] {
  const { from, to } = run;
  const ours = narrowed(run.ours, from, to);
  const theirs = narrowed(run.theirs, from, to);
  if (to - from === 1 || (isLeaf(ours) && isLeaf(theirs))) {
    runs.push({ ours, theirs, from, to });
    return runs;
  }
  const middle = (from + to) >> 1;
  const [ourLow, ourHigh] = cutAt(ours, middle, divider);
  const [theirLow, theirHigh] = cutAt(theirs, middle, divider);
  lineUp({ ours: ourLow, theirs: theirLow, from, to: middle }, divider, runs);
  return lineUp({ ours: ourHigh, theirs: theirHigh, from: middle, to }, divider, runs);
}
