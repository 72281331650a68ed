import { dataOf, kindOf, outlineOf, rowsOf, type KeyPart } from '@relmap/core';
import { combine, hashOpaque } from './primitives.js';
import { FEW_OBJECTS, hashRows, isPlainArray, tooDeep } from './rows.js';

/**
 * Equal cycles may be rolled up differently, so a cyclic key hashes as its first few levels would
 * if they were written out. Whatever in those levels is free of cycles counts whole.
 */
const CYCLIC_LEVELS = 8;

function hashOutlined(key: unknown, seed: number): number {
  const { roots, finite, cyclic } = outlineOf(key) ?? tooDeep();
  const hash = ({ kind, rows, data }: KeyPart): number =>
    kind ? hashRows(kind, rows, (part) => part.label) : hashOpaque(data, seed);
  for (const part of finite) part.label = hash(part);
  for (let level = 0; level < CYCLIC_LEVELS; level++) {
    cyclic.map(hash).forEach((label, index) => (cyclic[index].label = label));
  }
  return roots[0].label;
}

function hashObject(key: unknown, seed: number): number {
  let objects = 0;
  function hash(part: unknown): number {
    const data = dataOf(part);
    const kind = kindOf(data);
    if (!kind) return hashOpaque(data, seed);
    return ++objects > FEW_OBJECTS ? 0 : hashRows(kind, rowsOf(data, kind), hash);
  }
  const result = hash(key);
  return objects > FEW_OBJECTS ? hashOutlined(key, seed) : result;
}

/**
 * Hashes any value whole, in agreement with `Eq.defaultEq()`. Each int32 `seed` gives hashes of its
 * own, so keys that collide under one are unlikely to under another. 0 gives the default hasher's.
 * O(the size of the value).
 */
export function hashWithSeed(key: unknown, seed: number): number {
  if (typeof key !== 'object') return hashOpaque(key, seed);
  if (!isPlainArray(key)) return hashObject(key, seed);
  let hash = key.length;
  for (let index = 0; index < key.length; index++) {
    const item = key[index];
    if (typeof item === 'object') return hashObject(key, seed);
    hash = combine(hash, hashOpaque(item, seed));
  }
  return hash;
}
