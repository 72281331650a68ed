// The default order, for keys of any size and with shared parts.
import {
  dataOf,
  isTemporalKind,
  kindOf,
  outlineOf,
  rowsOf,
  type BinaryKind,
  type Family,
  type KeyPart,
  type Kind,
} from '@relmap/core';
import { ORDERED_TEMPORALS, partsOfTemporal } from './temporal.js';

const TYPES = ['undefined', 'null', 'boolean', 'number', 'bigint', 'string'];
const KINDS = ['Date', 'Array', 'Object'] as const;
const RANKS = /* @__PURE__ */ TYPES.concat(KINDS, ORDERED_TEMPORALS);

/**
 * The kinds that have no place in the order. A new kind belongs here or in `KINDS`. If it comes
 * before 'Object' there, it needs bits of its own in `sort-prefix.ts`.
 */
type Unordered = 'Map' | 'Set' | BinaryKind | Family;

/** -1 for data that has no place in the order. */
function rankOf(data: unknown, kind: string | undefined): number {
  return RANKS.indexOf(data === null ? 'null' : (kind ?? typeof data));
}

/** An array's items, a Date's time, or an object's names and values in the order of the names. */
export function partsOf(data: unknown, kind: Kind): readonly unknown[] {
  if (isTemporalKind(kind)) return partsOfTemporal(data as object, kind);
  const rows = rowsOf(data, kind satisfies (typeof KINDS)[number] | Unordered);
  if (kind !== 'Object') return rows[0] ?? [];
  const parts = [];
  for (const row of rows.sort((a, b) => comparePrimitives(a[0], b[0]))) parts.push(row[0], row[1]);
  return parts;
}

/** Orders two primitives of one type by `<`, with `NaN` last. */
export function comparePrimitives<T>(a: T, b: T): number {
  // `<` throws for a symbol. The caller finds that such a key has no order.
  if (typeof a === 'symbol' || typeof b === 'symbol') return 0;
  if (a < b) return -1;
  return a > b ? 1 : Number(Number.isNaN(a)) - Number(Number.isNaN(b));
}

/** Compares part by part, with a stack of its own. The first difference decides. */
export function compareDeeply(left: unknown, right: unknown): number {
  const pending = [left, right];
  // A pair that was compared before had no difference, so it can be skipped.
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

/** The part of `key` that has no default order, if any, or a phrase if its shape is at fault. */
export function unorderablePartOf(key: unknown): KeyPart | string | undefined {
  const outline = outlineOf(key);
  if (!outline) return 'so deep a key';
  if (outline.cyclic.length > 0) return 'a cycle';
  return outline.finite.find(({ data, kind }) => rankOf(data, kind) < 0);
}
