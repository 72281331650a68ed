import { normalizeKey } from '@relmap/core';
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
import { isBalanced, rebalance, settleRoot, slice } from './balance.js';
import type { Comp } from './comp.js';
import { diffTrees } from './diff.js';
import { childAt, isLeaf, keyAt, placeOf, sizeBefore, type Node } from './node.js';
import { canScan, prefixOf, scanLeaf, search } from './search.js';

/** The operations on a counted B+ tree whose nodes hold up to `max` items. */
export class BTree extends FlatTree<Node> implements Tree<Node> {
  constructor(
    private readonly comp: Comp<unknown>,
    private readonly max: number,
  ) {
    super(2);
  }

  get(node: Node, key: unknown): unknown {
    key = normalizeKey(key);
    if (!this.comp.isComparable(key)) return ABSENT;
    const prefix = prefixOf(key);
    for (;;) {
      if (isLeaf(node) && canScan(this.comp, node, key)) return scanLeaf(node, key);
      const index = search(this.comp, node, key, prefix);
      if (index < 0) return ABSENT;
      const at = placeOf(index);
      if (isLeaf(node)) return this.order(key, node[at]) === 0 ? node[at + 1] : ABSENT;
      node = childAt(node, index);
    }
  }

  set(root: Node, key: unknown, value: unknown, edit: Edit): Node {
    key = normalizeKey(key);
    if (!this.comp.isComparable(key)) throw badKey('SortedMap', 'order', key);
    return settleRoot(this.setIn(root, key, prefixOf(key), value, edit), this.max, edit);
  }

  remove(root: Node, key: unknown, edit: Edit): Node {
    key = normalizeKey(key);
    if (!this.comp.isComparable(key)) return root;
    return settleRoot(this.removeIn(root, key, prefixOf(key), edit), this.max, edit);
  }

  diff(before: Node, after: Node): Iterable<Difference> {
    return diffTrees(before, after, (a, b) => this.order(a, b));
  }

  slice(root: Node, from: number, to: number): Node {
    return slice(root, from, to, this.max);
  }

  /** How many keys are below `key`, counting `key` too if `inclusive`. NaN if it has no place. */
  rank(node: Node, key: unknown, inclusive: boolean): number {
    key = normalizeKey(key);
    if (!this.comp.isComparable(key)) return NaN;
    for (let below = 0; ;) {
      const index = search(this.comp, node, key, prefixOf(key));
      if (index < 0) return below;
      below += sizeBefore(node, index);
      if (isLeaf(node)) {
        const order = this.order(key, keyAt(node, index));
        return Number.isNaN(order) ? NaN : below + (order > 0 || inclusive ? 1 : 0);
      }
      node = childAt(node, index);
    }
  }

  /** NaN if the comparator gives no usable answer: taking that for 0 would merge distinct keys. */
  private order(a: unknown, b: unknown): number {
    // `(a, b) => a - b` gives NaN for Infinity against itself.
    if (a === b || Object.is(a, b)) return 0;
    const order = this.comp.compare(a, b);
    return typeof order === 'number' ? order : NaN;
  }

  private setIn(node: Node, key: unknown, prefix: number, value: unknown, edit: Edit): Node {
    let index = search(this.comp, node, key, prefix);
    if (!isLeaf(node)) {
      index = Math.max(index, 0);
      return this.withChild(
        node,
        index,
        this.setIn(childAt(node, index), key, prefix, value, edit),
        edit,
      );
    }
    const at = placeOf(index);
    const order = index < 0 ? -1 : this.order(key, node[at]);
    if (Number.isNaN(order)) throw badKey('SortedMap', 'order', key);
    if (!edit.approve(order === 0 ? node[at + 1] : ABSENT, value)) return node;
    if (order === 0) return withSlot(node, at + 1, value, edit);
    node = withItems(node, at + 2, 0, edit, key, value);
    node[0]++;
    return node;
  }

  private removeIn(node: Node, key: unknown, prefix: number, edit: Edit): Node {
    const index = search(this.comp, node, key, prefix);
    if (index < 0) return node;
    if (!isLeaf(node)) {
      return this.withChild(
        node,
        index,
        this.removeIn(childAt(node, index), key, prefix, edit),
        edit,
      );
    }
    const at = placeOf(index);
    if (this.order(key, node[at]) !== 0 || !edit.approve(node[at + 1], ABSENT)) return node;
    node = withItems(node, at, 2, edit);
    node[0]--;
    return node;
  }

  private withChild(node: Node, index: number, child: Node, edit: Edit): Node {
    if (!edit.changed) return node;
    node = withSlot(node, HEADER + index, child, edit);
    node[0] += edit.growth;
    const isSound = isBalanced(child, this.max) && keyAt(child, 0) === keyAt(node, index);
    return isSound ? node : rebalance(node, index, this.max, edit);
  }
}
