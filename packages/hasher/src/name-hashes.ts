// The keys of one map mostly share a few field names, so a small cache keeps the names' hashes.
import { fold, hashText } from './primitives.js';

const SLOTS = 64;

interface Remembered {
  readonly name: string;
  readonly seed: number;
  readonly hash: number;
}

const remembered: (Remembered | undefined)[] = [];

/** The hash of a row of two parts, as far as its first part, `name`. */
export function hashName(name: string, seed: number): number {
  const { length } = name;
  // The slot depends on both ends of the name, to tell apart `min` and `max`, or `x1` and `x2`.
  const slot =
    (5 * name.charCodeAt(0) + name.charCodeAt(length - 1) + 7 * length + seed) & (SLOTS - 1);
  const known = remembered[slot];
  if (known?.name === name && known.seed === seed) return known.hash;
  const hash = fold(2, hashText(name, seed), seed);
  remembered[slot] = { name, seed, hash };
  return hash;
}
