// What `@relmap/summary` needs of a collection. That package depends on no collection, so any
// release of it may meet any release of one. Add to these hooks, and never change them.
import type { PositionHooks } from './position-queries.js';

/** The nodes of a B+ tree, whatever their layout. Only the leaves hold entries. */
export interface CountedTree<Node = object> {
  readonly root: Node;
  /** The number of entries in and below `node`. */
  sizeOf(node: Node): number;
  /** The children of a branch, in a new array. A leaf gives `undefined`. */
  childrenOf(node: Node): Node[] | undefined;
  /** The entry at `index` of `leaf`, as the ordered queries give it. */
  entryAt(leaf: Node, index: number): unknown;
  /** A number that changes with each write in or below `node`. A persistent tree needs none. */
  versionOf?(node: Node): number;
}

/** What a collection supplies for a Summary. */
export interface SummaryHooks extends PositionHooks {
  /** Behind Vue or Solid, it also subscribes the running effect to every write. */
  relmap$tree(): CountedTree;
}
