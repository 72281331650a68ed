// The keys of one map mostly have the same few field names, so their hashes are kept in a small cache.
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
  // Both ends count, since the names of one key are often alike: `min` and `max`, `x1` and `x2`.
  const slot =
    (5 * name.charCodeAt(0) + name.charCodeAt(length - 1) + 7 * length + seed) & (SLOTS - 1);
  const known = remembered[slot];
  if (known?.name === name && known.seed === seed) return known.hash;
  const hash = fold(2, hashText(name, seed), seed);
  remembered[slot] = { name, seed, hash };
  return hash;
}
