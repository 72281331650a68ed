import { childAt, HEADER, isLeaf, type FlatNode } from './flat-node.js';

/** A place in a tree of flat nodes. Fields make a faster iterator than a closure's variables do. */
export class Cursor {
  /** The index of the current entry's key in `node`. */
  at = 0;
  private last = 0;
  private readonly pending: FlatNode<unknown>[];

  /** Starts before the first entry. `step` is the length of an entry, negated to go backwards. */
  constructor(
    public node: FlatNode<unknown>,
    private readonly step: number,
  ) {
    this.pending = [node];
  }

  /** Moves to the next entry. Returns whether there was one. */
  advance(): boolean {
    if (this.at === this.last) return this.enterNextLeaf();
    this.at += this.step;
    return true;
  }

  private enterNextLeaf(): boolean {
    const { pending, step } = this;
    for (let node; (node = pending.pop());) {
      if (!isLeaf(node)) {
        for (let index = 0; index < node.length - HEADER; index++) {
          pending.push(childAt(node, step < 0 ? HEADER + index : node.length - 1 - index));
        }
      } else if (node.length > HEADER) {
        this.node = node;
        this.at = step < 0 ? node.length + step : HEADER;
        this.last = step < 0 ? HEADER : node.length - step;
        return true;
      }
    }
    return false;
  }
}
