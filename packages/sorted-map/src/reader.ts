import { isLeaf, sizeOf, type TreeNode } from '@relmap/immutable-core';
import { nthChild, nthKey, nthValue, widthOf } from './node.js';

/**
 * Reads a tree in key order, and opens a node only when asked to. So a node that two trees share
 * can come up in both readers at once, even from different depths, and be passed over whole.
 */
export class Reader<K, V> {
  /** The node with the least keys that are left. */
  node: TreeNode<K, V>;
  /** How many entries of that node have been read, if it is a leaf. */
  index = 0;
  isDone: boolean;
  private readonly waiting: TreeNode<K, V>[] = [];

  constructor(root: TreeNode<K, V>) {
    this.node = root;
    this.isDone = sizeOf(root) === 0;
  }

  /** The least key that is left. */
  get key(): K {
    return nthKey(this.node, this.index);
  }

  /** The value of that key, if `node` is a leaf. */
  get value(): V {
    return nthValue(this.node, this.index);
  }

  /** Passes over what is left of `node`. */
  skipNode(): void {
    const next = this.waiting.pop();
    if (next) this.node = next;
    this.isDone = !next;
    this.index = 0;
  }

  skipEntry(): void {
    if (++this.index === sizeOf(this.node)) this.skipNode();
  }

  /** Replaces `node` with its children, and returns `true`, unless it is a leaf. */
  open(): boolean {
    const { node } = this;
    if (isLeaf(node)) return false;
    for (let index = widthOf(node) - 1; index > 0; index--)
      this.waiting.push(nthChild(node, index));
    this.node = nthChild(node, 0);
    return true;
  }
}
