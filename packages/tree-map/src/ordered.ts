// What TreeMap, TreeSet and TreeList share: the removals, and the hooks of the ordered queries and
// of a Summary.
import { announceKeys, read, TABLE, write, type HasTable } from '@relmap/core';
import {
  NO_ENTRY,
  withOrderedQueries,
  type AnyClass,
  type AnyRange,
  type CountedTree,
  type OrderedHooks,
  type Span,
  type SummaryHooks,
} from '@relmap/order';
import { Cursor } from './cursor.js';
import { followEdits } from './edit-signal.js';
import type { Direction, Node } from './node.js';
import type { Tree } from './tree.js';

interface OverTree extends HasTable<Tree<unknown>> {
  /** The entry at `cursor`: a map's `[key, value]`, or the item of a set or list. */
  relmap$read(cursor: Cursor<unknown>): unknown;
}

/** Removes and returns the entry that is farthest in `direction`. */
function pop(collection: OverTree, direction: Direction): unknown {
  // Vue must see a read here too, so that an effect which empties a queue runs for a new item.
  write(collection).checkWritable();
  const tree = read(collection);
  const cursor = tree.end(direction);
  if (!cursor) return undefined;
  const entry = collection.relmap$read(cursor);
  tree.removeAt(cursor);
  announceKeys(collection);
  return entry;
}

/** Adds the `OrderedQueries` and the `TreeRemovals` to a class whose table is a `Tree`. */
export function withTreeMethods<Base extends AnyClass>(base: Base): Base {
  abstract class WithTreeMethods
    extends withOrderedQueries(base)
    implements OrderedHooks, SummaryHooks
  {
    declare readonly [TABLE]: Tree<unknown>;
    declare relmap$editSignal?: unknown;

    abstract relmap$read(cursor: Cursor<unknown>): unknown;

    popMin(): unknown {
      return pop(this, -1);
    }

    popMax(): unknown {
      return pop(this, 1);
    }

    deleteRange(range: AnyRange): number {
      const tree = write(this);
      tree.checkWritable();
      const cuts = tree.cutsOf(range);
      if (cuts.length === 0)
        throw new TypeError(`${tree.className}: deleteRange needs a range with an end`);
      const [from, to] = tree.spanWithin(cuts);
      if (to <= from) return 0;
      for (let rank = to - 1; rank >= from; rank--) tree.removeAt(tree.at(rank) as Cursor<unknown>);
      announceKeys(this);
      return to - from;
    }

    get relmap$name(): string {
      return this[TABLE].className;
    }

    relmap$entryAt(index: number): unknown {
      const cursor = read(this).at(index);
      return cursor ? this.relmap$read(cursor) : NO_ENTRY;
    }

    relmap$countBelow(key: unknown, inclusive: boolean): number {
      return read(this).gapBeside(key, inclusive)?.rank() ?? NaN;
    }

    relmap$nearest(key: unknown, isAfter: boolean, direction: Direction): unknown {
      const cursor = read(this).gapBeside(key, isAfter)?.leaveGap(direction);
      return cursor ? this.relmap$read(cursor) : NO_ENTRY;
    }

    relmap$spanOf(range: AnyRange): Span {
      const tree = read(this);
      return tree.spanWithin(tree.cutsOf(range));
    }

    relmap$slice([from, to]: Span, reversed: boolean | undefined): unknown[] {
      const entries = [];
      let cursor = read(this).at(reversed ? to - 1 : from);
      while (cursor && entries.length < to - from) {
        entries.push(this.relmap$read(cursor));
        cursor = cursor.move(reversed ? -1 : 1);
      }
      return entries;
    }

    relmap$tree(): CountedTree<Node<unknown>> {
      const tree = read(this);
      followEdits(this);
      // This does not throw on a frozen tree, which has no change to report.
      Reflect.set(tree, 'isSummarised', true);
      return {
        root: tree.root,
        sizeOf: (node) => node.size,
        childrenOf: (node) => (node.isLeaf ? undefined : node.children()),
        entryAt: (leaf, index) => this.relmap$read(new Cursor(leaf, index, true)),
        versionOf: (node) => node.writes,
      };
    }

    relmap$announceEdit(): void {
      // An effect wakes only if the signal gets a value that it has not had.
      this.relmap$editSignal = {};
    }
  }
  return WithTreeMethods;
}
