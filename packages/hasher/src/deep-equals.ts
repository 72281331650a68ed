// The fast path for comparing small keys. Where it is unsure, it falls back on `equalOutlined`.
import { dataOf, hasSymbols, kindOf, rowsOf, timeOf } from '@relmap/core';
import { equalOutlined } from './outlined.js';
import { HAS_SYMBOLS, HASH_FLAGS, NOT_PLAIN } from './plain.js';
import { sameValueZero } from './primitives.js';
import { equalRow, FEW_OBJECTS, type Fields } from './rows.js';

/** The state of one call. */
interface Walk {
  objects: number;
  /** Whether a difference is real, and not due to the keys' size or the order of their rows. */
  isSure: boolean;
  /** The flags that either key has. */
  readonly flags: number;
}

/** Each caller tries `===` first, so that V8 optimises it for the types of that call site. */
function equalParts(left: unknown, right: unknown, walk: Walk): boolean {
  if (walk.flags === 0) return equalPlain(left, right, walk);
  const a = dataOf(left);
  const b = dataOf(right);
  const kind = kindOf(a);
  if (!kind || a === b) return sameValueZero(a, b);
  if (kind !== kindOf(b)) return false;
  if (++walk.objects > FEW_OBJECTS) return (walk.isSure = false);
  if (kind === 'Array') return equalItems(a as unknown[], b as unknown[], walk);
  if (
    kind === 'Object' &&
    !(walk.flags & HAS_SYMBOLS && (hasSymbols(a as object) || hasSymbols(b as object)))
  )
    return equalFields(a as Fields, b as Fields, walk);
  if (kind === 'Date') return sameValueZero(timeOf(a as Date), timeOf(b as Date));
  return equalInOrder(a, b, kind, walk);
}

/** Both keys are plain data, so each object here is an array or a plain object. */
function equalPlain(a: unknown, b: unknown, walk: Walk): boolean {
  if (!a || !b || typeof a !== 'object' || typeof b !== 'object') return sameValueZero(a, b);
  if (Array.isArray(a)) return Array.isArray(b) && equalItems(a, b, walk);
  return !Array.isArray(b) && equalFields(a as Fields, b as Fields, walk);
}

function equalItems(a: unknown[], b: unknown[], walk: Walk): boolean {
  if (a.length !== b.length) return false;
  for (let index = 0; index < a.length; index++) {
    const ours = a[index];
    const theirs = b[index];
    if (ours !== theirs && !equalParts(ours, theirs, walk)) return false;
  }
  return true;
}

function equalFields(a: Fields, b: Fields, walk: Walk): boolean {
  const names = Object.keys(a);
  let count = 0;
  for (const name in b) {
    if (!Object.prototype.hasOwnProperty.call(b, name)) continue;
    const isShared = name === names[count++] || Object.prototype.propertyIsEnumerable.call(a, name);
    if (!isShared) return false;
    const ours = a[name];
    const theirs = b[name];
    if (ours !== theirs && !equalParts(ours, theirs, walk)) return false;
  }
  return count === names.length;
}

/** Takes the rows in the order that they come, which is usually the same in both. */
function equalInOrder(a: unknown, b: unknown, kind: string, walk: Walk): boolean {
  return equalRow(rowsOf(a, kind), rowsOf(b, kind), (ours, theirs) => {
    walk.isSure &&= kind.endsWith('Array') || (kind === 'Object' && ours[0] === theirs[0]);
    return equalItems(ours as unknown[], theirs as unknown[], walk);
  });
}

/**
 * `Eq.defaultEq()` for a hash table, which compares two keys only if {@link hashWithMark} gave both
 * `hash`. The has-symbols bit lets it skip the search for symbols, which takes half of the time for
 * a small object. O(the size of the values).
 */
export function equalsWithMark(a: unknown, b: unknown, hash: number): boolean {
  return equalsWithFlags(a, b, NOT_PLAIN | (hash & HAS_SYMBOLS));
}

/** @internal `Eq.defaultEq()` for two keys. `flags` must have the flags of both keys. */
export function equalsWithFlags(a: unknown, b: unknown, flags: number): boolean {
  const walk = { objects: 0, isSure: true, flags };
  return equalParts(a, b, walk) || (!walk.isSure && equalOutlined(a, b));
}

export function deepEquals(a: unknown, b: unknown): boolean {
  return a === b || equalsWithFlags(a, b, HASH_FLAGS);
}
