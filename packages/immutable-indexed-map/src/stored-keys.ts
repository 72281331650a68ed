// A key may be part of its record, as a Date is. If a program changes it in place, a tree that holds it is out of
// order in every version. So the map stores a copy where it can, and otherwise checks the key before it relies on it.
import { KEY, kindOf, normalizeKey, refusal } from '@relmap/core';
import {
  capabilitiesOf,
  compareBy,
  defaultComp,
  toComp,
  unordered,
  type Order,
} from '@relmap/order';
import { SortedMap } from '@relmap/sorted-map';
import { changedKeyError, NAME } from './errors.js';

/** A key may link to a large graph, so its parts below this depth are shared. */
const COPIED_DEPTH = 4;

/** The ids of a map, or the keys of an index: their order, and the way to make a map of them. */
export type Keys = SortedMap.Context<unknown>;

/** Without `comp` it is the default context, so `diff` and `union` with the user's own maps skip shared nodes. */
export function keysOrderedBy(comp: Order<unknown> | null | undefined): Keys {
  return comp == null
    ? SortedMap.defaultContext()
    : SortedMap.createContext({ comp: toComp(NAME, comp) });
}

/** Returns `key`, or throws a `TypeError` if `keys` cannot order it. */
export function checkKey({ isValidKey, comp }: Keys, key: unknown): unknown {
  if (!isValidKey(key)) throw unordered(NAME, comp, key);
  // Such an order, as in `a > b ? 1 : -1`, can sort an array but can never find a key.
  if (comp !== defaultComp() && comp.compare(key, key))
    throw refusal(NAME, 'comp must answer 0 for equal keys');
  return normalizeKey(key);
}

/**
 * Whether the order is known to treat a copy of this part of a key as the part itself. The user's own order may
 * go by identity, and a copy of an object with a `KEY` method might lose the method or its private state.
 */
function isCopied({ comp }: Keys, part: object, depth: number): boolean {
  const kind = KEY in part ? undefined : kindOf(part);
  if (kind === 'Date') return true;
  if (comp === defaultComp())
    return depth < COPIED_DEPTH && (kind === 'Array' || kind === 'Object');
  const ordersTuples = !!capabilitiesOf(comp).comparingPrefix;
  return ordersTuples && depth === 0 && kind === 'Array';
}

const isObject = (part: unknown): part is object => typeof part === 'object' && part !== null;

/** A copy of `key`, which shares the parts that cannot be copied safely. */
export function copyKey(keys: Keys, key: unknown, depth = 0): unknown {
  if (!isObject(key) || !isCopied(keys, key, depth)) return key;
  const copyPart = (part: unknown): unknown => copyKey(keys, part, depth + 1);
  if (Array.isArray(key)) return key.map(copyPart);
  if (kindOf(key) === 'Date') return new Date(key as Date);
  return Object.fromEntries(Object.entries(key).map(([name, part]) => [name, copyPart(part)]));
}

/** Whether a key from {@link copyKey} shares a mutable object with its record. */
export function isShared(keys: Keys, key: unknown, depth = 0): boolean {
  if (!isObject(key)) return false;
  if (!isCopied(keys, key, depth)) return !kindOf(key)?.startsWith('Temporal.');
  const parts: unknown[] = Array.isArray(key) ? key : Object.values(key);
  return parts.some((part) => isShared(keys, part, depth + 1));
}

/** Throws unless `key` is still between its neighbours in `map`, with a value that `isExpected`. */
export function checkPlace<K, V>(
  map: SortedMap<K, V>,
  key: K,
  isExpected: (value: V) => boolean,
): void {
  const followsPrevious = (at: number): boolean =>
    at === 0 ||
    at === map.size ||
    compareBy(map.context.comp, map.getKeyAtIndex<never>(at - 1), map.getKeyAtIndex<never>(at)) < 0;
  const at = map.findIndex(key);
  const isInOrder = at >= 0 && followsPrevious(at) && followsPrevious(at + 1);
  if (!isInOrder || !isExpected(map.getValueAtIndex<never>(at))) throw changedKeyError();
}

/** `map` without `key`, which must be present. */
export function withoutKey<M extends { removeKey(key: unknown): M }>(map: M, key: unknown): M {
  const rest = map.removeKey(key);
  if (rest === map) throw changedKeyError();
  return rest;
}
