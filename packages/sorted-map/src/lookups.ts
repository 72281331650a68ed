import { partAt, type Part } from '@relmap/immutable-core';
import { OptLazy } from '@relmap/stream';
import type { BTree } from './btree.js';
import { childAt, isLeaf, placeOf, type Node } from './node.js';

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- a mixin's base must take any[]
type TreeHolder = new (...args: any[]) => { readonly tree: BTree; readonly root: Node };

/** `index` must be within the tree. */
function partAtIndex(node: Node, index: number, part: Part): unknown {
  while (!isLeaf(node)) {
    let child = 0;
    for (; index >= childAt(node, child)[0]; child++) index -= childAt(node, child)[0];
    node = childAt(node, child);
  }
  return partAt(node, placeOf(index), part);
}

function at(root: Node, index: number, part: Part, otherwise: unknown): unknown {
  const isPresent = Number.isInteger(index) && index >= 0 && index < root[0];
  return isPresent ? partAtIndex(root, index, part) : OptLazy(otherwise);
}

const fromEitherEnd = (root: Node, index: number): number => (index < 0 ? index + root[0] : index);

/** Adds what `OrderedLookups` describes to a class. The map and its builder both have them. */
export function withLookups<Base extends TreeHolder>(base: Base): Base {
  return class extends base {
    getAtIndex(index: number, otherwise?: unknown): unknown {
      return at(this.root, fromEitherEnd(this.root, index), 'entry', otherwise);
    }

    getKeyAtIndex(index: number, otherwise?: unknown): unknown {
      return at(this.root, fromEitherEnd(this.root, index), 'key', otherwise);
    }

    getValueAtIndex(index: number, otherwise?: unknown): unknown {
      return at(this.root, fromEitherEnd(this.root, index), 'value', otherwise);
    }

    min(otherwise?: unknown): unknown {
      return this.getAtIndex(0, otherwise);
    }

    minKey(otherwise?: unknown): unknown {
      return this.getKeyAtIndex(0, otherwise);
    }

    minValue(otherwise?: unknown): unknown {
      return this.getValueAtIndex(0, otherwise);
    }

    max(otherwise?: unknown): unknown {
      return this.getAtIndex(-1, otherwise);
    }

    maxKey(otherwise?: unknown): unknown {
      return this.getKeyAtIndex(-1, otherwise);
    }

    maxValue(otherwise?: unknown): unknown {
      return this.getValueAtIndex(-1, otherwise);
    }

    findIndex(key: unknown): number {
      const below = this.tree.rank(this.root, key, false);
      return this.tree.rank(this.root, key, true) > below ? below : -1;
    }

    lower(key: unknown, otherwise?: unknown): unknown {
      return at(this.root, this.tree.rank(this.root, key, false) - 1, 'entry', otherwise);
    }

    floor(key: unknown, otherwise?: unknown): unknown {
      return at(this.root, this.tree.rank(this.root, key, true) - 1, 'entry', otherwise);
    }

    ceiling(key: unknown, otherwise?: unknown): unknown {
      return at(this.root, this.tree.rank(this.root, key, false), 'entry', otherwise);
    }

    higher(key: unknown, otherwise?: unknown): unknown {
      return at(this.root, this.tree.rank(this.root, key, true), 'entry', otherwise);
    }
  };
}
