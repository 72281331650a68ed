import { isIterable } from '../base/check.js';
import { INSPECT } from '../base/inspect.js';

/** What the set methods take, as the native ones do: a Set, a Map, or the like. */
export interface SetLike<T> {
  /** The number of items. */
  readonly size: number;
  /** Whether `value` is present. */
  has(value: T): boolean;
  /** Iterates over the items. */
  keys(): Iterator<T>;
}

/** The other set of a set method, checked and read once, as ECMA-262's `GetSetRecord` does. */
export interface OtherSet<T> {
  readonly source: SetLike<T>;
  readonly size: number;
  readonly items: Iterable<T>;
  readonly has: (item: unknown) => boolean;
  /**
   * Whether it is a Set, a Map or a relmap collection. Those compare in ways of their own, so their
   * items are listed and compared our way. Any other set-like may be unable to list its items, so
   * its `size` and `has` are used.
   */
  readonly isCollection: boolean;
}

export function readOther<T>(className: string, other: SetLike<T>): OtherSet<T> {
  const { size: given, has, keys } = Object(other) as Record<string, unknown>;
  const size = Math.trunc(given as number);
  if (Number.isNaN(size) || typeof has !== 'function' || typeof keys !== 'function') {
    throw new TypeError(`${className}: the other set is not { size, has, keys }`);
  }
  if (size < 0) throw new RangeError(`${className}: the size of the other set is negative`);
  const isBranded = INSPECT in other || (Symbol.toStringTag in other && isIterable(other));
  return {
    source: other,
    size,
    items: { [Symbol.iterator]: () => keys.call(other) as Iterator<T> },
    has: (item) => !!has.call(other, item),
    isCollection: isBranded && size < Infinity,
  };
}
