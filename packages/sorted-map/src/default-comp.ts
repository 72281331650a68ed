import { dataOf, kindOf, outlineOf, rowsOf } from '@relmap/core';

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

/** -1 for data that has no place in the order. */
function rankOf(data: unknown, kind: string | undefined): number {
  return RANKS.indexOf(data === null ? 'null' : (kind ?? typeof data));
}

/** An array's items, a Date's time, or an object's names and values in the order of the names. */
function partsOf(data: unknown, kind: string): readonly unknown[] {
  const rows = rowsOf(data, kind);
  return kind === 'Object' ? rows.sort(([a], [b]) => comparePrimitives(a, b)).flat() : rows[0];
}

/** Orders two primitives of one type by `<`, with `NaN` last. */
export function comparePrimitives<T>(a: T, b: T): number {
  if (a < b) return -1;
  return a > b ? 1 : Number(Number.isNaN(a)) - Number(Number.isNaN(b));
}

const areOfOnePrimitiveType = (a: unknown, b: unknown): boolean =>
  typeof a === typeof b && typeof a !== 'object';

/** Compares part by part, with a stack of its own. The first difference decides. */
function compareDeeply(left: unknown, right: unknown): number {
  const pending = [left, right];
  // A pair that is met again has shown no difference.
  const met = new Map<unknown, Set<unknown>>();
  while (pending.length > 0) {
    const [ourPart, theirPart] = pending.splice(-2);
    if (ourPart === theirPart || met.get(ourPart)?.has(theirPart)) continue;
    const [a, b] = [dataOf(ourPart), dataOf(theirPart)];
    const kind = kindOf(a);
    const order = rankOf(a, kind) - rankOf(b, kindOf(b)) || (kind ? 0 : comparePrimitives(a, b));
    if (order !== 0) return order;
    if (!kind) continue;

    met.set(ourPart, (met.get(ourPart) ?? new Set()).add(theirPart));
    const [ours, theirs] = [partsOf(a, kind), partsOf(b, kind)];
    pending.push(ours.length, theirs.length);
    for (let index = Math.min(ours.length, theirs.length) - 1; index >= 0; index--) {
      pending.push(ours[index], theirs[index]);
    }
  }
  return 0;
}

function compare(a: unknown, b: unknown): number {
  if (areOfOnePrimitiveType(a, b)) return comparePrimitives(a, b);
  const [ours, theirs] = [dataOf(a), dataOf(b)];
  const kind = kindOf(ours);
  if (!kind || kind !== kindOf(theirs)) return compareDeeply(ours, theirs);

  // Most keys differ in a primitive of their first level, which needs no stack.
  const [ourParts, theirParts] = [partsOf(ours, kind), partsOf(theirs, kind)];
  for (let index = 0; index < ourParts.length && index < theirParts.length; index++) {
    if (!areOfOnePrimitiveType(ourParts[index], theirParts[index]))
      return compareDeeply(ours, theirs);
    const order = comparePrimitives(ourParts[index], theirParts[index]);
    if (order !== 0) return order;
  }
  return ourParts.length - theirParts.length;
}

const isPlain = (value: unknown): boolean => typeof value === 'string' || typeof value === 'number';

function isComparable(key: unknown): boolean {
  if (isPlain(key)) return true;
  if (kindOf(key) === 'Array' && dataOf(key) === key && (key as unknown[]).every(isPlain))
    return true;
  const outline = outlineOf(key);
  return (
    outline?.cyclic.length === 0 &&
    outline.finite.every(({ data, kind }) => rankOf(data, kind) >= 0)
  );
}

export const DEFAULT_COMP = { isComparable, compare };
