import { normalizeKey } from '@relmap/core';
import { defaultHasher, type Eq, type Hasher } from '@relmap/hasher';
import {
  ABSENT,
  badKey,
  Edit,
  HEADER,
  withSlot,
  type Difference,
  type Part,
  type Tree,
} from '@relmap/immutable-core';
import { diffNodes } from './diff.js';
import {
  childIndex,
  childToEntry,
  entryIndex,
  entryToChild,
  HASH_BITS,
  isLoneEntry,
  withEntry,
  withoutEntry,
  type Node,
} from './node.js';
import { secondHash } from './second-hash.js';
import { iterate, mapValues } from './walk.js';

/**
 * The operations on a hash trie. Below the root, every node holds at least two entries in all.
 *
 * `shift` counts the hash bits that the levels above have used. Bits 0 to 31 come from the context's
 * hasher, and bits 32 to 63 from `secondHash`. Keys that share all of them share a list.
 */
export class Trie implements Tree<Node> {
  private readonly mask: number;
  private readonly listShift: number;

  constructor(
    private readonly hasher: Hasher<unknown>,
    private readonly eq: Eq<unknown>,
    readonly bits: number,
  ) {
    this.mask = (1 << bits) - 1;
    // Only the default equality is known to agree with `secondHash`.
    this.listShift = eq === defaultHasher().eq ? 2 * HASH_BITS : HASH_BITS;
  }

  get(node: Node, key: unknown): unknown {
    key = normalizeKey(key);
    if (!this.hasher.isValid(key)) return ABSENT;
    const hash = this.hasher.hash(key) | 0;
    for (let shift = 0; ; shift += this.bits) {
      const bit = this.bitFor(key, hash, shift);
      if (node[1] & bit) {
        node = node[childIndex(node, bit)] as Node;
      } else {
        const at = this.indexOf(node, bit, key);
        return at < 0 ? ABSENT : node[at + 1];
      }
    }
  }

  set(root: Node, key: unknown, value: unknown, edit: Edit): Node {
    key = normalizeKey(key);
    return this.setIn(root, 0, key, this.hashToStore(key), value, edit);
  }

  remove(root: Node, key: unknown, edit: Edit): Node {
    key = normalizeKey(key);
    if (!this.hasher.isValid(key)) return root;
    return this.removeIn(root, 0, key, this.hasher.hash(key) | 0, edit);
  }

  mapValues(root: Node, convert: (value: unknown, key: unknown) => unknown): Node {
    return mapValues(root, convert, new Edit({}));
  }

  iterate(root: Node, part: Part): () => IteratorResult<unknown> {
    return iterate(root, part);
  }

  diff(before: Node, after: Node): Iterable<Difference> {
    return diffNodes(before, after, this.eq);
  }

  /** The hash of `key`, or an error if the hasher refuses it. */
  hashToStore(key: unknown): number {
    if (!this.hasher.isValid(key)) throw badKey('HashMap', 'hash', key);
    return this.hasher.hash(key) | 0;
  }

  /** The bit of the slot for `key` at this level, or 0 in a list. */
  private bitFor(key: unknown, hash: number, shift: number): number {
    if (shift >= HASH_BITS) {
      if (shift >= this.listShift) return 0;
      hash = secondHash(key);
    }
    return 1 << ((hash >>> shift) & this.mask);
  }

  /** Where `key` is among the node's own entries, or -1. */
  private indexOf(node: Node, bit: number, key: unknown): number {
    if (bit === 0) return this.indexInList(node, key);
    if (!(node[0] & bit)) return -1;
    const at = entryIndex(node, bit);
    return node[at] === key || this.eq(node[at], key) ? at : -1;
  }

  private indexInList(list: Node, key: unknown): number {
    for (let at = HEADER; at < list.length; at += 2) {
      if (list[at] === key || this.eq(list[at], key)) return at;
    }
    return -1;
  }

  setIn(node: Node, shift: number, key: unknown, hash: number, value: unknown, edit: Edit): Node {
    const bit = this.bitFor(key, hash, shift);
    if (node[1] & bit) {
      const at = childIndex(node, bit);
      const child = this.setIn(node[at] as Node, shift + this.bits, key, hash, value, edit);
      return child === node[at] ? node : withSlot(node, at, child, edit);
    }

    const found = this.indexOf(node, bit, key);
    if (found >= 0) {
      return edit.approve(node[found + 1], value) ? withSlot(node, found + 1, value, edit) : node;
    }
    const at = entryIndex(node, bit);
    if (!(node[0] & bit)) {
      return edit.approve(ABSENT, value) ? withEntry(node, bit, at, key, value, edit) : node;
    }
    // Another key has the slot: both move down.
    const otherHash = this.hasher.hash(node[at]) | 0;
    if (!edit.approve(ABSENT, value)) return node;
    const child = this.pair(
      shift + this.bits,
      key,
      hash,
      value,
      node[at],
      otherHash,
      node[at + 1],
      edit.owner,
    );
    return entryToChild(node, bit, child, edit);
  }

  private pair(
    shift: number,
    key: unknown,
    hash: number,
    value: unknown,
    otherKey: unknown,
    otherHash: number,
    otherValue: unknown,
    owner: object,
  ): Node {
    const bit = this.bitFor(key, hash, shift);
    const otherBit = this.bitFor(otherKey, otherHash, shift);
    if (bit === otherBit && bit !== 0) {
      const child = this.pair(
        shift + this.bits,
        key,
        hash,
        value,
        otherKey,
        otherHash,
        otherValue,
        owner,
      );
      return [0, bit, owner, child];
    }
    return bit >>> 0 < otherBit >>> 0
      ? [bit | otherBit, 0, owner, key, value, otherKey, otherValue]
      : [bit | otherBit, 0, owner, otherKey, otherValue, key, value];
  }

  private removeIn(node: Node, shift: number, key: unknown, hash: number, edit: Edit): Node {
    const bit = this.bitFor(key, hash, shift);
    if (node[1] & bit) {
      const at = childIndex(node, bit);
      const child = this.removeIn(node[at] as Node, shift + this.bits, key, hash, edit);
      if (child === node[at]) return node;
      return isLoneEntry(child)
        ? childToEntry(node, bit, child, edit)
        : withSlot(node, at, child, edit);
    }
    const at = this.indexOf(node, bit, key);
    return at >= 0 && edit.approve(node[at + 1], ABSENT) ? withoutEntry(node, bit, at, edit) : node;
  }
}
