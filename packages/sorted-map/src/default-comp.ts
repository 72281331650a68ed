import { kindOf, MAX_DEPTH } from '@relmap/core';
import type { Comp } from './comp.js';

const RANKS = [
  'undefined',
  'null',
  'boolean',
  'number',
  'bigint',
  'string',
  'Date',
  'Array',
  'Object',
];
const FIRST_COMPOUND = 7;

/** -1 for a value that has no place in the order. */
function rankOf(value: unknown): number {
  return RANKS.indexOf(value === null ? 'null' : (kindOf(value) ?? typeof value));
}

/** An array's items, or an object's property names and values in the order of the names. */
function partsOf(compound: unknown): unknown[] {
  if (Array.isArray(compound)) return compound;
  const names = Object.getOwnPropertyNames(compound).sort();
  return names.flatMap((name) => [name, (compound as Record<string, unknown>)[name]]);
}

/** Orders two primitives of one type by `<`, with `NaN` last. */
export function comparePrimitives<T>(a: T, b: T): number {
  if (a < b) return -1;
  return a > b ? 1 : Number(Number.isNaN(a)) - Number(Number.isNaN(b));
}

/** `matched` holds objects already found equal, so that a shared one is compared once. */
function compare(a: unknown, b: unknown, matched?: Map<unknown, Set<unknown>>): number {
  if (a === b) return 0;
  if (typeof a === typeof b && typeof a !== 'object') return comparePrimitives(a, b);
  const rank = rankOf(a);
  if (rank !== rankOf(b)) return rank - rankOf(b);
  if (rank < FIRST_COMPOUND) return comparePrimitives(Number(a), Number(b));
  if (matched?.get(a)?.has(b)) return 0;

  const [ours, theirs] = [partsOf(a), partsOf(b)];
  for (let index = 0; index < ours.length && index < theirs.length; index++) {
    if (typeof ours[index] === 'object') matched ??= new Map();
    const order = compare(ours[index], theirs[index], matched);
    if (order !== 0) return order;
  }
  if (ours.length === theirs.length) matched?.set(a, (matched.get(a) ?? new Set()).add(b));
  return ours.length - theirs.length;
}

/** `checked` holds the greatest depth at which each object has passed. A cycle runs out of depth. */
function isOrderable(value: unknown, depth: number, checked?: Map<unknown, number>): boolean {
  const rank = rankOf(value);
  if (rank < FIRST_COMPOUND) return rank >= 0;
  if ((checked?.get(value) ?? 0) >= depth) return true;
  if (
    depth > MAX_DEPTH ||
    (!Array.isArray(value) && Object.getOwnPropertySymbols(value).length > 0)
  ) {
    return false;
  }
  for (const part of partsOf(value)) {
    if (typeof part === 'object') checked ??= new Map();
    if (!isOrderable(part, depth + 1, checked)) return false;
  }
  checked?.set(value, depth);
  return true;
}

export const DEFAULT_COMP: Comp<unknown> = {
  isComparable: (obj) => typeof obj === 'string' || typeof obj === 'number' || isOrderable(obj, 1),
  compare: (a, b) => compare(a, b),
};

/** Accepts a bare compare function, and refuses what is neither that nor a Comp. */
export function toComp<T>(comp: Comp<T> | ((a: T, b: T) => number)): Comp<T> {
  if (typeof comp === 'function') return { isComparable: () => true, compare: comp };
  if (typeof comp.compare === 'function' && typeof comp.isComparable === 'function') return comp;
  throw new TypeError('SortedMap: comp is neither a function nor { isComparable, compare }');
}
