// A SequencedMap holds each entry in two trees, under one root that is a flat node:
//
//   root     [ size, 0, sequence, byKey, byLabel ]
//   byKey    the hash trie    key   -> Entry
//   byLabel  the B+ tree      label -> Entry
//
// A label is a hidden integer that gives an entry its place. Labels ascend, with gaps between them.
import { sizeOf, type TreeNode } from '@relmap/immutable-core';

export interface Entry<K, V> {
  key: K;
  value: V;
  label: number;
}

type ByKey<K, V> = TreeNode<K, Entry<K, V>>;
export type ByLabel<K, V> = TreeNode<number, Entry<K, V>>;

/** Entries are made only here, so that V8 gives them all one shape. */
export function createEntry<K, V>(key: K, value: V, label: number): Entry<K, V> {
  return { key, value, label };
}

export function createRoot<K, V>(
  byKey: ByKey<K, V>,
  byLabel: ByLabel<K, V>,
  sequence: object = {},
): TreeNode<K, V> {
  return [sizeOf(byKey), 0, sequence, byKey, byLabel];
}

/** An object that versions share while they have the same keys in the same order. */
export const sequenceOf = <K, V>(root: TreeNode<K, V>): object => root[2];
export const byKeyOf = <K, V>(root: TreeNode<K, V>): ByKey<K, V> => root[3] as ByKey<K, V>;
export const byLabelOf = <K, V>(root: TreeNode<K, V>): ByLabel<K, V> => root[4] as ByLabel<K, V>;
