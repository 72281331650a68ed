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
  const slot = (name.charCodeAt(0) + 7 * name.length + seed) & (SLOTS - 1);
  const known = remembered[slot];
  if (known?.name === name && known.seed === seed) return known.hash;
  const hash = fold(2, hashText(name, seed), seed);
  remembered[slot] = { name, seed, hash };
  return hash;
}
