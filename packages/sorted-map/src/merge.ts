// Walks two trees of one context together, and passes over whole nodes wherever it can.
import { isLeaf, sizeOf, type MergeRules, type TreeNode } from '@relmap/immutable-core';
import { unorderedPair } from '@relmap/order';
import type { BTree } from './btree.js';
import { Joiner } from './joiner.js';
import { nthChild, nthKey, widthOf } from './node.js';
import { Reader } from './reader.js';

function lastKeyOf<K, V>(node: TreeNode<K, V>): K {
  while (!isLeaf(node)) node = nthChild(node, widthOf(node) - 1);
  return nthKey(node, widthOf(node) - 1);
}

export function mergeTrees<K, V>(
  tree: BTree<K>,
  ourRoot: TreeNode<K, V>,
  theirRoot: TreeNode<K, V>,
  { keepsOurs, keepsTheirs, keepsCommon, combine, skipsShared, stopsEarly }: MergeRules<K, V>,
): TreeNode<K, V> {
  const [ours, theirs] = [new Reader(ourRoot), new Reader(theirRoot)];
  const result = new Joiner<K, V>(tree.max);
  let hasNewValues = false as boolean;

  function order(a: K, b: K): number {
    const answer = tree.order(a, b);
    if (Number.isNaN(answer)) throw unorderedPair(tree.typeTag, b, a);
    return answer;
  }

  function passNode(reader: Reader<K, V>, isKept: boolean): void {
    if (isKept) result.addNode(reader.node, reader.index);
    reader.skipNode();
  }

  function passEntry(reader: Reader<K, V>, isKept: boolean): void {
    if (isKept) result.addEntry(reader.key, reader.value);
    reader.skipEntry();
  }

  /** Goes on until one of the two leaves runs out. */
  function mergeLeaves(): void {
    const [ourLeaf, theirLeaf] = [ours.node, theirs.node];
    while (ours.node === ourLeaf && theirs.node === theirLeaf && !ours.isDone && !theirs.isDone) {
      const side = order(ours.key, theirs.key);
      if (side < 0) passEntry(ours, keepsOurs);
      else if (side > 0) passEntry(theirs, keepsTheirs);
      else {
        if (keepsCommon) {
          const value = combine(ours.value, theirs.value, ours.key);
          hasNewValues ||= !Object.is(value, ours.value);
          result.addEntry(ours.key, value);
        }
        ours.skipEntry();
        theirs.skipEntry();
      }
    }
  }

  while (!ours.isDone && !theirs.isDone) {
    if (stopsEarly && !result.isEmpty) return ourRoot;
    if (skipsShared && ours.node === theirs.node) {
      passNode(ours, keepsCommon);
      theirs.skipNode();
    } else if (order(lastKeyOf(ours.node), theirs.key) < 0) {
      passNode(ours, keepsOurs);
    } else if (order(ours.key, lastKeyOf(theirs.node)) > 0) {
      passNode(theirs, keepsTheirs);
    } else {
      const [larger, smaller] =
        sizeOf(ours.node) < sizeOf(theirs.node) ? [theirs, ours] : [ours, theirs];
      if (!larger.open() && !smaller.open()) mergeLeaves();
    }
  }
  while (!ours.isDone) passNode(ours, keepsOurs);
  while (!theirs.isDone) passNode(theirs, keepsTheirs);

  // A merge only adds keys or only drops them, so the same size means the same keys.
  const root = result.finish();
  return hasNewValues || sizeOf(root) !== sizeOf(ourRoot) ? root : ourRoot;
}
