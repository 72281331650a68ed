// Hashes and compares one level of a key, as `rowsOf` gives it. The caller handles the parts.
import { MAX_DEPTH } from '@relmap/core';
import { fold, hashString } from './primitives.js';

export type Fields = Record<string, unknown>;
export type Hash = (value: unknown) => number;
export type Equals = (a: unknown, b: unknown) => boolean;

/** A key with up to this many objects is read by plain recursion, which is the fastest way. */
export const FEW_OBJECTS = 64;

export function tooDeep(): never {
  throw new RangeError(`Hasher: a value nests over ${MAX_DEPTH} levels deep`);
}

export function hashRow<T>(row: readonly T[], hash: (part: T) => number, seed = 0): number {
  let result = row.length;
  for (let index = 0; index < row.length; index++) result = fold(result, hash(row[index]), seed);
  return result;
}

/** An array hashes as its one row does. */
export function hashRows<T>(
  kind: string,
  rows: (readonly T[])[],
  hash: (part: T) => number,
  seed = 0,
): number {
  let sum = 0;
  for (const row of rows) sum = (sum + hashRow(row, hash, seed)) | 0;
  return kind === 'Array' ? sum : fold(hashString(kind), sum, seed);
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
