import { checkFunction, checkOptions, isIterable } from '@relmap/core';
import { defaultHasher, equalsWithMark, hashWithMark, type Hasher } from '@relmap/hasher';

/** How keys compare. With neither option: by value, as in a default HashMap. */
export interface ValueOptions<K> {
  /** Gives the data by which a key compares, itself by value: an id, say, or a lowercased name. */
  key?: ((key: K) => unknown) | undefined;
  /** Hashes the keys, and compares them by its `eq`. It excludes `key`. */
  hasher?: Hasher<K> | undefined;
}

/** Checked options. A key is hashed and compared through its `dataOf`. */
export interface Rules<K> {
  readonly dataOf: (key: K) => unknown;
  /** `undefined` for a key that cannot be stored. */
  readonly hash: (data: unknown) => number | undefined;
  /** Both have a hash that ends in the bits of `hash`. */
  readonly eq: (a: unknown, b: unknown, hash: number) => boolean;
  /** What they were made from. Rules with the same source compare alike. */
  readonly source: readonly unknown[];
}

/** Drawn at first use, since some runtimes allow no randomness while a module loads. */
let seed = 0;

const BY_VALUE: Rules<unknown> = {
  dataOf: (key) => key,
  hash: (data) => hashWithMark(data, (seed ||= 1 + Math.floor(Math.random() * 2 ** 30))),
  eq: equalsWithMark,
  source: [],
};

/** Where this package's own code passes rules that it has, in place of options. */
const RULES = 'relmap.rules';

export function rulesOf<K>(className: string, options?: ValueOptions<K> | null): Rules<K> {
  const ready = (options as { [RULES]?: Rules<K> } | null | undefined)?.[RULES];
  if (ready) return ready;
  checkOptions(className, options, 'key', 'hasher');
  const { key, hasher } = options ?? {};
  if (key != null) {
    if (hasher) throw new TypeError(`${className}: key excludes hasher`);
    const dataOf = checkFunction(className, key, 'key').bind(options);
    // The function may read other options through its `this`.
    const others: unknown[] = Object.values(options as object).filter((value) => value != null);
    return { ...BY_VALUE, dataOf, source: [key, ...others] };
  }
  if (hasher == null || hasher === defaultHasher()) return BY_VALUE;
  if (typeof hasher.hash !== 'function' || typeof hasher.isValid !== 'function') {
    throw new TypeError(`${className}: hasher is not { isValid, hash }`);
  }
  const eq = checkFunction(className, hasher.eq ?? defaultHasher<K>().eq, "the hasher's eq");
  return {
    dataOf: BY_VALUE.dataOf,
    // Hashed again, since a user's hash may be a fraction, or alike in its low bits.
    hash: (data) => (hasher.isValid(data) ? BY_VALUE.hash(hasher.hash(data as K)) : undefined),
    eq: (a, b) => eq.call(hasher, a as K, b as K),
    source: [hasher],
  };
}

/** Options that give `rules` again. */
export const optionsOf = <K>(rules: Rules<never>): ValueOptions<K> =>
  ({ [RULES]: rules }) as ValueOptions<K>;

export function areAlike<K>({ source: ours }: Rules<K>, { source: theirs }: Rules<K>): boolean {
  return ours.length === theirs.length && ours.every((part, at) => Object.is(part, theirs[at]));
}

function codeOf({ source: [first] }: Rules<never>): string {
  const { hash, eq } = Object(first) as Record<string, unknown>;
  return [typeof first === 'function' && first, hash, eq].map(String).join();
}

/** Such code does not say all that it does. */
const OPAQUE = /\bthis\b|\[native code]/;

/**
 * Whether the two seem to compare alike, as one `key` function or hasher does that was written out
 * twice: their code is the same, and they hash each of `keys` alike. O(keys).
 */
export function seemAlike<K>(ours: Rules<K>, theirs: Rules<K>, keys: Iterable<K>): boolean {
  const agree = (key: K): boolean =>
    ours.hash(ours.dataOf(key)) === theirs.hash(theirs.dataOf(key));
  if (areAlike(ours, theirs)) return true;
  const code = codeOf(ours);
  return code === codeOf(theirs) && !OPAQUE.test(code) && Array.from(keys).every(agree);
}

/** The options of a `fromJSON`, to which `mapValues` and similar methods pass a key instead. */
export function unlessKey<Options>(options: Options): Options | undefined {
  return isIterable(options) ? undefined : options;
}
