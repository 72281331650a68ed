import { normalizeKey } from '@relmap/core';
import { ABSENT, badKey, Edit, type Difference, type Tree } from '@relmap/immutable-core';
import { isBalanced, rebalance, settleRoot, slice } from './balance.js';
import type { Comp } from './comp.js';
import { diffTrees } from './diff.js';
import { branch, inserted, leaf, removed, withItem, type Node } from './node.js';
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
      const at = search(this.comp, node.keys, key);
      if (at < 0) return ABSENT;
      if (node.isLeaf) return this.order(key, node.keys[at]) === 0 ? node.items[at] : ABSENT;
      node = node.items[at] as Node;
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

  iterate<T>(
    root: Node,
    pick: (key: unknown, value: unknown) => T,
    reversed = false,
  ): () => IteratorResult<T> {
    return iterate(root, pick, reversed);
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
      const at = search(this.comp, node.keys, key);
      if (at < 0) return below;
      if (node.isLeaf) {
        const order = this.order(key, node.keys[at]);
        return Number.isNaN(order) ? NaN : below + at + (order > 0 || inclusive ? 1 : 0);
      }
      for (let index = 0; index < at; index++) below += (node.items[index] as Node).size;
      node = node.items[at] as Node;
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
    const at = search(this.comp, node.keys, key);
    if (!node.isLeaf) {
      const slot = Math.max(at, 0);
      return this.withChild(
        node,
        slot,
        this.setIn(node.items[slot] as Node, key, value, edit),
        edit,
      );
    }
    const order = at < 0 ? -1 : this.order(key, node.keys[at]);
    if (Number.isNaN(order)) throw badKey('SortedMap', 'order', key);
    if (!edit.approve(order === 0 ? node.items[at] : ABSENT, value)) return node;
    return order === 0
      ? withItem(node, at, value, edit)
      : leaf(inserted(node.keys, at + 1, key), inserted(node.items, at + 1, value), edit);
  }

  private removeIn(node: Node, key: unknown, edit: Edit): Node {
    const at = search(this.comp, node.keys, key);
    if (at < 0) return node;
    if (!node.isLeaf)
      return this.withChild(node, at, this.removeIn(node.items[at] as Node, key, edit), edit);
    return this.order(key, node.keys[at]) === 0 && edit.approve(node.items[at], ABSENT)
      ? leaf(removed(node.keys, at), removed(node.items, at), edit)
      : node;
  }

  private withChild(node: Node, at: number, child: Node, edit: Edit): Node {
    if (!edit.changed) return node;
    node = withItem(node, at, child, edit);
    if (!isBalanced(child, this.max)) {
      return branch(rebalance(node.items as Node[], at, this.max, edit), edit);
    }
    if (child.keys[0] !== node.keys[at]) {
      const keys = node.keys.slice();
      keys[at] = child.keys[0];
      node.keys = keys;
    }
    return node;
  }
}
