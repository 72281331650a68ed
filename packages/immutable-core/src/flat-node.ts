// What the nodes of both trees have in common. Each tree's own `node.ts` draws its full layout.
import type { Edit } from './edit.js';

/**
 * A node of either tree: one flat array, so that reading it follows no further pointer. It starts
 * with two places for the tree's own use and the `owner` of the {@link Edit} that made it.
 */
export type FlatNode<Second = number> = [
  first: number,
  second: Second,
  owner: object,
  ...slots: unknown[],
];

/**
 * A {@link FlatNode} whose first place counts the entries in and below it. The second place of a
 * leaf is falsy, and each of its entries starts with a `K` and a `V`. A branch holds its children.
 */
export type TreeNode<K, V> = FlatNode<unknown> & {
  /** Never set. It carries the types, which the slots of one flat array cannot. */
  readonly entryType?: readonly [K, V];
};

/** The index of a node's first slot. */
export const HEADER = 3;

/** Whether the node holds entries. If not, it holds children. */
export const isLeaf = (node: FlatNode<unknown>): boolean => !node[1];

/** The number of entries in and below the node. */
export const sizeOf = (node: FlatNode<unknown>): number => node[0];

/** The key of the entry that starts at `at`. */
export const keyAt = <K, V>(leaf: TreeNode<K, V>, at: number): K => leaf[at] as K;

/** The value of the entry that starts at `at`. */
export const valueAt = <K, V>(leaf: TreeNode<K, V>, at: number): V => leaf[at + 1] as V;

/** The key and the value of the entry that starts at `at`, in a new array. */
export const entryAt = <K, V>(leaf: TreeNode<K, V>, at: number): readonly [K, V] => [
  leaf[at] as K,
  leaf[at + 1] as V,
];

/** The child in the slot `at`. */
export const childAt = <K, V>(branch: TreeNode<K, V>, at: number): TreeNode<K, V> =>
  branch[at] as TreeNode<K, V>;

/** Counts `growth` more entries in a node that no map can see yet, and returns it. */
export function grown<Node extends FlatNode<unknown>>(node: Node, growth: number): Node {
  node[0] += growth;
  return node;
}

/** The leaf with another value in the entry at `at`: in place, if `edit` owns it. O(its length). */
export function withValue<K, V>(
  leaf: TreeNode<K, V>,
  at: number,
  value: V,
  edit: Edit,
): TreeNode<K, V> {
  return withSlot(leaf, at + 1, value, edit);
}

/** The node with one slot replaced: in place, if `edit` owns it. O(its length). */
export function withSlot<S>(node: FlatNode<S>, at: number, item: unknown, edit: Edit): FlatNode<S> {
  if (!edit.owns(node[2])) {
    node = node.slice() as FlatNode<S>;
    node[2] = edit.owner;
  }
  node[at] = item;
  return node;
}

interface Spliceable<Node> {
  toSpliced?: (at: number, removed: number, ...items: unknown[]) => Node;
}

/**
 * A copy in which the `removed` slots at `at` give way to `items`. Growing an array in place would
 * leave it with spare capacity, which more than doubles a small node. O(its length).
 */
export function withItems<S>(
  node: FlatNode<S>,
  at: number,
  removed: number,
  edit: Edit,
  ...items: unknown[]
): FlatNode<S> {
  // `toSpliced` is the fastest copy of an array that never had holes, but it is newer than ES2022.
  const copy =
    (node as Spliceable<FlatNode<S>>).toSpliced?.(at, removed, ...items) ??
    (node.slice(0, at).concat(items, node.slice(at + removed)) as FlatNode<S>);
  copy[2] = edit.owner;
  return copy;
}
