import {
  mergeMaps,
  type Combine,
  type ImmutableMap,
  type ImmutableMapLike,
  type MergeRules,
} from '@relmap/immutable-core';
import type { SortedMap } from './sorted-map.js';
import { mergeTrees } from './merge.js';
import { PersistentSortedMap } from './persistent-sorted-map.js';

function inOneContext<K, V>(
  a: SortedMap<K, V>,
  b: ImmutableMap<K, V>,
  rules: MergeRules<K, V>,
): SortedMap<K, V> | undefined {
  if (!(a instanceof PersistentSortedMap)) return undefined;
  const ours = a as PersistentSortedMap<K, V>;
  if (!ours.sharesContext(b)) return undefined;
  return ours.withRoot(mergeTrees(ours.tree, ours.root, b.root, rules));
}

/**
 * Every key of either map, in the context of `a`. A key in both gets `combine(ours, theirs, key)`,
 * or else its value in `b`. O(n) within one context, and without `combine` it skips shared nodes.
 *
 * @example
 * ```ts
 * const stock = SortedMap.of(['figs', 2], ['plums', 5]);
 * union(stock, SortedMap.of(['figs', 3]), (a, b) => a + b).get('figs'); // => 5
 * ```
 */
export function union<K, V>(
  a: SortedMap<K, V>,
  b: ImmutableMap<K, V> | ImmutableMapLike<K, V>,
  combine?: Combine<K, V>,
): SortedMap<K, V> {
  return mergeMaps('union', a, b, combine, inOneContext);
}

/** The keys in both maps, with `combine(ours, theirs, key)` or `a`'s value. Costs as `union`. */
export function intersection<K, V, U>(
  a: SortedMap<K, V>,
  b: ImmutableMap<K, U> | ImmutableMapLike<K, U>,
  combine?: Combine<K, V, U>,
): SortedMap<K, V> {
  return mergeMaps('intersection', a, b, combine, inOneContext);
}

/** The entries of `a` whose keys are not in `b`. Costs as `union`. */
export function difference<K, V, U>(
  a: SortedMap<K, V>,
  b: ImmutableMap<K, U> | ImmutableMapLike<K, U>,
): SortedMap<K, V> {
  return mergeMaps<K, V, SortedMap<K, V>, U>('difference', a, b, undefined, inOneContext);
}
