import { deepEquals } from './deep-equals.js';
import { hashWithSeed } from './deep-hash.js';

/**
 * A hasher of this package. Its hashes are int32s. They are the same in every run, except for a
 * value that compares by identity.
 */
export interface BuiltInHasher<T> {
  /** Whether `hash` can take `obj`. */
  isValid(obj: unknown): obj is T;
  /** The hash of `value`. */
  hash(value: T): number;
  /** The equality that goes with this hasher. */
  readonly eq: (a: T, b: T) => boolean;
}

const hasher = {
  isValid: () => true,
  hash: (value: unknown) => hashWithSeed(value, 0),
  eq: deepEquals,
};

/** `Hasher.defaultHasher` on its own, for a bundle that needs none of the other hashers. */
export function defaultHasher<T = unknown>(): BuiltInHasher<T> {
  // The hasher accepts any value, so the cast is safe for every `T`.
  return hasher as unknown as BuiltInHasher<T>;
}
