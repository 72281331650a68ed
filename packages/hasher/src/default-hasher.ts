import { deepEquals, deepHash } from './deep.js';
import type { BuiltInHasher } from './hasher.js';

const hasher = { isValid: () => true, hash: deepHash, eq: deepEquals };

/** `Hasher.defaultHasher` on its own, for a bundle that needs none of the other hashers. */
export function defaultHasher<T = unknown>(): BuiltInHasher<T> {
  return hasher as unknown as BuiltInHasher<T>;
}
