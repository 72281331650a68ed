// A node of the trie is one flat array, of exactly the length that it needs:
//
//   bucket   [ size, 0,      owner, key, value, hash, key, value, hash, … ]
//   branch   [ size, starts, owner, child, child, … ]
//
// A bucket is a leaf, and keeps its entries in the order of their hashes. In a branch, the next few
// bits of the hash choose one of up to 32 slots. A bucket serves a run of slots and a branch
// exactly one, and the bitmap `starts` marks the first slot of each child:
//
//   slot     0 1 2 3 4 5 6 7
//   starts   1 0 0 0 1 1 1 0
//   child    0 0 0 0 1 2 3 3
//
// Sharing slots keeps the buckets well filled. A node for each slot would hold two or three
// entries, and a lookup would spend its time fetching those many small nodes from memory.
//
// `at` is where an entry or a child is in its node, and `index` counts entries.
import {
  childAt,
  grown,
  HEADER,
  keyAt,
  sizeOf,
  valueAt,
  withItems,
  type Edit,
  type FlatNode,
  type TreeNode,
} from '@relmap/immutable-core';

/** Where the first entry or child is. V8 inlines a local constant, but not an imported one. */
export const FIRST = HEADER;

/** The distance from one entry to the next. */
export const ENTRY = 3;

type Node = FlatNode<unknown>;

export const EMPTY: Node = [0, 0, {}];

/**
 * A bucket for the caller to {@link append} to. It is a copy, since after one large load V8 would
 * allocate every array of a literal among the long-lived objects.
 */
export function openBucket(edit: Edit): Node {
  const bucket = EMPTY.slice() as Node;
  bucket[2] = edit.owner;
  return bucket;
}

export const placeOf = (index: number): number => FIRST + index * ENTRY;
export const hashAt = (bucket: Node, at: number): number => bucket[at + 2] as number;

export function append<K, V>(bucket: TreeNode<K, V>, key: K, value: V, hash: number): void {
  grown(bucket, 1).push(key, value, hash);
}

export function appendFrom<K, V>(bucket: TreeNode<K, V>, source: TreeNode<K, V>, at: number): void {
  append(bucket, keyAt(source, at), valueAt(source, at), hashAt(source, at));
}

/** Overwrites an entry of a bucket that no map can see yet. */
export function copyEntry(source: Node, from: number, bucket: Node, to: number): void {
  bucket[to] = source[from];
  bucket[to + 1] = source[from + 1];
  bucket[to + 2] = source[from + 2];
}

/** A copy of a node that was appended to, without the spare capacity that appending leaves. */
export const trimmed = (node: Node): Node => node.slice() as Node;

/** A new bucket of the entries from index `low` up to `high`, with no spare capacity. */
export function sliceBucket(bucket: Node, low: number, high: number, edit: Edit): Node {
  // The slice starts three places before the first entry, and the header overwrites those places.
  const part = bucket.slice(low * ENTRY, placeOf(high)) as Node;
  part[0] = high - low;
  part[1] = 0;
  part[2] = edit.owner;
  return part;
}

export function withEntry<K, V>(
  bucket: TreeNode<K, V>,
  at: number,
  key: K,
  value: V,
  hash: number,
  edit: Edit,
): TreeNode<K, V> {
  return grown(withItems(bucket, at, 0, edit, key, value, hash), 1);
}

export function withoutEntry(bucket: Node, at: number, edit: Edit): Node {
  return grown(withItems(bucket, at, ENTRY, edit), -1);
}

/** One bucket for all the entries of a branch whose children are all buckets. */
export function flatten(branch: Node, edit: Edit): Node {
  const entries = (branch.slice(FIRST) as Node[]).map((bucket) => bucket.slice(FIRST));
  return grown(openBucket(edit), sizeOf(branch)).concat(...entries) as Node;
}

/** A branch to {@link appendChild} to. Until it has a child, it looks like a bucket. */
export const openBranch = openBucket;

export function appendChild(branch: Node, child: Node, firstSlot: number): void {
  grown(branch, sizeOf(child)).push(child);
  branch[1] = startsOf(branch) | (1 << firstSlot);
}

/** The branch with the children of `parts` in place of the one at `at`. */
export function withParts(branch: Node, at: number, parts: Node, edit: Edit): Node {
  const copy = withItems(branch, at, 1, edit, ...parts.slice(FIRST));
  copy[1] = startsOf(branch) | startsOf(parts);
  return copy;
}

const startsOf = (branch: Node): number => branch[1] as number;

export const startsChild = (branch: Node, slot: number): boolean =>
  (startsOf(branch) & (1 << slot)) !== 0;

function countBits(bits: number): number {
  bits -= (bits >>> 1) & 0x55555555;
  bits = (bits & 0x33333333) + ((bits >>> 2) & 0x33333333);
  return Math.imul((bits + (bits >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}

/** Where the child that serves `slot` is. */
export function placeOfSlot(branch: Node, slot: number): number {
  return FIRST - 1 + countBits(startsOf(branch) << (31 - slot));
}

export function childFor<K, V>(branch: TreeNode<K, V>, slot: number): TreeNode<K, V> {
  return childAt(branch, placeOfSlot(branch, slot));
}
