// The members that TreeMap and TreeSet share. Each already has a base class, so these are copied onto both.
import { announceSize, refuseReadonly, type Tabled } from '@relmap/core';
import type { KeyRange, Order } from '@relmap/order';
import type { Direction } from './node.js';
import { NOWHERE } from './search.js';
import type { Tree } from './tree.js';
import type { TreeLookups, TreeRemovals } from './types.js';
import { cutsIn } from './walk.js';

type Members = keyof TreeLookups<never, never> | keyof TreeRemovals<never, never>;

interface Ordered extends Tabled<Tree<unknown>> {
  /** The entry at a position of the tree. */
  'relmap.entryAt'(position: number): unknown;
}

/** The entry at `index` in the tree's leaf. It reads the size whatever it finds, for a framework to see. */
function entryOr(collection: Ordered, index: number, otherwise?: unknown): unknown {
  if (collection['relmap.size'] > 0 && index >= 0)
    return collection['relmap.entryAt'](collection['relmap.table'].leaf.positionOf(index));
  return typeof otherwise === 'function' ? (otherwise as () => unknown)() : otherwise;
}

/** The index of the entry nearest to `key` in `direction`. That of `key` itself is `offset` from it. */
function nearest(tree: Tree<unknown>, key: unknown, direction: Direction, offset: number): number {
  const found = tree.seek(key);
  if (found <= NOWHERE) return -1;
  return tree.stepTo(found >= 0 ? found + offset : direction < 0 ? ~found - 1 : ~found);
}

function treeToChange(collection: Ordered): Tree<unknown> {
  refuseReadonly(collection);
  collection['relmap.table'].checkWritable();
  return collection['relmap.table'];
}

function pop(collection: Ordered, direction: Direction): unknown {
  const tree = treeToChange(collection);
  const index = tree.goToEnd(direction);
  const entry = entryOr(collection, index);
  if (tree.size > 0) tree.removeAt(index);
  announceSize(collection);
  return entry;
}

abstract class OrderedMembers implements Ordered, Record<Members, unknown> {
  declare readonly 'relmap.table': Tree<unknown>;
  declare 'relmap.size': number;
  abstract 'relmap.entryAt'(position: number): unknown;

  get comp(): Order<unknown> {
    return this['relmap.table'].settings.given;
  }

  min(otherwise?: unknown): unknown {
    return entryOr(this, this['relmap.table'].goToEnd(-1), otherwise);
  }

  max(otherwise?: unknown): unknown {
    return entryOr(this, this['relmap.table'].goToEnd(1), otherwise);
  }

  lower(key: unknown, otherwise?: unknown): unknown {
    return entryOr(this, nearest(this['relmap.table'], key, -1, -1), otherwise);
  }

  floor(key: unknown, otherwise?: unknown): unknown {
    return entryOr(this, nearest(this['relmap.table'], key, -1, 0), otherwise);
  }

  ceiling(key: unknown, otherwise?: unknown): unknown {
    return entryOr(this, nearest(this['relmap.table'], key, 1, 0), otherwise);
  }

  higher(key: unknown, otherwise?: unknown): unknown {
    return entryOr(this, nearest(this['relmap.table'], key, 1, 1), otherwise);
  }

  getAtIndex(index: number, otherwise?: unknown): unknown {
    const tree = this['relmap.table'];
    const rank = index < 0 ? index + tree.size : index;
    const isInRange = Number.isInteger(index) && rank >= 0 && rank < tree.size;
    return entryOr(this, isInRange ? tree.goToRank(rank) : -1, otherwise);
  }

  findIndex(key: unknown): number {
    const tree = this['relmap.table'];
    const found = tree.seek(key);
    return this['relmap.size'] > 0 && found >= 0 ? tree.rankOf(found) : -1;
  }

  rank(key: unknown): number {
    const tree = this['relmap.table'];
    const found = tree.placed(key, tree.seek(key));
    return this['relmap.size'] && tree.rankOf(found);
  }

  count(range?: KeyRange<unknown>): number {
    const tree = this['relmap.table'];
    const [from, to] = tree.spanOf(cutsIn(tree, range));
    return this['relmap.size'] && Math.max(to - from, 0);
  }

  popMin(): unknown {
    return pop(this, -1);
  }

  popMax(): unknown {
    return pop(this, 1);
  }

  deleteRange(range: KeyRange<unknown>): number {
    const tree = treeToChange(this);
    const cuts = cutsIn(tree, range);
    if (cuts.length === 0)
      throw new TypeError(`${tree.className}: deleteRange needs a range with an end`);
    const [from, to] = tree.spanOf(cuts);
    for (let rank = to - 1; rank >= from; rank--) tree.removeAt(tree.goToRank(rank));
    announceSize(this);
    return Math.max(to - from, 0);
  }
}

export function addOrderedMembers({ prototype }: { prototype: object }): void {
  const members = Object.getOwnPropertyDescriptors(OrderedMembers.prototype);
  Reflect.deleteProperty(members, 'constructor');
  Object.defineProperties(prototype, members);
}
