import { capabilitiesOf } from './capabilities.js';
import { checkedCompare, toNumber } from './compare.js';
import { DEFAULT_COMP } from './default-comp.js';
import { byNumber, byTime, ignoringCase, isString } from './one-type.js';
import { tupleOf } from './tuple-order.js';
import { inverted, withMissingLast } from './wrappers.js';

/** A total order on the values that it accepts. */
export interface Comp<T> {
  /** Whether `compare` can take `obj`. */
  isComparable(obj: unknown): boolean;
  /** Negative if `a` comes first, positive if `b` does, and 0 if they are the same key. */
  compare(a: T, b: T): number;
}

/** A `Comp`, or a bare compare function. */
export type Order<T> = Comp<T> | ((a: T, b: T) => number | bigint);

/** `order` as a Comp. Anything but an {@link Order} gets a `TypeError` that names `className`. */
export function toComp<T>(className: string, order: Order<T>, thisArg?: unknown): Comp<T> {
  if (typeof order === 'function') {
    const compare = (a: T, b: T): number => toNumber(order.call(thisArg, a, b));
    return { isComparable: () => true, compare };
  }
  const { compare, isComparable } = Object(order) as Partial<Record<keyof Comp<T>, unknown>>;
  if (typeof compare === 'function' && typeof isComparable === 'function') return order;
  throw new TypeError(`${className}: comp is neither a function nor { isComparable, compare }`);
}

/** The result of `comp` for two keys that it accepts, or NaN if its answer is not a number. */
export function compareBy<T>(comp: Comp<T>, a: T, b: T): number {
  return checkedCompare(comp, a, b);
}

/** {@link compareBy} for a search. The default order reads the first level of `key` only once. */
export function comparing<T>(comp: Comp<T>, key: T): (other: T) => number {
  return capabilitiesOf(comp).comparing?.(key) ?? ((other) => checkedCompare(comp, key, other));
}

/** `Comp.defaultComp`, for a bundle that needs no other order. */
export function defaultComp<T = unknown>(): Comp<T> {
  return DEFAULT_COMP;
}

/** Makes orders. */
export const Comp = {
  /**
   * An order that needs no locale and never merges distinct keys. Types come in the order
   * `undefined`, `null`, boolean, number (`NaN` last), bigint, string (by code unit), Date, array,
   * plain object, and then each Temporal type except Duration and PlainMonthDay. Arrays and objects
   * compare by content. A class with a `KEY` method takes the place of its data. Anything else, and
   * a cycle, is not comparable: for two such keys that it cannot order, `compare` answers NaN.
   */
  defaultComp: <T = unknown>(): Comp<T> => DEFAULT_COMP,

  /** Numbers by value, with `NaN` last. */
  numberComp: (): Comp<number> => byNumber(),

  /**
   * Strings as an `Intl.Collator` orders them. Strings that it calls equal are one key.
   *
   * @example
   * ```ts
   * Comp.stringComp('en', { numeric: true }).compare('track 9', 'track 10') < 0; // => true
   * ```
   */
  stringComp: (locales?: Intl.LocalesArgument, options?: Intl.CollatorOptions): Comp<string> => {
    const collator = new Intl.Collator(locales, options);
    return { isComparable: isString, compare: (a, b) => collator.compare(a, b) };
  },

  /** Strings by the code units of their `toLowerCase()`. */
  stringCaseInsensitiveComp: (): Comp<string> => ignoringCase(),

  /** Dates by their time, with invalid ones last. */
  dateComp: (): Comp<Date> => byTime(),

  /** The opposite order. */
  invert: <T>(comp: Comp<T> | ((a: T, b: T) => number | bigint)): Comp<T> =>
    inverted(toComp('Comp', comp)),

  /**
   * `order`, then `null`, then `undefined`. To put those first, `invert` the result.
   *
   * @example
   * ```ts
   * Comp.missingLast(Comp.invert(Comp.numberComp())).compare(null, 1) > 0; // => true
   * ```
   */
  missingLast: <T>(order: Order<T>): Comp<T | null | undefined> =>
    withMissingLast(toComp('Comp', order)),

  /**
   * Tuples, with an order for each item. A shorter tuple comes before those that start with it, and
   * one with more items than there are orders is refused. It supports `prefix`, `startOf` and
   * `endOf`, whatever its orders are.
   *
   * @example
   * ```ts
   * const highestFirst = Comp.tupleComp(Comp.invert(Comp.numberComp()), Comp.stringComp('en'));
   * highestFirst.compare([90, 'bo'], [70, 'ada']) < 0; // => true
   * ```
   */
  tupleComp: <T extends unknown[]>(...orders: { [I in keyof T]: Order<T[I]> }): Comp<T> =>
    tupleOf((orders as Order<unknown>[]).map((order) => toComp('Comp', order))),
};
