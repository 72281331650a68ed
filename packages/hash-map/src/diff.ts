import {
  ABSENT,
  isAbsent,
  isLeaf,
  keyAt,
  valueAt,
  type KeyDifference,
  type Token,
  type TreeNode,
} from '@relmap/immutable-core';
import { childFor, ENTRY, FIRST, hashAt, startsChild } from './node.js';

type Entries<K, V> = Generator<{ key: K; value: V; hash: number }, undefined>;

/** Each entry of `node` that is not in a node shared with `other`, which is in the same place. */
function* unshared<K, V>(node: TreeNode<K, V>, other: TreeNode<K, V>): Entries<K, V> {
  if (node === other) return;
  if (isLeaf(node)) {
    for (let at = FIRST; at < node.length; at += ENTRY) {
      yield { key: keyAt(node, at), value: valueAt(node, at), hash: hashAt(node, at) };
    }
    return;
  }
  for (let slot = 0; slot < 32; slot++) {
    if (!startsChild(node, slot)) continue;
    yield* unshared(childFor(node, slot), isLeaf(other) ? other : childFor(other, slot));
  }
}

/**
 * Merges what two tries do not share, in the order of the hashes. Most keys meet themselves on the
 * way; any other is looked up in the opposite trie.
 */
export function* diffTries<K, V>(
  before: TreeNode<K, V>,
  after: TreeNode<K, V>,
  lookUp: (root: TreeNode<K, V>, key: K, hash: number) => V | Token,
): Generator<KeyDifference<K, V>> {
  const [ours, theirs] = [unshared(before, after), unshared(after, before)];
  let [was, now] = [ours.next().value, theirs.next().value];
  for (;;) {
    if (was && now && was.key === now.key) {
      yield [was.key, was.value, now.value];
      [was, now] = [ours.next().value, theirs.next().value];
    } else if (was && !(now && now.hash < was.hash)) {
      yield [was.key, was.value, lookUp(after, was.key, was.hash)];
      was = ours.next().value;
    } else if (now) {
      if (isAbsent(lookUp(before, now.key, now.hash))) yield [now.key, ABSENT, now.value];
      now = theirs.next().value;
    } else {
      return;
    }
  }
}
