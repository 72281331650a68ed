// A key's path through the trie is given by its first hash and then its second, high bits first.
// `shift` counts the bits that the levels above have used.
import { hashWithSeed } from '@relmap/hasher';

/** The length of each hash. Thirty bits make an integer that every engine stores without a box. */
export const HASH_BITS = 30;

/** Spreads whatever a hasher gave over the high bits. 0 to 31 stay in ascending order. */
export function firstHash(hash: number): number {
  // Bit operations truncate to 32-bit integers, so any other number is hashed again first.
  if (typeof hash !== 'number' || (hash | 0) !== hash) hash = hashWithSeed(hash, 0);
  return ((hash << 27) ^ Math.imul(hash >>> 5, 0x9e3779b1)) >>> 2;
}

/** Tells apart keys whose first hashes collide, so that a poor hasher makes no map quadratic. */
export function secondHash(key: unknown): number {
  return hashWithSeed(key, 0x51ed270b) >>> 2;
}

/** The slot for a key, in a branch that reads `bits` bits. */
export function slotFor(key: unknown, hash: number, shift: number, bits: number): number {
  const unused = shift < HASH_BITS ? hash << shift : secondHash(key) << (shift - HASH_BITS);
  return (unused >>> (HASH_BITS - bits)) & ((1 << bits) - 1);
}

/** The shift of the level below. No level reads from both hashes. */
export function nextShift(shift: number, bits: number): number {
  return shift < HASH_BITS && shift + bits > HASH_BITS ? HASH_BITS : shift + bits;
}
