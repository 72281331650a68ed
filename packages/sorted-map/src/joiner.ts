import { Edit, isLeaf, type FlatNode, type TreeNode } from '@relmap/immutable-core';
import { pack, settleRoot } from './balance.js';
import { EMPTY, ENTRY, nthChild, slotsOf, widthOf } from './node.js';

function heightOf(node: FlatNode<unknown>): number {
  let height = 0;
  for (; !isLeaf(node); height++) node = nthChild(node, 0);
  return height;
}

/** Makes a balanced tree from entries and whole nodes in key order. It shares what it can. */
export class Joiner<K, V> {
  /** For each height, the slots that wait for a node. A lower level holds the later keys. */
  private readonly levels: unknown[][] = [[]];
  private readonly edit = new Edit();

  constructor(private readonly max: number) {}

  get isEmpty(): boolean {
    return this.levels.every((slots) => slots.length === 0);
  }

  addEntry(key: K, value: V): void {
    if (this.levels[0].push(key, value) >= 4 * this.max * ENTRY) this.close(0);
  }

  /** Adds the items of `node` from the index `from` on. */
  addNode(node: TreeNode<K, V>, from = 0): void {
    const height = heightOf(node);
    if (from === 0 && widthOf(node) * 2 >= this.max && this.closeUpTo(height)) {
      this.slotsAt(height + 1).push(node);
    } else if (height === 0) {
      this.levels[0].push(...slotsOf(node, from));
    } else {
      for (let index = 0; index < widthOf(node); index++) this.addNode(nthChild(node, index));
    }
  }

  finish(): TreeNode<K, V> {
    const { levels } = this;
    for (let height = 0; ; height++) {
      // If a level has too few items for a node, it takes in the items of the node before it.
      if (this.isShort(height)) levels[height] = this.takeLast(height).concat(levels[height]);
      const isTop = levels.every((slots, other) => other <= height || slots.length === 0);
      this.close(height);
      const made = this.slotsAt(height + 1) as TreeNode<K, V>[];
      if (isTop && made.length <= 1) return settleRoot(made.at(0) ?? EMPTY, this.max, this.edit);
    }
  }

  private slotsAt(height: number): unknown[] {
    return (this.levels[height] ??= []);
  }

  private isShort(height: number): boolean {
    const width = this.slotsAt(height).length / (height === 0 ? ENTRY : 1);
    return width > 0 && width * 2 < this.max;
  }

  /** Removes the last finished node of `height`, if there is one, and gives its slots. */
  private takeLast(height: number): unknown[] {
    if (height + 1 >= this.levels.length) return [];
    if (this.slotsAt(height + 1).length === 0) this.levels[height + 1] = this.takeLast(height + 1);
    const node = this.levels[height + 1].pop() as FlatNode<unknown> | undefined;
    return node ? slotsOf(node) : [];
  }

  private close(height: number): void {
    const slots = this.slotsAt(height);
    if (slots.length === 0) return;
    const above = this.slotsAt(height + 1);
    for (const node of pack(height === 0, slots, this.max, this.edit)) above.push(node);
    this.levels[height] = [];
  }

  /** Makes nodes of all that waits at `height` and below. Gives up where there is too little. */
  private closeUpTo(height: number): boolean {
    for (let level = 0; level <= height; level++) {
      if (this.isShort(level)) return false;
      this.close(level);
    }
    return true;
  }
}
