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
import { lineUp } from './line-up.js';
import {
  append,
  appendChild,
  appendFrom,
  EMPTY,
  ENTRY,
  FIRST,
  flatten,
  hashAt,
  openBranch,
  openBucket,
  trimmed,
} from './node.js';
import { Divider, isOverfull, settle } from './reshape.js';
import type { Trie } from './trie.js';

class Merge<K, V> {
  readonly edit = new Edit();

  constructor(
    private readonly trie: Trie<K>,
    private readonly rules: MergeRules<K, V>,
  ) {}

  /** Merges two nodes of one place. It gives `ours` if unchanged, and may overfill a bucket. */
  nodes(ours: TreeNode<K, V>, theirs: TreeNode<K, V>, shift: number): TreeNode<K, V> {
    const { keepsOurs, keepsTheirs, keepsCommon, skipsShared } = this.rules;
    if (sizeOf(ours) === 0) return keepsTheirs && sizeOf(theirs) > 0 ? theirs : ours;
    if (sizeOf(theirs) === 0) return keepsOurs ? ours : EMPTY;
    if (ours === theirs && skipsShared) return keepsCommon ? ours : EMPTY;
    return isLeaf(ours) && isLeaf(theirs)
      ? this.buckets(ours, theirs)
      : this.branches(ours, theirs, shift);
  }

  /** Either node may be a bucket instead. */
  private branches(ours: TreeNode<K, V>, theirs: TreeNode<K, V>, shift: number): TreeNode<K, V> {
    const { trie, edit } = this;
    const divider = new Divider(trie, shift, edit);
    const result: TreeNode<K, V> = openBranch(edit);
    let isChanged = false;
    for (const run of lineUp({ ours, theirs, from: 0, to: trie.capacity }, divider)) {
      const child = this.nodes(run.ours, run.theirs, nextShift(shift, trie.bits));
      if (this.rules.stopsEarly && sizeOf(child) > 0) return ours;
      isChanged ||= child !== run.ours;
      if (isOverfull(child, trie)) divider.deal(result, child, run.from, run.to);
      else appendChild(result, child, run.from);
    }
    if (!isChanged) return ours;
    return sizeOf(result) * 2 > trie.capacity ? trimmed(result) : flatten(result, edit);
  }

  private buckets(ours: TreeNode<K, V>, theirs: TreeNode<K, V>): TreeNode<K, V> {
    const { keepsOurs, keepsTheirs, keepsCommon, combine } = this.rules;
    const result: TreeNode<K, V> = openBucket(this.edit);
    // Colliding keys come in any order, so this marks each of their entries that is already merged.
    const matched: boolean[] = [];
    let next = FIRST;
    let isChanged = false as boolean;

    const passTheirsBelow = (hash: number): void => {
      for (; next < theirs.length && hashAt(theirs, next) < hash; next += ENTRY) {
        if (!keepsTheirs || matched[(next - FIRST) / ENTRY]) continue;
        appendFrom(result, theirs, next);
        isChanged = true;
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
      if (!isKept || !Object.is(value, valueAt(ours, at))) isChanged = true;
    }
    passTheirsBelow(Infinity);
    return isChanged ? trimmed(result) : ours;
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
