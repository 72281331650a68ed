// The flat and shallow hashers, which read an object as text instead of walking all the way into it.
import { dataOf, kindOf, rowsOf } from '@relmap/core';
import { deepEquals } from './deep-equals.js';
import { hashWithSeed } from './deep-hash.js';
import { combine, hashString, sameValueZero } from './primitives.js';
import { equalRow, hashRow, hashRows } from './rows.js';
import { textOf } from './text-of.js';

/** Whether JSON writes `part` alike whatever it is or holds: as `{}`, as `null` or not at all. */
function isBlankInJSON(part: unknown): boolean {
  if (typeof part !== 'object') return typeof part === 'symbol' || typeof part === 'function';
  return !!part && !('toJSON' in part) && Object.keys(part).length === 0;
}

/**
 * Hashes text, and so serves any `eq` that goes by text. Where the text says too little to tell values
 * apart, as `[object Object]` does, it hashes them as the default hasher does.
 */
export function flatHash(key: unknown): number {
  const value = dataOf(key);
  const kind = kindOf(value);
  if (kind !== 'Object' && kind !== 'Array') {
    const text = !kind && typeof value === 'object' && textOf(value);
    return hashWithSeed(text !== false && !text.startsWith('[object') ? text : value, 0);
  }
  let blanks = 0;
  const text = textOf(value, (source) => {
    const part = dataOf(source);
    if (isBlankInJSON(part)) blanks = combine(blanks, hashWithSeed(part, 0));
  });
  return hashString(text) ^ blanks;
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
