import { checkFunction, LENIENT, readOptions, readOwnOptions, STRICT } from '@relmap/core';
import { defaultHasher, equalsWithFlags, type Hasher } from '@relmap/hasher';
import { hashByValue, hashSeeded } from './key-hash.js';

/** How keys compare. With neither option: by value, as in a default HashMap. */
export interface ValueOptions<K> {
  /** Gives the data by which a key compares, itself by value: an id, say, or a lowercased name. */
  key?: ((key: K) => unknown) | undefined;
  /** Hashes the keys, and compares them by its `eq`. It excludes `key`. */
  hasher?: Hasher<K> | undefined;
}

/** Checked options. This package's own code may pass them again, in place of options. */
export class Settings<K> {
  constructor(
    /** What they were made from. Settings with the same source compare keys alike. */
    readonly source: readonly unknown[],
    /** The data by which a key is hashed and compared. */
    readonly dataOf: (key: K) => unknown = identity,
    /** `undefined` for a key that cannot be stored. */
    readonly hash: (data: unknown) => number | undefined = hashByValue,
    /** `flags` has the flags of both keys' hashes. */
    readonly eq: (a: unknown, b: unknown, flags: number) => boolean = equalsWithFlags,
  ) {}
}

const identity = (key: unknown): unknown => key;

const BY_VALUE = /* @__PURE__ */ new Settings<unknown>([]);

export function settingsOf<K>(
  className: string,
  options?: ValueOptions<K> | Settings<K> | null,
): Settings<K> {
  if (options instanceof Settings) return options;
  const { key, hasher } = readOwnOptions(className, options, STRICT, 'key', 'hasher');
  if (key != null) {
    if (hasher) throw new TypeError(`${className}: key excludes hasher`);
    // The other options are part of the source, since `key` may read them through its `this`.
    const others: unknown[] = Object.values(options as object).filter((value) => value != null);
    return new Settings([key, ...others], checkFunction(className, key, 'key').bind(options));
  }
  if (hasher == null || hasher === defaultHasher()) return BY_VALUE;
  if (typeof hasher.hash !== 'function' || typeof hasher.isValid !== 'function') {
    throw new TypeError(`${className}: hasher is not { isValid, hash }`);
  }
  const eq = checkFunction(className, hasher.eq ?? defaultHasher<K>().eq, "the hasher's eq");
  return new Settings<K>(
    [hasher],
    identity,
    // The user's hash is hashed again, since it may be a fraction, or vary little in its low bits.
    (data) => (hasher.isValid(data) ? hashSeeded(hasher.hash(data as K)) : undefined),
    (a, b) => eq.call(hasher, a as K, b as K),
  );
}

/**
 * The options of `fromJSON`. `mapValues` and similar methods pass a key there, which is ignored.
 */
export function factoryOptions<K>(className: string, options: unknown): ValueOptions<K> {
  return readOptions(className, options, LENIENT, 'key', 'hasher');
}

export function areAlike<K>(
  { source: ours }: Settings<K>,
  { source: theirs }: Settings<K>,
): boolean {
  return ours.length === theirs.length && ours.every((part, at) => Object.is(part, theirs[at]));
}

function sourceTextOf({ source: [first] }: Settings<never>): string {
  const { hash, eq } = Object(first) as Record<string, unknown>;
  return [typeof first === 'function' && first, hash, eq].map(String).join();
}

/** The source text of a native function, or of one that uses `this`, does not show its result. */
const OPAQUE = /\bthis\b|\[native code]/;

/**
 * Whether the two probably compare keys alike, as they do if the same `key` function or hasher was
 * written twice. Their source text must be the same, and they must give each of `keys` the same
 * hash. O(keys).
 */
export function seemAlike<K>(ours: Settings<K>, theirs: Settings<K>, keys: Iterable<K>): boolean {
  const agree = (key: K): boolean =>
    ours.hash(ours.dataOf(key)) === theirs.hash(theirs.dataOf(key));
  if (areAlike(ours, theirs)) return true;
  const code = sourceTextOf(ours);
  return code === sourceTextOf(theirs) && !OPAQUE.test(code) && Array.from(keys).every(agree);
}
