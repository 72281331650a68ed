// A key may be part of its record, as a Date is. If a program changes such a key in place, a tree
// that holds the key is out of order. So an index stores a copy, where its order allows that.
import { copyContents, isTemporalKind, KEY, kindOf } from '@relmap/core';
import { capabilitiesOf } from './capabilities.js';

/** A key may link to a large graph, so its parts below this depth are shared. */
const COPIED_DEPTH = 4;

/**
 * Whether the order is known to treat a copy of this part of a key as the part itself. The user's
 * own order may go by identity, and a copy of an object with a `KEY` method might lose the method
 * or its private state.
 */
function isCopied(comp: object, part: object, depth: number): boolean {
  const kind = KEY in part ? undefined : kindOf(part);
  if (kind === 'Date') return true;
  const { comparesByValue, comparingPrefix } = capabilitiesOf(comp);
  if (comparesByValue) return depth < COPIED_DEPTH && (kind === 'Array' || kind === 'Object');
  // An order with prefixes reads an array's items, but may compare each item by identity.
  return !!comparingPrefix && depth === 0 && kind === 'Array';
}

const isObject = (part: unknown): part is object => typeof part === 'object' && part !== null;

/** @internal A copy of `key`, which shares the parts that cannot be copied safely. */
export function copyKey(comp: object, key: unknown, depth = 0): unknown {
  if (!isObject(key) || !isCopied(comp, key, depth)) return key;
  return copyContents(key, (part) => copyKey(comp, part, depth + 1));
}

/** @internal Whether a key from {@link copyKey} shares a mutable object with its record. */
export function isShared(comp: object, key: unknown, depth = 0): boolean {
  if (!isObject(key)) return false;
  if (!isCopied(comp, key, depth)) return !isTemporalKind(kindOf(key) ?? '');
  const parts: unknown[] = Array.isArray(key) ? key : Object.values(key);
  return parts.some((part) => isShared(comp, part, depth + 1));
}
