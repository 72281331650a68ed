import { normalizeKey } from '@relmap/core';
import {
  ABSENT,
  Edit,
  isLeaf,
  MapTree,
  withValue,
  type KeyDifference,
  type Token,
  type TreeNode,
} from '@relmap/immutable-core';
import {
  accepts,
  capabilitiesOf,
  compareBy,
  unordered,
  unorderedPair,
  type Capabilities,
  type Comp,
  type Cut,
} from '@relmap/order';
import { divide, rootOver, settleRoot, withRebalancedChild } from './balance.js';
import { diffTrees } from './diff.js';
import {
  createLeaf,
  EMPTY,
  ENTRY,
  indexOfKey,
  nthChild,
  nthKey,
  nthValue,
  placeOf,
  sizeBefore,
  widthOf,
  withEntry,
  withoutEntry,
} from './node.js';
import { hintFor, search, searchBy, type Hint } from './search.js';
import { areAscendingStrings, sortEntries } from './sort-entries.js';

/** The widest leaf to scan. A scan fetches strings in parallel, which a binary search cannot. */
const LONGEST_SCAN = 32;

/** `set` first scans a leaf this small. That is faster on average, though a miss still searches. */
const TINY = 8;

/** The operations on a counted B+ tree whose nodes hold up to `max` items. */
export class BTree<K> extends MapTree<K> {
  readonly supports: Capabilities;

  constructor(
    readonly typeTag: string,
    readonly comp: Comp<K>,
    readonly max: number,
  ) {
    super(ENTRY);
    this.supports = capabilitiesOf(comp);
  }

  get<V>(node: TreeNode<K, V>, wanted: unknown): V | Token {
    const key = normalizeKey(wanted);
    if (!this.accepts(key)) return ABSENT;
    const hint = hintFor(this, node, key);
    while (!isLeaf(node)) node = nthChild(node, Math.max(search(this, node, key, hint), 0));
    const index = this.find(node, key, hint);
    return index < 0 ? ABSENT : nthValue(node, index);
  }

  set<V>(root: TreeNode<K, V>, key: K, value: V, edit: Edit): TreeNode<K, V> {
    key = normalizeKey(key);
    if (!this.accepts(key)) throw unordered(this.typeTag, this.comp, key);
    return settleRoot(this.setIn(root, key, hintFor(this, root, key), value, edit), this.max, edit);
  }

  remove<V>(root: TreeNode<K, V>, wanted: unknown, edit: Edit): TreeNode<K, V> {
    const key = normalizeKey(wanted);
    if (!this.accepts(key)) return root;
    return settleRoot(this.removeIn(root, key, hintFor(this, root, key), edit), this.max, edit);
  }

  /** Sorts the entries, and builds the tree from its leaves up. */
  load<V>(entries: readonly (readonly [K, V])[]): TreeNode<K, V> | undefined {
    const { agreesWithOperators = false } = this.supports;
    const order = (a: K, b: K): number => this.order(normalizeKey(a), normalizeKey(b));
    const sorted =
      agreesWithOperators && areAscendingStrings(entries)
        ? entries
        : entries.every((entry) => this.accepts(entry[0])) &&
          sortEntries(entries, order, agreesWithOperators);
    if (!sorted) return undefined;
    const edit = new Edit();
    const leaves = divide(sorted.length, this.max, (from, to) =>
      createLeaf(sorted, from, to, edit),
    );
    return leaves.length > 0 ? rootOver(leaves, this.max, edit) : EMPTY;
  }

  diff<V>(before: TreeNode<K, V>, after: TreeNode<K, V>): Iterable<KeyDifference<K, V>> {
    return diffTrees(before, after, (a, b) => this.order(a, b));
  }

  /** How many keys are below `wanted`, counting it too if `inclusive`. NaN if it has no place. */
  rank<V>(node: TreeNode<K, V>, wanted: unknown, inclusive: boolean): number {
    const key = normalizeKey(wanted);
    if (!this.accepts(key)) return NaN;
    const hint = hintFor(this, node, key);
    for (let below = 0; ;) {
      const index = search(this, node, key, hint);
      if (index < 0) return below;
      below += sizeBefore(node, index);
      if (isLeaf(node)) {
        const order = this.orderAt(node, index, key, hint);
        return Number.isNaN(order) ? NaN : below + (order > 0 || inclusive ? 1 : 0);
      }
      node = nthChild(node, index);
    }
  }

  /** How many keys are below `cut`. */
  rankOfCut<V>(node: TreeNode<K, V>, cut: Cut<K>): number {
    const index = searchBy(node, cut.compare);
    if (index < 0) return 0;
    return (
      sizeBefore(node, index) + (isLeaf(node) ? 1 : this.rankOfCut(nthChild(node, index), cut))
    );
  }

  /** NaN if the comparator gives no usable answer. */
  order(a: K, b: K): number {
    if (this.supports.agreesWithOperators && typeof a === 'string' && typeof b === 'string') {
      // `<` is tested first, so that the ascending keys of sorted input take one comparison.
      return a < b ? -1 : a === b ? 0 : 1;
    }
    return compareBy(this.comp, a, b);
  }

  private orderAt<V>(leaf: TreeNode<K, V>, index: number, key: K, hint: Hint): number {
    const other = nthKey(leaf, index);
    return typeof hint === 'function' ? hint(other) : this.order(key, other);
  }

  private accepts(key: unknown): key is K {
    return accepts(this.comp, key);
  }

  /** The index of this very string in a short leaf, or -1. On a miss, an equal key may be there. */
  private scan<V>(leaf: TreeNode<K, V>, key: K, longest: number): number {
    return typeof key === 'string' && widthOf(leaf) <= longest ? indexOfKey(leaf, key) : -1;
  }

  /** The index of `key` in the leaf, or -1. */
  private find<V>(leaf: TreeNode<K, V>, key: K, hint: Hint): number {
    const found = this.scan(leaf, key, LONGEST_SCAN);
    if (found >= 0) return found;
    const index = search(this, leaf, key, hint);
    return index >= 0 && this.orderAt(leaf, index, key, hint) === 0 ? index : -1;
  }

  private setIn<V>(node: TreeNode<K, V>, key: K, hint: Hint, value: V, edit: Edit): TreeNode<K, V> {
    let index = isLeaf(node) ? this.scan(node, key, TINY) : -1;
    if (index < 0) index = search(this, node, key, hint);
    if (!isLeaf(node)) {
      const nearest = Math.max(index, 0);
      const child = this.setIn(nthChild(node, nearest), key, hint, value, edit);
      return withRebalancedChild(node, nearest, child, this.max, edit);
    }
    const order = index < 0 ? -1 : this.orderAt(node, index, key, hint);
    if (Number.isNaN(order)) throw unorderedPair(this.typeTag, key, nthKey(node, index));
    if (!edit.approve(order === 0 ? nthValue(node, index) : ABSENT, value)) return node;
    return order === 0
      ? withValue(node, placeOf(index), value, edit)
      : withEntry(node, index + 1, key, value, edit);
  }

  private removeIn<V>(node: TreeNode<K, V>, key: K, hint: Hint, edit: Edit): TreeNode<K, V> {
    const index = isLeaf(node) ? this.find(node, key, hint) : search(this, node, key, hint);
    if (index < 0) return node;
    if (isLeaf(node)) {
      return edit.approve(nthValue(node, index), ABSENT) ? withoutEntry(node, index, edit) : node;
    }
    const child = this.removeIn(nthChild(node, index), key, hint, edit);
    return withRebalancedChild(node, index, child, this.max, edit);
  }
}
