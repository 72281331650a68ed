import { FastIterator, type TraverseState, type Visitor } from '@relmap/stream';
import { Cursor } from './cursor.js';
import { Edit, type Token } from './edit.js';
import {
  childAt,
  entryAt,
  HEADER,
  isLeaf,
  keyAt,
  valueAt,
  withSlot,
  withValue,
  type TreeNode,
} from './flat-node.js';

/** A key with its value in each of two trees. Where it has none, the value is `ABSENT`. */
export type KeyDifference<K, V> = [key: K, before: V | Token, after: V | Token];

/**
 * The node operations of one context, which its maps and builders share. A subclass supplies those
 * that depend on how keys are found. A lookup may be for any value, since it need not be a `K`.
 */
export abstract class MapTree<K> {
  /** `stride` is the number of slots that an entry takes. */
  constructor(private readonly stride: number) {}

  /** The value of `key`, or `ABSENT`. */
  abstract get<V>(root: TreeNode<K, V>, key: unknown): V | Token;
  /** The root with `value` at `key`, if `edit` approves. */
  abstract set<V>(root: TreeNode<K, V>, key: K, value: V, edit: Edit): TreeNode<K, V>;
  /** The root without `key`, if `edit` approves. */
  abstract remove<V>(root: TreeNode<K, V>, key: unknown, edit: Edit): TreeNode<K, V>;
  /** The tree that setting each entry in turn gives, or `undefined` if a key is refused. */
  abstract load<V>(entries: readonly (readonly [K, V])[]): TreeNode<K, V> | undefined;
  /** Every key that is not in a shared node, whether its value differs or not. */
  abstract diff<V>(before: TreeNode<K, V>, after: TreeNode<K, V>): Iterable<KeyDifference<K, V>>;

  /** Calls `visit` for each entry, until `state` halts. O(n). */
  forEach<V>(node: TreeNode<K, V>, visit: Visitor<readonly [K, V]>, state: TraverseState): void {
    if (isLeaf(node)) {
      const { stride } = this;
      const { halt } = state;
      for (let at = HEADER; at < node.length && !state.halted; at += stride) {
        visit(entryAt(node, at), state.nextIndex(), halt);
      }
    } else {
      for (let at = HEADER; at < node.length && !state.halted; at++)
        this.forEach(childAt(node, at), visit, state);
    }
  }

  /** The node with each value converted. A node whose values all stay is shared. O(n). */
  mapValues<V, U>(node: TreeNode<K, V>, convert: (value: V, key: K) => U): TreeNode<K, U> {
    const edit = new Edit({});
    // The cast is true once the loop has converted every value.
    let result = node as TreeNode<K, unknown> as TreeNode<K, U>;
    for (let at = HEADER; at < node.length; at += isLeaf(node) ? this.stride : 1) {
      if (isLeaf(node)) {
        const value = convert(valueAt(node, at), keyAt(node, at));
        if (!Object.is(value, valueAt(node, at))) result = withValue(result, at, value, edit);
      } else {
        const child = this.mapValues(childAt(node, at), convert);
        if (child !== childAt(result, at)) result = withSlot(result, at, child, edit);
      }
    }
    return result;
  }

  /** Iterates over what `read` takes from each entry. */
  iterate<V, T>(
    root: TreeNode<K, V>,
    read: (leaf: TreeNode<K, V>, at: number) => T,
    reversed = false,
  ): FastIterator<T> {
    const cursor = new Cursor(root, reversed ? -this.stride : this.stride);
    return FastIterator(() => {
      const done = !cursor.advance();
      // With only one object literal here, the engine can avoid allocating the result.
      return { value: done ? undefined : read(cursor.node, cursor.at), done } as IteratorResult<T>;
    });
  }
}
