// A node of a counted B+ tree. Its items are values in a leaf, and children in a branch. A child's
// key is the least key under the child. A removal updates that key too, since the user may edit a
// key that has left the map.
import { Ring } from './ring.js';
import { MAX_WIDTH } from './width.js';

/** A node that a removal leaves with fewer items takes some from a sibling, or merges with it. */
const MIN_WIDTH = Math.max(MAX_WIDTH / 4, 2);

/** 1 is towards greater keys, and -1 towards lesser ones. */
export type Direction = 1 | -1;

export class Node<K> extends Ring<K> {
  /** The number of entries in all the leaves under it. */
  size = 0;
  /** Goes up with each write in or below it, so that a Summary knows what to read again. */
  writes = 0;
  parent: Node<K> | undefined = undefined;

  constructor(
    readonly isLeaf: boolean,
    capacity = MAX_WIDTH,
  ) {
    super(capacity);
  }

  childAt(index: number): Node<K> {
    return this.itemAt(index) as Node<K>;
  }

  children(): Node<K>[] {
    const children = new Array<Node<K>>(this.width);
    for (let index = 0; index < this.width; index++) children[index] = this.childAt(index);
    return children;
  }

  /** The index of the item that is farthest in `direction`. */
  endIndex(direction: Direction): number {
    return direction > 0 ? this.width - 1 : 0;
  }

  /** The next node of the same depth, which may have another parent. */
  neighbour(direction: Direction): Node<K> | undefined {
    const { parent } = this;
    if (!parent) return undefined;
    const index = parent.indexOf(this);
    if (index !== parent.endIndex(direction)) return parent.childAt(index + direction);
    const nextParent = parent.neighbour(direction);
    return nextParent?.childAt(nextParent.endIndex(-direction as Direction));
  }

  /** The number of entries from this node up to `other`, of the same depth. It may be negative. */
  countUntil(other: Node<K>): number {
    if (this === other) return 0;
    const [ours, theirs] = [this.parent as Node<K>, other.parent as Node<K>];
    const [from, to] = [ours.indexOf(this), theirs.indexOf(other)];
    // Near nodes often share a parent, and then only the children between them are read.
    if (ours === theirs) return ours.sizeOfChildren(from, to) - ours.sizeOfChildren(to, from);
    return ours.countUntil(theirs) - ours.sizeOfChildren(0, from) + theirs.sizeOfChildren(0, to);
  }

  /** The number of entries in all the leaves before it. */
  countBefore(): number {
    const { parent } = this;
    if (!parent) return 0;
    let count = parent.countBefore();
    for (let index = 0; parent.childAt(index) !== this; index++)
      count += parent.childAt(index).size;
    return count;
  }

  private sizeOfChildren(from: number, to: number): number {
    let size = 0;
    for (let index = from; index < to; index++) size += this.childAt(index).size;
    return size;
  }

  /** Adds an entry at the end of this leaf, if it has room and the sort prefix alone decides. */
  tryPush(sortPrefix: number, key: K, value: unknown): boolean {
    const { width } = this;
    const fits = width < MAX_WIDTH - 1 && sortPrefix > this.sortPrefixAt(width - 1);
    if (!fits) return false;
    this.insert(width, sortPrefix, key, value);
    this.recordWrite(1);
    return true;
  }

  /** Updates the sizes, keys and balance above this leaf, after its change at `index`. */
  restoreInvariants(index: number, growth: 1 | -1): void {
    this.recordWrite(growth);
    if (index === 0) this.updateKeyInParent();
    if (growth > 0 ? this.width < MAX_WIDTH : this.width >= MIN_WIDTH) return;
    if (growth > 0 && index === MAX_WIDTH - 1 && !this.neighbour(1)) this.startLastLeaf();
    else this.rebalance();
  }

  /** Updates the size and counts a write, in this node and in each node above it. */
  recordWrite(growth: 1 | 0 | -1): void {
    // eslint-disable-next-line @typescript-eslint/no-this-alias -- the walk starts at this node
    for (let node: Node<K> | undefined = this; node; node = node.parent) {
      node.size += growth;
      node.writes++;
    }
  }

  /** Moves the greatest entry to a new leaf, so that sorted input fills each leaf in turn. */
  private startLastLeaf(): void {
    const parent = this.parent ?? this.createParent();
    const leaf = new Node<K>(true);
    this.giveItems(leaf, 1);
    parent.insertChild(parent.width, leaf);
    parent.rebalance();
  }

  private rebalance(): void {
    const { width } = this;
    if (width === MAX_WIDTH) this.fixOverflow(this.parent ?? this.createParent());
    else if (width < MIN_WIDTH && this.parent) this.fixUnderflow(this.parent);
  }

  private createParent(): Node<K> {
    const root = new Node<K>(false);
    root.size = this.size;
    root.insertChild(0, this);
    return root;
  }

  /** It splits only if neither sibling can take items. That keeps nodes over 80% full. */
  private fixOverflow(parent: Node<K>): void {
    const index = parent.indexOf(this);
    const canTakeItems = (at: number): boolean =>
      at >= 0 && at < parent.width && parent.childAt(at).width <= MAX_WIDTH - 2;
    if (canTakeItems(index - 1)) parent.redistribute(index);
    else if (canTakeItems(index + 1)) parent.redistribute(index + 1);
    else {
      parent.insertChild(index + 1, new Node(this.isLeaf));
      parent.redistribute(index + 1);
      parent.rebalance();
    }
  }

  private fixUnderflow(parent: Node<K>): void {
    const index = Math.max(parent.indexOf(this), 1);
    const [left, right] = [parent.childAt(index - 1), parent.childAt(index)];
    if (left.width + right.width >= MAX_WIDTH) {
      parent.redistribute(index);
      return;
    }
    left.giveItems(right, -right.width);
    parent.remove(index);
    parent.rebalance();
  }

  /** Shares items evenly between the child at `index` and the one before it. */
  private redistribute(index: number): void {
    const [left, right] = [this.childAt(index - 1), this.childAt(index)];
    left.giveItems(right, ((left.width - right.width) / 2) | 0);
    this.overwrite(index, right.sortPrefixAt(0), right.keyAt(0), right);
  }

  /** Moves its last `count` items to the sibling `next`. A negative `count` takes items instead. */
  private giveItems(next: Node<K>, count: number): void {
    const total = this.size + next.size;
    this.shiftItems(next, count);
    this.size = this.isLeaf ? this.width : this.sizeOfChildren(0, this.width);
    next.size = total - this.size;
    this.writes++;
    next.writes++;
    const taker = count > 0 ? next : this;
    if (!this.isLeaf)
      for (let index = 0; index < taker.width; index++) taker.childAt(index).parent = taker;
  }

  private insertChild(index: number, child: Node<K>): void {
    child.parent = this;
    this.insert(index, child.sortPrefixAt(0), child.keyAt(0), child);
  }

  private updateKeyInParent(): void {
    const { parent } = this;
    if (!parent) return;
    const index = parent.indexOf(this);
    parent.overwrite(index, this.sortPrefixAt(0), this.keyAt(0), this);
    if (index === 0) parent.updateKeyInParent();
  }
}
