// The hash of a key. Its two lowest bits are the hasher's flags, in which equal keys may differ.
//
// A pair of small integers fits in the other bits, so its hash is exact: no other key has it. A
// lookup of such a pair need not fetch the stored key from memory, which is most of its cost in a
// large map.
import { dataOf } from '@relmap/core';
import { hashWithFlags, isPlainArray, HASH_FLAGS } from '@relmap/hasher';

/** The flags of an exact hash. They say "plain, with symbols", which is true of no key. */
const EXACT = 1;

/** The bits for each integer of a pair, which must be from -4,096 to 4,095. */
const BITS = 13;
const OFFSET = 1 << (BITS - 1);

/** It is drawn at first use, since some runtimes allow no randomness while a module loads. */
let drawnSeed = 0;

const getSeed = (): number => (drawnSeed ||= (Math.random() * 2 ** 30) | 1);

export const isExact = (hash: number): boolean => (hash & HASH_FLAGS) === EXACT;

/** A hash that is never exact. */
export const hashSeeded = (data: unknown): number => hashWithFlags(data, getSeed(), HASH_FLAGS);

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

/** The exact hash of two `items`, or 0 unless both are small integers. */
function hashPair(items: unknown[]): number {
  const x = bitsOf(items[0]);
  const y = x < 0 ? x : bitsOf(items[1]);
  return y < 0 ? 0 : (scramble((x << BITS) | y) << 2) | EXACT;
}

export function hashByValue(key: unknown): number {
  // Only the hasher's walk finds a pair that a `KEY` method gives. An ordinary pair needs no walk.
  if (!Array.isArray(key) || !isPlainArray(key))
    return hashWithFlags(key, getSeed(), HASH_FLAGS, hashPair);
  return (key.length === 2 && hashPair(key)) || hashSeeded(key);
}
