// Walks two tries of one context together, by the hashes that they have stored.
import {
  Edit,
  isLeaf,
  keyAt,
  sizeOf,
  valueAt,
  type MergeRules,
  type TreeNode,
} from '@relmap/immutable-core';
import { nextShift } from './hashes.js';
import {
  append,
  appendChild,
  appendFrom,
  childFor,
  EMPTY,
  ENTRY,
  FIRST,
  flatten,
  hashAt,
  openBranch,
  openBucket,
  placeOfSlot,
  sliceBucket,
  trimmed,
} from './node.js';
import { Divider, isOverfull, settle } from './reshape.js';
import type { Trie } from './trie.js';

class Merge<K, V> {
  readonly edit = new Edit();
  /** Goes up whenever the result departs from our trie. Where it does not, our node is kept. */
  private changes = 0;

  constructor(
    private readonly trie: Trie<K>,
    private readonly rules: MergeRules<K, V>,
  ) {}

  /** The result for two nodes in one place. It may be a bucket that is too full. */
  nodes(ours: TreeNode<K, V>, theirs: TreeNode<K, V>, shift: number): TreeNode<K, V> {
    const { keepsOurs, keepsTheirs, keepsCommon, skipsShared } = this.rules;
    if (ours === theirs && skipsShared) return keepsCommon ? ours : this.replaced(ours, EMPTY);
    if (sizeOf(theirs) === 0) return keepsOurs ? ours : this.replaced(ours, EMPTY);
    if (sizeOf(ours) === 0) return keepsTheirs ? this.replaced(ours, theirs) : ours;

    const changes = this.changes;
    const merged =
      isLeaf(ours) && isLeaf(theirs)
        ? this.buckets(ours, theirs)
        : this.branches(ours, theirs, shift);
    return this.changes === changes ? ours : trimmed(merged);
  }

  private replaced(ours: TreeNode<K, V>, result: TreeNode<K, V>): TreeNode<K, V> {
    if (sizeOf(ours) !== sizeOf(result)) this.changes++;
    return result;
  }

  /** Either node may be a bucket instead, which is then cut where the other has its children. */
  private branches(ours: TreeNode<K, V>, theirs: TreeNode<K, V>, shift: number): TreeNode<K, V> {
    const { trie, edit } = this;
    const divider = new Divider(trie, shift, edit);
    const result: TreeNode<K, V> = openBranch(edit);

    /** What `branch` has for a run of slots: its one child there, or else itself. */
    const narrowed = (branch: TreeNode<K, V>, from: number, to: number): TreeNode<K, V> =>
      !isLeaf(branch) && placeOfSlot(branch, from) === placeOfSlot(branch, to - 1)
        ? childFor(branch, from)
        : branch;

    const halves = (node: TreeNode<K, V>, middleSlot: number): TreeNode<K, V>[] => {
      if (!isLeaf(node) || sizeOf(node) === 0) return [node, node];
      const sorted = divider.inSlotOrder(node);
      const middle = divider.firstIn(sorted, middleSlot, 0, sizeOf(node));
      return [
        sliceBucket(sorted, 0, middle, edit),
        sliceBucket(sorted, middle, sizeOf(node), edit),
      ];
    };

    const mergeRun = (a: TreeNode<K, V>, b: TreeNode<K, V>, from: number, to: number): void => {
      [a, b] = [narrowed(a, from, to), narrowed(b, from, to)];
      if (to - from === 1 || (isLeaf(a) && isLeaf(b))) {
        const child = this.nodes(a, b, nextShift(shift, trie.bits));
        if (isOverfull(child, trie)) divider.deal(result, child, from, to);
        else appendChild(result, child, from);
      } else {
        const middle = (from + to) >> 1;
        const [ourHalves, theirHalves] = [halves(a, middle), halves(b, middle)];
        mergeRun(ourHalves[0], theirHalves[0], from, middle);
        mergeRun(ourHalves[1], theirHalves[1], middle, to);
      }
    };

    mergeRun(ours, theirs, 0, trie.capacity);
    return sizeOf(result) * 2 > trie.capacity ? result : flatten(result, edit);
  }

  private buckets(ours: TreeNode<K, V>, theirs: TreeNode<K, V>): TreeNode<K, V> {
    const { keepsOurs, keepsTheirs, keepsCommon, combine } = this.rules;
    const result: TreeNode<K, V> = openBucket(this.edit);
    // Colliding keys come in any order, so an entry of theirs may find its match before its turn.
    const matched: boolean[] = [];
    let next = FIRST;

    const passTheirsBelow = (hash: number): void => {
      for (; next < theirs.length && hashAt(theirs, next) < hash; next += ENTRY) {
        if (!keepsTheirs || matched[(next - FIRST) / ENTRY]) continue;
        appendFrom(result, theirs, next);
        this.changes++;
      }
    };

    for (let at = FIRST; at < ours.length; at += ENTRY) {
      const key = keyAt(ours, at);
      const hash = hashAt(ours, at);
      passTheirsBelow(hash);
      const match = this.trie.search(theirs, key, hash, next);
      let value = valueAt(ours, at);
      if (match >= 0) {
        matched[(match - FIRST) / ENTRY] = true;
        if (keepsCommon) value = combine(value, valueAt(theirs, match), key);
      }
      const isKept = match < 0 ? keepsOurs : keepsCommon;
      if (isKept) append(result, key, value, hash);
      if (!isKept || !Object.is(value, valueAt(ours, at))) this.changes++;
    }
    passTheirsBelow(Infinity);
    return result;
  }
}

export function mergeTries<K, V>(
  trie: Trie<K>,
  ours: TreeNode<K, V>,
  theirs: TreeNode<K, V>,
  rules: MergeRules<K, V>,
): TreeNode<K, V> {
  const merge = new Merge(trie, rules);
  return settle(merge.nodes(ours, theirs, 0), 0, trie, merge.edit);
}
