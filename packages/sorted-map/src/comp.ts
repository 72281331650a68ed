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

/** Accepts a bare compare function, and refuses what is neither that nor a Comp. */
export function toComp<T>(comp: Order<T>, thisArg?: unknown): Comp<T> {
  if (typeof comp === 'function') {
    const compare = (a: T, b: T): number => toOrder(comp.call(thisArg, a, b));
    return { isComparable: () => true, compare };
  }
  if (typeof comp.compare === 'function' && typeof comp.isComparable === 'function') return comp;
  throw new TypeError('SortedMap: comp is neither a function nor { isComparable, compare }');
}

/** NaN for an answer that is of no use, such as a boolean: taking that for 0 would merge keys. */
export function toOrder(answer: unknown): number {
  if (typeof answer === 'number') return answer;
  return typeof answer === 'bigint' ? Number(answer) : NaN;
}

const isString = (obj: unknown): boolean => typeof obj === 'string';

/** Makes orders. */
export const Comp = {
  /**
   * An order that needs no locale and never merges distinct keys. Types come in the order
   * `undefined`, `null`, boolean, number (`NaN` last), bigint, string (by code unit), Date, array,
   * plain object; the last two compare by content. A class with a `KEY` method takes the place of
   * its data. Anything else, and a cycle, is not comparable.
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
    const order = toComp(comp);
    return {
      isComparable: (obj) => order.isComparable(obj),
      compare: (a, b) => order.compare(b, a),
    };
  },
};
