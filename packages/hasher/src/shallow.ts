// The flat and shallow hashers, which read an object as text instead of walking into it.
import { dataOf, kindOf, rowsOf } from '@relmap/core';
import { deepEquals } from './deep-equals.js';
import { hashWithSeed } from './deep-hash.js';
import { sameValueZero } from './primitives.js';
import { equalRow, hashRow, hashRows } from './rows.js';
import { textOf } from './text-of.js';

/**
 * Hashes text, so that it also serves an `eq` that goes by text. An object with no text of its own,
 * which prints as `[object Object]` or the like, hashes as under the default hasher.
 */
export function flatHash(key: unknown): number {
  const value = dataOf(key);
  const text = typeof value === 'object' ? textOf(value) : undefined;
  return hashWithSeed(text === undefined || text.startsWith('[object') ? value : text, 0);
}

/** Text alone would merge different objects, such as any two that print `[object Object]`. */
export function flatEquals(a: unknown, b: unknown): boolean {
  return sameValueZero(a, b) || (deepEquals(a, b) && textOf(a) === textOf(b));
}

export function shallowHash(key: unknown): number {
  const value = dataOf(key);
  const kind = kindOf(value);
  return kind ? hashRows(kind, rowsOf(value, kind), flatHash) : flatHash(value);
}

export function shallowEquals(left: unknown, right: unknown): boolean {
  const [a, b] = [dataOf(left), dataOf(right)];
  const kind = kindOf(a);
  if (!kind || kind !== kindOf(b)) return sameValueZero(a, b);

  const [ours, theirs] = [rowsOf(a, kind), rowsOf(b, kind)];
  const unmatched = new Map<number, (readonly unknown[])[]>();
  for (const row of theirs) {
    const hash = hashRow(row, flatHash);
    if (!unmatched.get(hash)?.push(row)) unmatched.set(hash, [row]);
  }
  return (
    ours.length === theirs.length &&
    ours.every((row) => {
      const others = unmatched.get(hashRow(row, flatHash)) ?? [];
      const at = others.findIndex((other) => equalRow(row, other, flatEquals));
      return at >= 0 && others.splice(at, 1).length > 0;
    })
  );
}
