import { normalizeKey } from '@relmap/core';
import { defaultHasher, type Eq, type Hasher } from '@relmap/hasher';
import {
  ABSENT,
  badKey,
  childAt,
  Edit,
  entryAt,
  grown,
  isLeaf,
  keyAt,
  MapTree,
  sizeOf,
  valueAt,
  withSlot,
  withValue,
  type KeyDifference,
  type Token,
  type TreeNode,
} from '@relmap/immutable-core';
import { diffTries } from './diff.js';
import { firstHash, HASH_BITS, nextShift, slotFor } from './hashes.js';
import { loadTrie } from './load.js';
import {
  childFor,
  ENTRY,
  FIRST,
  flatten,
  hashAt,
  openBucket,
  placeOfSlot,
  withEntry,
  withoutEntry,
} from './node.js';
import { Divider, isOverfull, settle, type Shape } from './reshape.js';

/** Up to this many entries, looking at each takes less time than hashing a string. */
const TINY = 8;

/** Where this very string is in a tiny trie, or -1. On a miss, a key that is equal may be there. */
function scanTiny<K, V>(root: TreeNode<K, V>, key: unknown): number {
  if (typeof key !== 'string' || sizeOf(root) > TINY || !isLeaf(root)) return -1;
  for (let at = FIRST; at < root.length; at += ENTRY) if (keyAt(root, at) === key) return at;
  return -1;
}

/** The operations on a hash trie. Every branch holds more entries than would half fill a bucket. */
export class Trie<K> extends MapTree<K> implements Shape {
  readonly capacity: number;
  readonly lastShift: number;

  constructor(
    private readonly typeTag: string,
    private readonly hasher: Hasher<K>,
    private readonly eq: Eq<K>,
    readonly bits: number,
  ) {
    super(ENTRY);
    this.capacity = 1 << bits;
    // The second hash agrees only with the default equality, so a user's `eq` does without it.
    this.lastShift = eq === defaultHasher().eq ? 2 * HASH_BITS : HASH_BITS;
  }

  get<V>(root: TreeNode<K, V>, wanted: unknown): V | Token {
    const at = scanTiny(root, wanted);
    if (at >= 0) return valueAt(root, at);
    const key = normalizeKey(wanted);
    return this.accepts(key) ? this.getHashed(root, key, this.hashOf(key)) : ABSENT;
  }

  set<V>(root: TreeNode<K, V>, key: K, value: V, edit: Edit): TreeNode<K, V> {
    const at = scanTiny(root, key);
    if (at >= 0)
      return edit.approve(valueAt(root, at), value) ? withValue(root, at, value, edit) : root;
    key = normalizeKey(key);
    if (!this.accepts(key)) throw badKey(this.typeTag, 'hash', key);
    return this.setHashed(root, key, this.hashOf(key), value, edit);
  }

  remove<V>(root: TreeNode<K, V>, wanted: unknown, edit: Edit): TreeNode<K, V> {
    const key = normalizeKey(wanted);
    return this.accepts(key) ? this.removeIn(root, 0, key, this.hashOf(key), edit) : root;
  }

  load<V>(entries: readonly (readonly [K, V])[]): TreeNode<K, V> | undefined {
    const edit = new Edit({});
    const doubtful: TreeNode<K, V> = openBucket(edit);
    const hashOf = (key: K): number | undefined =>
      this.accepts(key) ? this.hashOf(key) : undefined;
    let root = loadTrie(entries, hashOf, doubtful, this, edit);
    for (let at = FIRST; root && at < doubtful.length; at += ENTRY) {
      const [key, value] = entryAt(doubtful, at);
      root = this.setHashed(root, key, hashAt(doubtful, at), value, new Edit(edit.owner));
    }
    return root;
  }

  diff<V>(before: TreeNode<K, V>, after: TreeNode<K, V>): Iterable<KeyDifference<K, V>> {
    return diffTries(before, after, (root, key, hash) => this.getHashed(root, key, hash));
  }

  /** Where `key` is in the bucket. If it is absent, the place where it belongs, negated. */
  search<V>(bucket: TreeNode<K, V>, key: K, hash: number, at = FIRST): number {
    // The scan skips five entries at a time, and then goes on one by one.
    while (at + 4 * ENTRY < bucket.length && hashAt(bucket, at + 4 * ENTRY) < hash) at += 5 * ENTRY;
    while (at < bucket.length && hashAt(bucket, at) < hash) at += ENTRY;
    for (; at < bucket.length && hashAt(bucket, at) === hash; at += ENTRY) {
      if (keyAt(bucket, at) === key || this.eq(keyAt(bucket, at), key)) return at;
    }
    return -at;
  }

  private accepts(key: unknown): key is K {
    return this.hasher.isValid(key);
  }

  private hashOf(key: K): number {
    return firstHash(this.hasher.hash(key));
  }

  private getHashed<V>(node: TreeNode<K, V>, key: K, hash: number): V | Token {
    for (let shift = 0; !isLeaf(node); shift = nextShift(shift, this.bits)) {
      node = childFor(node, slotFor(key, hash, shift, this.bits));
    }
    const at = this.search(node, key, hash);
    return at < 0 ? ABSENT : valueAt(node, at);
  }

  private setHashed<V>(
    root: TreeNode<K, V>,
    key: K,
    hash: number,
    value: V,
    edit: Edit,
  ): TreeNode<K, V> {
    return settle(this.setIn(root, 0, key, hash, value, edit), 0, this, edit);
  }

  private setIn<V>(
    node: TreeNode<K, V>,
    shift: number,
    key: K,
    hash: number,
    value: V,
    edit: Edit,
  ): TreeNode<K, V> {
    if (isLeaf(node)) {
      const at = this.search(node, key, hash);
      if (!edit.approve(at < 0 ? ABSENT : valueAt(node, at), value)) return node;
      return at < 0
        ? withEntry(node, -at, key, value, hash, edit)
        : withValue(node, at, value, edit);
    }
    const slot = slotFor(key, hash, shift, this.bits);
    const at = placeOfSlot(node, slot);
    const child = this.setIn(
      childAt(node, at),
      nextShift(shift, this.bits),
      key,
      hash,
      value,
      edit,
    );
    if (!edit.changed) return node;
    // A split may hash keys, and so throw. Therefore it copies nodes, and runs before any write.
    const parent =
      edit.growth > 0 && isOverfull(child, this)
        ? new Divider(this, shift, edit).splitChild(node, slot, child)
        : withSlot(node, at, child, edit);
    return grown(parent, edit.growth);
  }

  private removeIn<V>(
    node: TreeNode<K, V>,
    shift: number,
    key: K,
    hash: number,
    edit: Edit,
  ): TreeNode<K, V> {
    if (isLeaf(node)) {
      const at = this.search(node, key, hash);
      return at >= 0 && edit.approve(valueAt(node, at), ABSENT)
        ? withoutEntry(node, at, edit)
        : node;
    }
    const at = placeOfSlot(node, slotFor(key, hash, shift, this.bits));
    const child = this.removeIn(childAt(node, at), nextShift(shift, this.bits), key, hash, edit);
    if (!edit.changed) return node;
    node = grown(withSlot(node, at, child, edit), -1);
    return sizeOf(node) * 2 > this.capacity ? node : flatten(node, edit);
  }
}
