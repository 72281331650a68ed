import { ABSENT, HEADER, isAbsent, type Difference } from '@relmap/immutable-core';
import { childIndex, ENTRY, hashAt, isBucket, type Node } from './node.js';
import type { Trie } from './trie.js';

type Entries = Generator<[key: unknown, value: unknown, hash: number], undefined>;

/** Each entry of `node` that is not in a node shared with `other`, which is in the same place. */
function* unshared(node: Node, other: Node): Entries {
  if (node === other) return;
  if (isBucket(node)) {
    for (let at = HEADER; at < node.length; at += ENTRY) {
      yield [node[at], node[at + 1], hashAt(node, at)];
    }
  }
  for (let at = HEADER, starts = node[1]; starts !== 0; at++, starts &= starts - 1) {
    const slot = 31 - Math.clz32(starts & -starts);
    const opposite = isBucket(other) ? other : other[childIndex(other, slot)];
    yield* unshared(node[at] as Node, opposite as Node);
  }
}

/**
 * Merges what two tries do not share, in the order of the hashes. Most keys meet themselves on the
 * way; any other is looked up in the opposite trie.
 */
export function* diffTries(trie: Trie, before: Node, after: Node): Generator<Difference> {
  const [ours, theirs] = [unshared(before, after), unshared(after, before)];
  let [was, now] = [ours.next().value, theirs.next().value];
  for (;;) {
    if (was && now && was[0] === now[0]) {
      yield [was[0], was[1], now[1]];
      [was, now] = [ours.next().value, theirs.next().value];
    } else if (was && !(now && now[2] < was[2])) {
      yield [was[0], was[1], trie.getHashed(after, was[0], was[2])];
      was = ours.next().value;
    } else if (now) {
      if (isAbsent(trie.getHashed(before, now[0], now[2]))) yield [now[0], ABSENT, now[1]];
      now = theirs.next().value;
    } else {
      return;
    }
  }
}
