import type { TraverseState, Visitor } from '@relmap/stream';
import { Cursor } from '../cursor.js';
import { Edit } from '../edit.js';
import { HEADER, isLeaf, withItems, withSlot, type FlatNode } from '../flat-node.js';
import type { Pair, Part } from './tree.js';

/**
 * Implements the members of {@link Tree} that visit every entry, for nodes of two kinds. The second
 * place of a leaf is falsy, and its slots hold entries, each starting with a key and a value. The
 * slots of a branch hold its children.
 *
 * @deprecated Extend `MapTree`.
 */
export class FlatTree<Node extends FlatNode<unknown>> {
  /** `stride` is the number of slots that an entry takes. */
  constructor(private readonly stride: number) {}

  /** Calls `visit` for each entry, until `state` halts. O(n). */
  forEach(node: Node, visit: Visitor<Pair>, state: TraverseState): void {
    const step = isLeaf(node) ? this.stride : 1;
    for (let at = HEADER; at < node.length && !state.halted; at += step) {
      if (isLeaf(node)) visit([node[at], node[at + 1]], state.nextIndex(), state.halt);
      else this.forEach(node[at] as Node, visit, state);
    }
  }

  /** The node with each value converted. A node whose values all stay is shared. O(n). */
  mapValues(node: Node, convert: (value: unknown, key: unknown) => unknown): Node {
    const edit = new Edit({});
    const [first, step] = isLeaf(node) ? [HEADER + 1, this.stride] : [HEADER, 1];
    for (let at = first; at < node.length; at += step) {
      const item = isLeaf(node)
        ? convert(node[at], node[at - 1])
        : this.mapValues(node[at] as Node, convert);
      if (!Object.is(item, node[at])) node = withSlot(node, at, item, edit) as Node;
    }
    return node;
  }

  /** The `next` function of an iterator over that part of each entry. */
  iterate(root: Node, part: Part, reversed = false): () => IteratorResult<unknown> {
    const cursor = new Cursor(root, reversed ? -this.stride : this.stride);
    const isEntry = part === 'entry';
    const offset = part === 'value' ? 1 : 0;
    return () => {
      const done = !cursor.advance();
      const { node, at } = cursor;
      const value = done ? undefined : isEntry ? [node[at], node[at + 1]] : node[at + offset];
      // With only one object literal here, the engine can avoid allocating the result.
      return { value, done };
    };
  }
}

/**
 * A part of the entry whose key is at `at`.
 *
 * @deprecated Use `keyAt` and `valueAt`.
 */
export function partAt(node: readonly unknown[], at: number, part: Part): unknown {
  return part === 'entry' ? [node[at], node[at + 1]] : node[part === 'key' ? at : at + 1];
}

/**
 * As {@link withItems}, with `added` free slots for the caller to fill. O(its length).
 *
 * @deprecated Use `withItems`.
 */
export function withGap<S>(
  node: FlatNode<S>,
  at: number,
  removed: number,
  added: number,
  edit: Edit,
): FlatNode<S> {
  return withItems(node, at, removed, edit, ...new Array<unknown>(added));
}
