// A key may be part of its record, as a Date is. If a program changes such a key in place, each
// tree that holds the key is out of order. So the map stores a copy of a key where that is safe,
// and otherwise checks the key before it relies on it.
import { copyContents, isTemporalKind, KEY, kindOf } from '@relmap/core';
import { capabilitiesOf, compareBy } from '@relmap/order';
import type { SortedMap } from '@relmap/sorted-map';
import { changedKeyError } from './errors.js';
import type { Keys } from './key-order.js';

/** A key may link to a large graph, so its parts below this depth are shared. */
const COPIED_DEPTH = 4;

/**
 * Whether the order is known to treat a copy of this part of a key as the part itself. The user's
 * own order may go by identity, and a copy of an object with a `KEY` method might lose the method
 * or its private state.
 */
function isCopied({ comp }: Keys, part: object, depth: number): boolean {
  const kind = KEY in part ? undefined : kindOf(part);
  if (kind === 'Date') return true;
  const { comparesByValue, comparingPrefix } = capabilitiesOf(comp);
  if (comparesByValue) return depth < COPIED_DEPTH && (kind === 'Array' || kind === 'Object');
  // An order with prefixes reads an array's items, but may compare each item by identity.
  return !!comparingPrefix && depth === 0 && kind === 'Array';
}

const isObject = (part: unknown): part is object => typeof part === 'object' && part !== null;

/** A copy of `key`, which shares the parts that cannot be copied safely. */
export function copyKey(keys: Keys, key: unknown, depth = 0): unknown {
  if (!isObject(key) || !isCopied(keys, key, depth)) return key;
  return copyContents(key, (part) => copyKey(keys, part, depth + 1));
}

/** Whether a key from {@link copyKey} shares a mutable object with its record. */
export function isShared(keys: Keys, key: unknown, depth = 0): boolean {
  if (!isObject(key)) return false;
  if (!isCopied(keys, key, depth)) return !isTemporalKind(kindOf(key) ?? '');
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
