// A key may be part of its record, as a Date is. If a program changes it in place, a tree that holds it is out of
// order in every version. So the map stores a copy where it can, and otherwise checks the key before it relies on it.
import { kindOf, normalizeKey } from '@relmap/core';
import { compareBy, defaultComp, toComp, unordered, type Order } from '@relmap/order';
import { SortedMap } from '@relmap/sorted-map';
import { changedKeyError, NAME } from './errors.js';

/** A key may link to a large graph or a cycle, so its parts below this depth are shared. */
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
  if (isValidKey(key)) return normalizeKey(key);
  throw unordered(NAME, comp, key);
}

/** A copy of the arrays and Dates in `key`. Plain objects are copied only if `keys` is known to ignore their identity. */
export function copyKey(keys: Keys, key: unknown, depth = 0): unknown {
  const kind = kindOf(key);
  if (kind === 'Date') return new Date(key as Date);
  if (!kind || depth === COPIED_DEPTH) return key;
  const copyPart = (part: unknown): unknown => copyKey(keys, part, depth + 1);
  if (kind === 'Array') return (key as unknown[]).map(copyPart);
  if (kind !== 'Object' || keys.comp !== defaultComp()) return key;
  const fields = Object.entries(key as object);
  return Object.fromEntries(fields.map(([name, part]) => [name, copyPart(part)]));
}

/** Whether a key from {@link copyKey} may still share an object with its record. */
export function mayHaveChanged(key: unknown, depth = 0): boolean {
  if (typeof key !== 'object' || !key) return false;
  const kind = kindOf(key) ?? '';
  if (kind !== 'Array') return !/^(Date|Temporal)/.test(kind);
  return (
    depth === COPIED_DEPTH || (key as unknown[]).some((part) => mayHaveChanged(part, depth + 1))
  );
}

/** Throws unless `key` is still between its neighbours in `map`, with a value that `isExpected`. */
export function checkPlace<V>(
  map: SortedMap<unknown, V>,
  key: unknown,
  isExpected: (value: V) => boolean,
): void {
  const followsPrevious = (at: number): boolean =>
    at === 0 ||
    at === map.size ||
    compareBy(map.context.comp, map.getKeyAtIndex(at - 1), map.getKeyAtIndex(at)) < 0;
  const at = map.findIndex(key);
  const isInOrder = at >= 0 && followsPrevious(at) && followsPrevious(at + 1);
  if (!isInOrder || !isExpected(map.getValueAtIndex<never>(at))) throw changedKeyError();
}

/** `map` without `key`, which must be present. */
export function withoutKey<V>(map: SortedMap<unknown, V>, key: unknown): SortedMap<unknown, V> {
  const rest = map.removeKey(key);
  if (rest === map) throw changedKeyError();
  return rest;
}
