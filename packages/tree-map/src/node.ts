// A node of a counted B+ tree. An item is a value in a leaf, and a child in a branch. A child's key is the
// least one under it. That is always a key that the map holds, since the user may change one that has gone.
import { Ring } from './ring.js';
import { MAX_WIDTH } from './width.js';

/** A node with fewer items takes some from a sibling, or joins it. */
const MIN_WIDTH = Math.max(MAX_WIDTH / 4, 2);

export type Direction = 1 | -1;

export class Node<K> extends Ring<K> {
  /** The number of entries in all the leaves under it. */
  size = 0;
  parent: Node<K> | undefined = undefined;

  constructor(
    readonly isLeaf: boolean,
    room = MAX_WIDTH,
  ) {
    super(room);
  }

  childAt(index: number): Node<K> {
    return this.itemAt(index) as Node<K>;
  }

  /** The index of the last item, or for -1 of the first. */
  endAt(direction: Direction): number {
    return direction > 0 ? this.width - 1 : 0;
  }

  /** The next node of the same depth. */
  beside(direction: Direction): Node<K> | undefined {
    const { parent } = this;
    if (!parent) return undefined;
    const index = parent.indexOf(this);
    if (index !== parent.endAt(direction)) return parent.childAt(index + direction);
    const uncle = parent.beside(direction);
    return uncle?.childAt(uncle.endAt(-direction as Direction));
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

  /** Mends the tree, after an entry came to this leaf at `index` (`growth` is 1) or went (-1). */
  settle(index: number, growth: number): void {
    this.size += growth;
    for (let node = this.parent; node; node = node.parent) node.size += growth;
    if (index === 0) this.passKeyUp();
    if (this.width === MAX_WIDTH || this.width < MIN_WIDTH) this.rebalance();
  }

  private rebalance(): void {
    const { width } = this;
    if (width === MAX_WIDTH) this.relieve(this.parent ?? this.raise());
    else if (width < MIN_WIDTH && this.parent) this.refill(this.parent);
  }

  /** Puts a new root above this one. */
  private raise(): Node<K> {
    const root = new Node<K>(false);
    root.size = this.size;
    root.adopt(0, this);
    return root;
  }

  /** It splits only if neither sibling has room. That keeps over four places in five in use. */
  private relieve(parent: Node<K>): void {
    const index = parent.indexOf(this);
    const hasRoom = (at: number): boolean =>
      at >= 0 && at < parent.width && parent.childAt(at).width <= MAX_WIDTH - 2;
    if (hasRoom(index - 1)) parent.evenOut(index);
    else if (hasRoom(index + 1)) parent.evenOut(index + 1);
    else {
      parent.adopt(index + 1, new Node(this.isLeaf));
      parent.evenOut(index + 1);
      parent.rebalance();
    }
  }

  private refill(parent: Node<K>): void {
    const index = Math.max(parent.indexOf(this), 1);
    const [left, right] = [parent.childAt(index - 1), parent.childAt(index)];
    if (left.width + right.width >= MAX_WIDTH) {
      parent.evenOut(index);
      return;
    }
    while (right.width > 0) right.handOver(0, left, left.width);
    parent.remove(index);
    parent.rebalance();
  }

  /** Shares items evenly between the child at `index` and the one before it. */
  private evenOut(index: number): void {
    const [left, right] = [this.childAt(index - 1), this.childAt(index)];
    while (left.width > right.width + 1) left.handOver(left.width - 1, right, 0);
    while (right.width > left.width + 1) right.handOver(0, left, left.width);
    this.write(index, right.markAt(0), right.keyAt(0), right);
  }

  private handOver(index: number, sibling: Node<K>, newIndex: number): void {
    const child = this.childAt(index);
    const size = this.isLeaf ? 1 : child.size;
    if (!this.isLeaf) child.parent = sibling;
    sibling.insert(newIndex, this.markAt(index), this.keyAt(index), child);
    sibling.size += size;
    this.remove(index);
    this.size -= size;
  }

  private adopt(index: number, child: Node<K>): void {
    child.parent = this;
    this.insert(index, child.markAt(0), child.keyAt(0), child);
  }

  private passKeyUp(): void {
    const { parent } = this;
    if (!parent) return;
    const index = parent.indexOf(this);
    parent.write(index, this.markAt(0), this.keyAt(0), this);
    if (index === 0) parent.passKeyUp();
  }
}
