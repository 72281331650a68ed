// One level of a key, as `rowsOf` gives it. The caller says what to do with the parts.
import { KEY, kindOf, MAX_DEPTH } from '@relmap/core';
import { combine, hashString } from './primitives.js';

export type Hash = (value: unknown) => number;
export type Equals = (a: unknown, b: unknown) => boolean;

/** How many objects a key may hold and still be read by plain recursion, which is the fastest way. */
export const FEW_OBJECTS = 64;

export function tooDeep(): never {
  throw new RangeError(`Hasher: a value nests over ${MAX_DEPTH} levels deep`);
}

/** An array that stands for its items. Those with no object in them have a direct path. */
export function isPlainArray(value: unknown): value is unknown[] {
  return (
    Array.isArray(value) && !(KEY in value) && (value.constructor === Array || !!kindOf(value))
  );
}

export function hashRow<T>(row: readonly T[], hash: (part: T) => number): number {
  let result = row.length;
  for (let index = 0; index < row.length; index++) result = combine(result, hash(row[index]));
  return result;
}

/** An array hashes as its one row does. */
export function hashRows<T>(
  kind: string,
  rows: (readonly T[])[],
  hash: (part: T) => number,
): number {
  let sum = 0;
  for (const row of rows) sum = (sum + hashRow(row, hash)) | 0;
  return kind === 'Array' ? sum : combine(hashString(kind), sum);
}

export function equalRow<T>(
  a: readonly T[],
  b: readonly T[],
  equals: (a: T, b: T) => boolean,
): boolean {
  if (a.length !== b.length) return false;
  for (let index = 0; index < a.length; index++) if (!equals(a[index], b[index])) return false;
  return true;
}
