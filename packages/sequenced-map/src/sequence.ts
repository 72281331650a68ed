import { normalizeKey } from '@relmap/core';
import {
  ABSENT,
  Edit,
  entryAt,
  isAbsent,
  keyAt,
  MapTree,
  sizeOf,
  valueAt,
  type FastIterator,
  type KeyDifference,
  type Token,
  type TraverseState,
  type TreeNode,
  type Visitor,
} from '@relmap/immutable-core';
import type { Span } from '@relmap/order';
import type { IntegerTree } from '@relmap/sorted-map';
import { GAP, spreadAround } from './labels.js';
import { byKeyOf, byLabelOf, createEntry, createRoot, sequenceOf, type Entry } from './root.js';

/** The number of slots that an entry takes in the B+ tree, which is the tree that is walked. */
const STRIDE = 2;

const valueOf = <K, V>(entry: Entry<K, V> | Token): V | Token =>
  isAbsent(entry) ? entry : entry.value;

export type Read<K, V, T> = (leaf: TreeNode<K, V>, at: number) => T;

/** Adapts `read`, which expects a key and then a value, to a leaf that has an `Entry` there. */
function throughEntry<K, V, T>(read: Read<K, V, T>): Read<number, Entry<K, V>, T> {
  const pair: unknown[] = [undefined, undefined];
  return (leaf, at) => {
    ({ key: pair[0], value: pair[1] } = valueAt(leaf, at));
    return read(pair as TreeNode<K, V>, 0);
  };
}

function approved(previous: unknown, next: unknown): Edit {
  const edit = new Edit();
  edit.approve(previous, next);
  return edit;
}

/** The operations on the two trees of `root.ts`. The trie goes first, since only it can throw. */
export class Sequence<K> extends MapTree<K> {
  constructor(
    private readonly typeTag: string,
    private readonly trie: MapTree<K>,
    private readonly labels: IntegerTree,
  ) {
    super(STRIDE);
  }

  get<V>(root: TreeNode<K, V>, key: unknown): V | Token {
    return valueOf(this.trie.get(byKeyOf(root), key));
  }

  set<V>(root: TreeNode<K, V>, key: K, value: V, edit: Edit): TreeNode<K, V> {
    const entry = createEntry(normalizeKey(key), value, 0);
    const trieEdit = new Edit(edit.owner, (previous: Entry<K, V> | Token) => {
      // The entry is completed here, which saves a second search for the one that it replaces.
      if (isAbsent(previous)) entry.label = this.labels.lastKey(byLabelOf(root)) + GAP;
      else ({ key: entry.key, label: entry.label } = previous);
      return edit.approve(valueOf(previous), value);
    });
    const byKey = this.trie.set(byKeyOf(root), key, entry, trieEdit);
    return edit.changed ? this.withWrite(root, byKey, entry, edit) : root;
  }

  remove<V>(root: TreeNode<K, V>, key: unknown, edit: Edit): TreeNode<K, V> {
    const trieEdit = new Edit(edit.owner, ({ value }: Entry<K, V>) => edit.approve(value, ABSENT));
    const byKey = this.trie.remove(byKeyOf(root), key, trieEdit);
    return edit.changed
      ? this.withWrite(root, byKey, trieEdit.previous as Entry<K, V>, edit)
      : root;
  }

  load<V>(pairs: readonly (readonly [K, V])[]): TreeNode<K, V> | undefined {
    const given = pairs.map(
      (pair) => [pair[0], createEntry(normalizeKey(pair[0]), pair[1], 0)] as const,
    );
    const byKey = this.trie.load(given);
    if (!byKey) return undefined;
    const hasRepeats = sizeOf(byKey) < given.length;
    const slots: unknown[] = [];
    let label = 0;
    for (const [key, own] of given) {
      // The trie has the last entry of a repeated key. It takes the key and the place of the first.
      const entry = hasRepeats ? (this.trie.get(byKey, key) as Entry<K, V>) : own;
      if (entry.label > 0) continue;
      entry.key = own.key;
      entry.label = label += GAP;
      slots.push(label, entry);
    }
    return createRoot(byKey, this.labels.load(slots));
  }

  *diff<V>(before: TreeNode<K, V>, after: TreeNode<K, V>): Iterable<KeyDifference<K, V>> {
    for (const [key, was, now] of this.trie.diff(byKeyOf(before), byKeyOf(after)))
      yield [key, valueOf(was), valueOf(now)];
  }

  override forEach<V>(
    root: TreeNode<K, V>,
    visit: Visitor<readonly [K, V]>,
    state: TraverseState,
  ): void {
    const { halt } = state;
    for (const pair of this.iterate(root, entryAt)) {
      if (state.halted) return;
      visit(pair, state.nextIndex(), halt);
    }
  }

  override mapValues<V, U>(root: TreeNode<K, V>, convert: (value: V, key: K) => U): TreeNode<K, U> {
    const converted = new Map<Entry<K, unknown>, Entry<K, unknown>>();
    const newest = (entry: Entry<K, unknown>): Entry<K, unknown> => converted.get(entry) ?? entry;
    const byLabel = this.labels.rewrite(byLabelOf<K, unknown>(root), 0, sizeOf(root), (entry) => {
      const value = convert(entry.value as V, entry.key);
      if (!Object.is(value, entry.value))
        converted.set(entry, createEntry(entry.key, value, entry.label));
      return [entry.label, newest(entry)];
    });
    const result: TreeNode<K, unknown> =
      converted.size > 0
        ? createRoot(this.trie.mapValues(byKeyOf(root), newest), byLabel, sequenceOf(root))
        : root;
    return result as TreeNode<K, U>;
  }

  override iterate<V, T>(
    root: TreeNode<K, V>,
    read: Read<K, V, T>,
    reversed?: boolean,
    span?: Span,
  ): FastIterator<T> {
    const byLabel = span ? this.labels.slice(byLabelOf(root), ...span) : byLabelOf(root);
    return super.iterate(byLabel as never, throughEntry(read) as never, reversed);
  }

  /** What `read` takes from the entry at `index`, or `NO_ENTRY`. */
  readAtIndex<V, T>(root: TreeNode<K, V>, index: number, read: Read<K, V, T>): T | symbol {
    return this.labels.readAtIndex(byLabelOf(root), index, throughEntry(read));
  }

  /** The index of `key`, or -1. */
  indexOf<V>(root: TreeNode<K, V>, key: unknown): number {
    const entry = this.trie.get(byKeyOf(root), key);
    return isAbsent(entry) ? -1 : this.labels.rank(byLabelOf(root), entry.label);
  }

  /** The root with the entry at `oldIndex` moved to `index`. */
  move<V>(root: TreeNode<K, V>, oldIndex: number, index: number): TreeNode<K, V> {
    const { labels, trie } = this;
    const leaving = labels.readAtIndex(byLabelOf(root), oldIndex, valueAt) as Entry<K, V>;
    const others = labels.write(byLabelOf(root), leaving.label, leaving, approved(leaving, ABSENT));
    const labelAt = (at: number): number => labels.readAtIndex(others, at, keyAt) as number;
    const { from, to, low, step } = spreadAround(index, sizeOf(others), labelAt);

    const owner = {};
    let byKey = byKeyOf(root);
    const relabel = ({ key, value }: Entry<K, V>, newIndex: number): [number, Entry<K, V>] => {
      const entry = createEntry(key, value, low + (newIndex - from + 1) * step);
      byKey = trie.set(byKey, key, entry, new Edit(owner));
      if (sizeOf(byKey) > sizeOf(root))
        throw new TypeError(`${this.typeTag}: a key was changed in place`);
      return [entry.label, entry];
    };
    let next = from;
    const spread = labels.rewrite(others, from, to, (entry) => {
      if (next === index) next++;
      return relabel(entry, next++);
    });
    const [label, arriving] = relabel(leaving, index);
    return createRoot(byKey, labels.write(spread, label, arriving, approved(ABSENT, arriving)));
  }

  /** Completes a change to `entry` that `edit` has approved, and that `byKey` already has. */
  private withWrite<V>(
    root: TreeNode<K, V>,
    byKey: TreeNode<K, Entry<K, V>>,
    entry: Entry<K, V>,
    edit: Edit,
  ): TreeNode<K, V> {
    const byLabel = this.labels.write(byLabelOf(root), entry.label, entry, edit);
    return createRoot(byKey, byLabel, edit.growth === 0 ? sequenceOf(root) : undefined);
  }
}
