import type { Direction, Node } from './node.js';

/**
 * A place in a tree, which is valid until a key is added or removed. It is at the entry `index` of
 * `leaf`. After a search for an absent key, it is in the gap just before that index, which may be
 * the leaf's width.
 *
 * The methods that move it return the cursor itself, or `undefined` if the tree has no such entry.
 */
export class Cursor<K> {
  constructor(
    public leaf: Node<K>,
    public index: number,
    public isAtEntry: boolean,
  ) {}

  key(): K {
    return this.leaf.keyAt(this.index);
  }

  /** The number of entries before it. */
  rank(): number {
    return this.leaf.countBefore() + this.index;
  }

  /** `other.rank() - this.rank()`, which is quicker to count if the two are near. */
  countUntil(other: Cursor<K>): number {
    return this.leaf.countUntil(other.leaf) + other.index - this.index;
  }

  /** Moves from an entry to the gap before it, or after it. A cursor in a gap stays there. */
  enterGap(isAfter: boolean): this {
    if (this.isAtEntry && isAfter) this.index++;
    this.isAtEntry = false;
    return this;
  }

  /** Moves from a gap to the next entry in `direction`. */
  leaveGap(direction: Direction): this | undefined {
    return this.move(direction > 0 ? 0 : -1);
  }

  /** Adds `step` to the index, and enters the neighbouring leaf if the index leaves this one. */
  move(step: number): this | undefined {
    const index = (this.index += step);
    this.isAtEntry = true;
    return index >= 0 && index < this.leaf.width ? this : this.enterNeighbour(index < 0 ? -1 : 1);
  }

  private enterNeighbour(direction: Direction): this | undefined {
    const leaf = this.leaf.neighbour(direction);
    if (!leaf) return undefined;
    this.leaf = leaf;
    this.index = direction > 0 ? 0 : leaf.width - 1;
    return this;
  }
}
