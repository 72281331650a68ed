import { normalizeKey, refusal } from '@relmap/core';
import { capabilitiesOf, toComp, unordered, type Order } from '@relmap/order';
import { SortedMap } from '@relmap/sorted-map';
import { NAME } from './errors.js';

/** The ids of a map, or the keys of an index: their order, and the way to make a map of them. */
export type Keys = SortedMap.Context<unknown>;

/**
 * A context for keys in the order `comp`. Without `comp` it is SortedMap's default context, so that
 * `diff` and `union` with a user's own maps skip shared nodes.
 */
export function keysOrderedBy(comp: Order<unknown> | null | undefined): Keys {
  return comp == null
    ? SortedMap.defaultContext()
    : SortedMap.createContext({ comp: toComp(NAME, comp) });
}

/** Returns `key`, or throws a `TypeError` if `keys` cannot order it. */
export function checkKey({ isValidKey, comp }: Keys, key: unknown): unknown {
  if (!isValidKey(key)) throw unordered(NAME, comp, key);
  // An order such as `a > b ? 1 : -1` can sort an array, but can never find a key.
  if (!capabilitiesOf(comp).comparesByValue && comp.compare(key, key))
    throw refusal(NAME, 'comp must answer 0 for equal keys');
  return normalizeKey(key);
}
