import { normalizeKey } from '@relmap/core';
import { defaultHasher, type Eq, type Hasher } from '@relmap/hasher';
import {
  ABSENT,
  badKey,
  FlatTree,
  HEADER,
  withItems,
  withSlot,
  type Difference,
  type Edit,
  type Tree,
} from '@relmap/immutable-core';
import { diffTries } from './diff.js';
import { firstHash, HASH_BITS, nextShift, secondHash, slotFor } from './hashes.js';
import { childIndex, ENTRY, hashAt, isBucket, type Node } from './node.js';
import { flatten, settle, splitChild, type Shape } from './reshape.js';

/** The operations on a hash trie. Every branch holds more entries than would half fill a bucket. */
export class Trie extends FlatTree<Node> implements Tree<Node>, Shape {
  readonly capacity: number;
  readonly lastShift: number;

  constructor(
    private readonly hasher: Hasher<unknown>,
    private readonly eq: Eq<unknown>,
    readonly bits: number,
  ) {
    super(ENTRY);
    this.capacity = 1 << bits;
    // Only the default equality is known to agree with `secondHash`.
    this.lastShift = eq === defaultHasher().eq ? 2 * HASH_BITS : HASH_BITS;
  }

  get(root: Node, key: unknown): unknown {
    key = normalizeKey(key);
    if (!this.hasher.isValid(key)) return ABSENT;
    return this.getHashed(root, key, firstHash(this.hasher.hash(key)));
  }

  set(root: Node, key: unknown, value: unknown, edit: Edit): Node {
    key = normalizeKey(key);
    return this.setHashed(root, key, this.hashToStore(key), value, edit);
  }

  remove(root: Node, key: unknown, edit: Edit): Node {
    key = normalizeKey(key);
    if (!this.hasher.isValid(key)) return root;
    return this.removeIn(root, 0, key, firstHash(this.hasher.hash(key)), edit);
  }

  diff(before: Node, after: Node): Iterable<Difference> {
    return diffTries(this, before, after);
  }

  /** The first hash of `key`, or an error if the hasher refuses it. */
  hashToStore(key: unknown): number {
    if (!this.hasher.isValid(key)) throw badKey('HashMap', 'hash', key);
    return firstHash(this.hasher.hash(key));
  }

  getHashed(node: Node, key: unknown, hash: number): unknown {
    for (let shift = 0; !isBucket(node); shift = nextShift(shift, this.bits)) {
      node = node[childIndex(node, slotFor(key, hash, shift, this.bits))] as Node;
    }
    const at = this.search(node, key, hash);
    return at < 0 ? ABSENT : node[at + 1];
  }

  setHashed(root: Node, key: unknown, hash: number, value: unknown, edit: Edit): Node {
    root = this.setIn(root, 0, key, hash, value, edit);
    return isBucket(root) ? settle(root, 0, this, edit) : root;
  }

  /** Where `key` is in the bucket. If it is absent: minus the place after the entries of its hash. */
  private search(bucket: Node, key: unknown, hash: number): number {
    let at = HEADER;
    // Five entries at a time, and then one by one.
    while (at + 4 * ENTRY < bucket.length && hashAt(bucket, at + 4 * ENTRY) < hash) at += 5 * ENTRY;
    while (at < bucket.length && hashAt(bucket, at) < hash) at += ENTRY;
    for (; at < bucket.length && hashAt(bucket, at) === hash; at += ENTRY) {
      if (bucket[at] === key || this.eq(bucket[at], key)) return at;
    }
    return -at;
  }

  private setIn(
    node: Node,
    shift: number,
    key: unknown,
    hash: number,
    value: unknown,
    edit: Edit,
  ): Node {
    if (isBucket(node)) return this.setInBucket(node, key, hash, value, edit);
    const slot = slotFor(key, hash, shift, this.bits);
    const at = childIndex(node, slot);
    const child = this.setIn(node[at] as Node, nextShift(shift, this.bits), key, hash, value, edit);
    if (!edit.changed) return node;
    node = withSlot(node, at, child, edit);
    node[0] += edit.growth;
    return isBucket(child) && child[0] > this.capacity
      ? splitChild(node, slot, shift, this, edit)
      : node;
  }

  private setInBucket(bucket: Node, key: unknown, hash: number, value: unknown, edit: Edit): Node {
    let at = this.search(bucket, key, hash);
    if (!edit.approve(at < 0 ? ABSENT : bucket[at + 1], value)) return bucket;
    if (at >= 0) return withSlot(bucket, at + 1, value, edit);
    // Entries with one first hash go in the order of their second.
    for (at = -at; at > HEADER && hashAt(bucket, at - ENTRY) === hash; at -= ENTRY) {
      if (secondHash(bucket[at - ENTRY]) <= secondHash(key)) break;
    }
    bucket = withItems(bucket, at, 0, edit, key, value, hash);
    bucket[0]++;
    return bucket;
  }

  private removeIn(node: Node, shift: number, key: unknown, hash: number, edit: Edit): Node {
    if (isBucket(node)) {
      const at = this.search(node, key, hash);
      if (at < 0 || !edit.approve(node[at + 1], ABSENT)) return node;
      node = withItems(node, at, ENTRY, edit);
      node[0]--;
      return node;
    }
    const at = childIndex(node, slotFor(key, hash, shift, this.bits));
    const child = this.removeIn(node[at] as Node, nextShift(shift, this.bits), key, hash, edit);
    if (!edit.changed) return node;
    node = withSlot(node, at, child, edit);
    return --node[0] * 2 > this.capacity ? node : flatten(node, edit);
  }
}
