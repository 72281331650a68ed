import type { TraverseState, Visitor } from '@relmap/stream';
import type { Edit } from '../edit.js';

/**
 * What to read of an entry.
 *
 * @deprecated Use `entryAt`, `keyAt` or `valueAt`.
 */
export type Part = 'entry' | 'key' | 'value';

/**
 * A key with its value.
 *
 * @deprecated Write `readonly [K, V]`.
 */
export type Pair = readonly [key: unknown, value: unknown];

/**
 * A key with its value in each of two trees. Where it has none, the value is `ABSENT`.
 *
 * @deprecated Use `KeyDifference`.
 */
export type Difference = [key: unknown, before: unknown, after: unknown];

/**
 * The node operations of one context. A persistent map and its builder share them.
 *
 * @deprecated Extend `MapTree`.
 */
export interface Tree<Node = unknown> {
  /** The value of `key`, or `ABSENT`. */
  get(root: Node, key: unknown): unknown;
  /** The root with `value` at `key`, if `edit` approves. */
  set(root: Node, key: unknown, value: unknown, edit: Edit): Node;
  /** The root without `key`, if `edit` approves. */
  remove(root: Node, key: unknown, edit: Edit): Node;
  /** The root with each value converted. A node whose values all stay is shared. */
  mapValues(root: Node, convert: (value: unknown, key: unknown) => unknown): Node;
  /** The `next` function of an iterator over that part of each entry. */
  iterate(root: Node, part: Part): () => IteratorResult<unknown>;
  /** Calls `visit` for each entry, until `state` halts. Without it, a map reads `iterate`. */
  forEach?(root: Node, visit: Visitor<Pair>, state: TraverseState): void;
  /** Every key that is not in a shared node, whether its value differs or not. */
  diff(before: Node, after: Node): Iterable<Difference>;
}
