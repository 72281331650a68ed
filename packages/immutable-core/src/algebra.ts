import { checkFunction, FAMILY } from '@relmap/core';
import { ABSENT, isAbsent } from './edit.js';
import { storable } from './errors.js';
import type { ImmutableMap } from './immutable-map.js';
import type { ImmutableMapLike } from './other-copies.js';

/** Gives the value for a key that is in both maps. */
export type Combine<K, V, Theirs = V> = (ours: V, theirs: Theirs, key: K) => V;

/** The operations on two whole maps. */
export type MergeKind = 'union' | 'intersection' | 'difference';

/** Which entries a merge of two trees keeps. */
export interface MergeRules<K, V> {
  /** Whether it keeps those that only our tree has. */
  readonly keepsOurs: boolean;
  /** Whether it keeps those that only their tree has. */
  readonly keepsTheirs: boolean;
  /** Whether it keeps those that both have. */
  readonly keepsCommon: boolean;
  /** Gives the value for a key that both trees have. */
  readonly combine: Combine<K, V>;
  /** Whether a node that both trees share can be kept or dropped unread. */
  readonly skipsShared: boolean;
  /** @internal Whether it may stop once it has kept an entry, since only emptiness is asked. */
  readonly stopsEarly?: boolean;
}

/**
 * The rules of `kind`. Without `combine`, a key in both trees keeps their value in a union, and
 * ours otherwise.
 *
 * @internal
 */
export function rulesOf<K, V>(kind: MergeKind, combine?: Combine<K, V>): MergeRules<K, V> {
  return {
    keepsOurs: kind !== 'intersection',
    keepsTheirs: kind === 'union',
    keepsCommon: kind !== 'difference',
    combine: combine ?? ((a, b) => (kind === 'union' ? b : a)),
    skipsShared: !combine,
  };
}

/** @internal Merges two maps of any kinds. Our entries keep their order, and theirs follow. */
export function mergeByLookups<K, V>(
  ours: ImmutableMap<K, V>,
  theirs: ImmutableMap<K, V>,
  { keepsTheirs, keepsCommon, combine, stopsEarly }: MergeRules<K, V>,
): ImmutableMap<K, V> {
  if (keepsTheirs) {
    const builder = ours.toBuilder();
    for (const [key, value] of theirs) {
      const present = builder.get(key, ABSENT);
      builder.set(key, isAbsent(present) ? value : combine(present, value, key));
    }
    return builder.build();
  }
  const kept = ours.filter(([key], _, halt) => {
    const isKept = theirs.hasKey(key) === keepsCommon;
    if (isKept && stopsEarly) halt();
    return isKept;
  });
  return keepsCommon
    ? kept.mapValues((value, key) => combine(value, theirs.get(key) as V, key))
    : kept;
}

/**
 * Checks the arguments of a `union`, `intersection` or `difference`, and does it by `mergeTrees`.
 * If that gives `undefined`, as it must for maps of two contexts, it does it by lookups.
 */
export function mergeMaps<K, V, Ours extends ImmutableMap<K, V>, U = V>(
  kind: MergeKind,
  ours: Ours,
  theirs: ImmutableMap<K, U> | ImmutableMapLike<K, U>,
  combine: Combine<K, V, U> | undefined,
  mergeTrees: (ours: Ours, theirs: ImmutableMap<K, V>, rules: MergeRules<K, V>) => Ours | undefined,
): Ours {
  for (const map of [ours, theirs] as ({ [FAMILY]?: string } | undefined)[]) {
    if (map?.[FAMILY] !== 'map') throw new TypeError(`${kind}: it needs two persistent maps`);
  }
  const { typeTag } = ours.context;
  if (combine !== undefined) checkFunction(typeTag, combine, 'combine');
  const rules = rulesOf<K, V>(
    kind,
    combine && ((a, b, key) => storable(typeTag, combine(a, b as unknown as U, key))),
  );
  // The cast is safe: only a union stores their values, and its signature makes those `V`s.
  const alike = theirs as unknown as ImmutableMap<K, V>;
  return mergeTrees(ours, alike, rules) ?? (mergeByLookups(ours, alike, rules) as Ours);
}
