// The hash of a key. Its two lowest bits are the hasher's marks, in which equal keys may differ.
//
// A pair of small integers fits in the other bits, so its hash is exact: no other key has it. A
// lookup of such a pair need not fetch the stored key from memory, which is most of its cost in a
// large map.
import { dataOf } from '@relmap/core';
import { hashMarked, isPlainArray, MARKS } from '@relmap/hasher';

/** The marks of an exact hash. They say "plain, with symbols", which is true of no key. */
const EXACT = 1;

/** The bits for each integer of a pair, which must be from -4,096 to 4,095. */
const BITS = 13;
const OFFSET = 1 << (BITS - 1);

/** It is drawn at first use, since some runtimes allow no randomness while a module loads. */
let drawnSeed = 0;

const getSeed = (): number => (drawnSeed ||= (Math.random() * 2 ** 30) | 1);

export const isExact = (hash: number): boolean => (hash & MARKS) === EXACT;

/** A hash that is never exact. */
export const hashSeeded = (data: unknown): number => hashMarked(data, getSeed(), MARKS);

/** `part` as a number of `BITS` bits, or -1 if it is not a small integer. */
function bitsOf(part: unknown): number {
  const data = dataOf(part);
  return typeof data === 'number' && (data | 0) === data && data >= -OFFSET && data < OFFSET
    ? data + OFFSET
    : -1;
}

/** Scatters 26 bits. Each step can be undone, so no two inputs give one result. */
function scramble(bits: number): number {
  const mask = (1 << (2 * BITS)) - 1;
  bits = Math.imul(bits ^ getSeed(), 0x9e3779b1) & mask;
  bits = Math.imul(bits ^ (bits >> BITS), 0x85ebca6b) & mask;
  return bits ^ (bits >> BITS);
}

/** The exact hash of `items`, or 0 if they are not a pair of small integers. */
function hashPair(items: unknown[]): number {
  if (items.length !== 2) return 0;
  const x = bitsOf(items[0]);
  const y = x < 0 ? x : bitsOf(items[1]);
  return y < 0 ? 0 : (scramble((x << BITS) | y) << 2) | EXACT;
}

export const hashByValue = (key: unknown): number =>
  (Array.isArray(key) && isPlainArray(key) && hashPair(key)) || hashMarked(key, getSeed(), MARKS, hashPair);
