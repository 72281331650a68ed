import type { PrefixBound, TextStart } from './markers.js';

/** Each tuple that is the first items of the tuple `K`, but not all of them. */
export type FirstItems<K> = K extends readonly [...infer Start, unknown]
  ? Readonly<Start> | FirstItems<Start>
  : never;

/** A key, or the first items of a tuple key. Those come before every key that starts with them. */
export type KeyOrStart<K> = K | FirstItems<K>;

// `unknown extends K` would be simpler, but a map could then not be assigned to one of wider keys.
/** The start of a string key, or the first items of an array key. */
export type Prefix<K> =
  | (K & (string | readonly unknown[]))
  | (K extends string
      ? string
      : K extends readonly unknown[]
        ? Readonly<K> | FirstItems<K>
        : never);

/** The keys within all the ends that are given. An end that is `undefined` is open. */
export interface KeyRange<K> {
  /** Only keys above this. */
  readonly gt?: KeyOrStart<K> | undefined;
  /** Only keys at or above this. */
  readonly gte?: KeyOrStart<K> | undefined;
  /** Only keys below this. */
  readonly lt?: KeyOrStart<K> | undefined;
  /** Only keys at or below this. */
  readonly lte?: KeyOrStart<K> | undefined;
  /** Only keys that start with this. It needs an order that supports prefixes. */
  readonly prefix?: Prefix<K> | undefined;
  /** Whether to start from the greatest key. */
  readonly reversed?: boolean | undefined;
}

/** Each start of the array `K` that may end in a string, with a {@link TextStart} for its end. */
export type TextPrefix<K> = K extends readonly [...infer Start, infer Last]
  ? ([Last & string] extends [never] ? never : readonly [...Start, TextStart]) | TextPrefix<Start>
  : K extends readonly (infer Item)[]
    ? [Item & string] extends [never]
      ? never
      : readonly [...Item[], TextStart]
    : never;

/** A {@link Prefix}, whose last item may be a `startsWith`. */
export type PrefixQuery<K> = Prefix<K> | TextPrefix<K>;

/** A place among keys: a key, the first items of a tuple key, a `startOf` or an `endOf`. */
export type KeyBound<K> = KeyOrStart<K> | PrefixBound<PrefixQuery<K>>;

/** A {@link KeyRange} that may use `startOf`, `endOf` and `startsWith`. */
export interface RangeQuery<K> {
  /** Only keys above this. */
  readonly gt?: KeyBound<K> | undefined;
  /** Only keys at or above this. */
  readonly gte?: KeyBound<K> | undefined;
  /** Only keys below this. */
  readonly lt?: KeyBound<K> | undefined;
  /** Only keys at or below this. */
  readonly lte?: KeyBound<K> | undefined;
  /** Only keys that start with this. It needs an order that supports prefixes. */
  readonly prefix?: PrefixQuery<K> | undefined;
  /** Whether to start from the greatest key. */
  readonly reversed?: boolean | undefined;
}

/** A part of a range, counted in the range's direction. */
export interface PageQuery<K> extends RangeQuery<K> {
  /** How many entries to skip: an integer, and by default 0. */
  readonly offset?: number | undefined;
  /** The most entries to give: an integer, or `Infinity`. */
  readonly limit: number;
}
