import { capabilitiesOf } from './capabilities.js';
import { DEFAULT_COMP } from './default-comp.js';
import { comparePrimitives } from './general-order.js';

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
  if (typeof order.compare === 'function' && typeof order.isComparable === 'function') return order;
  throw new TypeError(`${className}: comp is neither a function nor { isComparable, compare }`);
}

/** An invalid answer, such as a boolean, becomes NaN. Treating it as 0 would merge keys. */
function toNumber(answer: unknown): number {
  if (typeof answer === 'number') return answer;
  return typeof answer === 'bigint' ? Number(answer) : NaN;
}

/** The result of `comp` for two keys that it accepts, or NaN if its answer is not a number. */
export function compareBy<T>(comp: Comp<T>, a: T, b: T): number {
  // `(a, b) => a - b` gives NaN for Infinity against itself.
  return a === b || Object.is(a, b) ? 0 : toNumber(comp.compare(a, b));
}

/** {@link compareBy} for a search. The default order reads the first level of `key` only once. */
export function comparing<T>(comp: Comp<T>, key: T): (other: T) => number {
  return capabilitiesOf(comp).comparing?.(key) ?? ((other) => compareBy(comp, key, other));
}

/** `Comp.defaultComp`, for a bundle that needs no other order. */
export function defaultComp<T = unknown>(): Comp<T> {
  return DEFAULT_COMP;
}

const isString = (obj: unknown): boolean => typeof obj === 'string';

/** Makes orders. */
export const Comp = {
  /**
   * An order that needs no locale and never merges distinct keys. Types come in the order
   * `undefined`, `null`, boolean, number (`NaN` last), bigint, string (by code unit), Date, array,
   * plain object, and then each Temporal type except Duration and PlainMonthDay. Arrays and objects
   * compare by content. A class with a `KEY` method takes the place of its data. Anything else, and a
   * cycle, is not comparable: for two such keys that it cannot order, `compare` answers NaN.
   */
  defaultComp: <T = unknown>(): Comp<T> => DEFAULT_COMP,

  /** Numbers by value, with `NaN` last. */
  numberComp: (): Comp<number> => ({
    isComparable: (obj) => typeof obj === 'number',
    compare: comparePrimitives,
  }),

  /**
   * Strings as an `Intl.Collator` orders them. Strings that it calls equal are one key.
   *
   * @example
   * ```ts
   * Comp.stringComp('en', { numeric: true }).compare('track 9', 'track 10') < 0; // => true
   * ```
   */
  stringComp: (locales?: string | string[], options?: Intl.CollatorOptions): Comp<string> => {
    const collator = new Intl.Collator(locales, options);
    return { isComparable: isString, compare: (a, b) => collator.compare(a, b) };
  },

  /** Strings by the code units of their `toLowerCase()`. */
  stringCaseInsensitiveComp: (): Comp<string> => ({
    isComparable: isString,
    compare: (a, b) => comparePrimitives(a.toLowerCase(), b.toLowerCase()),
  }),

  /** Dates by their time, with invalid ones last. */
  dateComp: (): Comp<Date> => ({
    isComparable: (obj) => Object.prototype.toString.call(obj) === '[object Date]',
    compare: (a, b) => comparePrimitives(a.getTime(), b.getTime()),
  }),

  /** The opposite order. */
  invert: <T>(comp: Comp<T> | ((a: T, b: T) => number | bigint)): Comp<T> => {
    const order = toComp('Comp', comp);
    return {
      isComparable: (obj) => order.isComparable(obj),
      compare: (a, b) => order.compare(b, a),
    };
  },
};
