// The general way to hash and to compare, for keys of any size, with shared parts and cycles.
import { hasEqualRoots, outlineOf, type KeyPart } from '@relmap/core';
import { hashOpaque } from './primitives.js';
import { hashRows, tooDeep } from './rows.js';

/**
 * Equal cycles may have different lengths, so a cyclic key hashes as its first few levels would
 * if they were written out. A part in those levels that leads to no cycle is hashed completely.
 */
const CYCLIC_LEVELS = 8;

export function hashOutlined(key: unknown, seed: number): number {
  const { roots, finite, cyclic } = outlineOf(key) ?? tooDeep();
  const hash = ({ kind, rows, data }: KeyPart): number =>
    kind ? hashRows(kind, rows, (part) => part.label, seed) : hashOpaque(data, seed);
  for (const part of finite) part.label = hash(part);
  for (let level = 0; level < CYCLIC_LEVELS; level++) {
    cyclic.map(hash).forEach((label, index) => (cyclic[index].label = label));
  }
  return roots[0].label;
}

export function equalOutlined(left: unknown, right: unknown): boolean {
  return hasEqualRoots(outlineOf(left, right) ?? tooDeep());
}
