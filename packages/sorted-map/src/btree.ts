import { normalizeKey } from '@relmap/core';
import {
  ABSENT,
  badKey,
  Edit,
  HEADER,
  withGap,
  withSlot,
  type Difference,
  type Part,
  type Tree,
} from '@relmap/immutable-core';
import { isBalanced, rebalance, settleRoot, slice } from './balance.js';
import type { Comp } from './comp.js';
import { diffTrees } from './diff.js';
import { childAt, isLeaf, LEAF, sizeBefore, type Node } from './node.js';
import { search } from './search.js';
import { iterate, mapValues } from './walk.js';

/** The operations on a counted B+ tree whose nodes hold up to `max` items. */
export class BTree implements Tree<Node> {
  constructor(
    private readonly comp: Comp<unknown>,
    private readonly max: number,
  ) {}

  get(node: Node, key: unknown): unknown {
    key = normalizeKey(key);
    if (!this.comp.isComparable(key)) return ABSENT;
    for (;;) {
      const at = search(this.comp, node, key);
      if (at < HEADER) return ABSENT;
      if (isLeaf(node)) return this.order(key, node[at]) === 0 ? node[at + 1] : ABSENT;
      node = childAt(node, at);
    }
  }

  set(root: Node, key: unknown, value: unknown, edit: Edit): Node {
    key = normalizeKey(key);
    if (!this.comp.isComparable(key)) throw badKey('SortedMap', 'order', key);
    return settleRoot(this.setIn(root, key, value, edit), this.max, edit);
  }

  remove(root: Node, key: unknown, edit: Edit): Node {
    key = normalizeKey(key);
    if (!this.comp.isComparable(key)) return root;
    return settleRoot(this.removeIn(root, key, edit), this.max, edit);
  }

  mapValues(root: Node, convert: (value: unknown, key: unknown) => unknown): Node {
    return mapValues(root, convert, new Edit({}));
  }

  iterate(root: Node, part: Part, reversed = false): () => IteratorResult<unknown> {
    return iterate(root, part, reversed);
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
      const at = search(this.comp, node, key);
      if (at < HEADER) return below;
      below += sizeBefore(node, at);
      if (isLeaf(node)) {
        const order = this.order(key, node[at]);
        return Number.isNaN(order) ? NaN : below + (order > 0 || inclusive ? 1 : 0);
      }
      node = childAt(node, at);
    }
  }

  /** NaN if the comparator gives no usable answer: taking that for 0 would merge distinct keys. */
  private order(a: unknown, b: unknown): number {
    // `(a, b) => a - b` gives NaN for Infinity against itself.
    if (a === b || Object.is(a, b)) return 0;
    const order = this.comp.compare(a, b);
    return typeof order === 'number' ? order : NaN;
  }

  private setIn(node: Node, key: unknown, value: unknown, edit: Edit): Node {
    let at = search(this.comp, node, key);
    if (!isLeaf(node)) {
      at = Math.max(at, HEADER);
      return this.withChild(node, at, this.setIn(childAt(node, at), key, value, edit), edit);
    }
    const order = at < HEADER ? -1 : this.order(key, node[at]);
    if (Number.isNaN(order)) throw badKey('SortedMap', 'order', key);
    if (!edit.approve(order === 0 ? node[at + 1] : ABSENT, value)) return node;
    if (order === 0) return withSlot(node, at + 1, value, edit);
    at += LEAF;
    node = withGap(node, at, 0, LEAF, edit);
    node[0]++;
    node[at] = key;
    node[at + 1] = value;
    return node;
  }

  private removeIn(node: Node, key: unknown, edit: Edit): Node {
    const at = search(this.comp, node, key);
    if (at < HEADER) return node;
    if (!isLeaf(node))
      return this.withChild(node, at, this.removeIn(childAt(node, at), key, edit), edit);
    if (this.order(key, node[at]) !== 0 || !edit.approve(node[at + 1], ABSENT)) return node;
    node = withGap(node, at, LEAF, 0, edit);
    node[0]--;
    return node;
  }

  private withChild(node: Node, at: number, child: Node, edit: Edit): Node {
    if (!edit.changed) return node;
    node = withSlot(node, at + 1, child, edit);
    node[0] += edit.growth;
    const isSound = isBalanced(child, this.max) && child[HEADER] === node[at];
    return isSound ? node : rebalance(node, at, this.max, edit);
  }
}
