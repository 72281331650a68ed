import {
  mergeMaps,
  type Combine,
  type ImmutableMap,
  type ImmutableMapLike,
  type MergeRules,
} from '@relmap/immutable-core';
import type { HashMap } from './hash-map.js';
import { mergeTries } from './merge.js';
import { PersistentHashMap } from './persistent-hash-map.js';

function inOneContext<K, V>(
  a: HashMap<K, V>,
  b: ImmutableMap<K, V>,
  rules: MergeRules<K, V>,
): HashMap<K, V> | undefined {
  if (!(a instanceof PersistentHashMap)) return undefined;
  const ours = a as PersistentHashMap<K, V>;
  if (!ours.sharesContext(b)) return undefined;
  return ours.withRoot(mergeTries(ours.tree, ours.root, b.root, rules));
}

/**
 * Every key of either map, in the context of `a`. A key in both gets `combine(ours, theirs, key)`,
 * or else its value in `b`. O(n) within one context, and without `combine` it skips shared nodes.
 *
 * @example
 * ```ts
 * const stock = HashMap.of(['figs', 2], ['plums', 5]);
 * union(stock, HashMap.of(['figs', 3]), (a, b) => a + b).get('figs'); // => 5
 * ```
 */
export function union<K, V>(
  a: HashMap<K, V>,
  b: ImmutableMap<K, V> | ImmutableMapLike<K, V>,
  combine?: Combine<K, V>,
): HashMap<K, V> {
  return mergeMaps('union', a, b, combine, inOneContext);
}

/** The keys in both maps, with `combine(ours, theirs, key)` or `a`'s value. Costs as `union`. */
export function intersection<K, V, U>(
  a: HashMap<K, V>,
  b: ImmutableMap<K, U> | ImmutableMapLike<K, U>,
  combine?: Combine<K, V, U>,
): HashMap<K, V> {
  return mergeMaps('intersection', a, b, combine, inOneContext);
}

/** The entries of `a` whose keys are not in `b`. Costs as `union`. */
export function difference<K, V, U>(
  a: HashMap<K, V>,
  b: ImmutableMap<K, U> | ImmutableMapLike<K, U>,
): HashMap<K, V> {
  return mergeMaps<K, V, HashMap<K, V>, U>('difference', a, b, undefined, inOneContext);
}
