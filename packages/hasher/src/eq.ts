import { deepEquals } from './deep-equals.js';
import { sameValueZero } from './primitives.js';
import { equalProperties } from './properties.js';
import type { Equals } from './rows.js';
import { equalSequences } from './sequences.js';
import { flatEquals, shallowEquals } from './shallow.js';
import { jsonOf, textOf } from './text-of.js';

/** Says whether two values are the same. */
export type Eq<T> = (a: T, b: T) => boolean;

/** Makes equality functions. Each costs O(the size of what it compares). */
export const Eq = {
  /** `Object.is`. This one is an `Eq` itself; the others make one. */
  objectIs: (a: unknown, b: unknown): boolean => Object.is(a, b),

  /**
   * By value at any depth for primitives, arrays, typed arrays, plain objects, Dates, Temporal
   * values, Maps, Sets, persistent collections and classes with a `KEY` method. By identity for
   * other classes, functions and symbols.
   *
   * @example
   * ```ts
   * Eq.defaultEq()({ x: 1, y: [NaN] }, { y: [NaN], x: 1 }); // => true
   * ```
   */
  defaultEq: <T = unknown>(): Eq<T> => deepEquals,

  /** The same as `defaultEq`. */
  anyDeepEq: <T = unknown>(): Eq<T> => deepEquals,

  /** As `defaultEq`, and objects must also have the same text, so property order counts. */
  anyFlatEq: <T = unknown>(): Eq<T> => flatEquals,

  /** Walks one level into an object, and compares its parts with `anyFlatEq`. */
  anyShallowEq: <T = unknown>(): Eq<T> => shallowEquals,

  /** By text alone: the JSON of a plain object or array, and `String(value)` of the rest. */
  anyToStringEq:
    <T = unknown>(): Eq<T> =>
    (a, b) =>
      textOf(a) === textOf(b),

  /** By `JSON.stringify`, which throws for a cycle or a bigint. */
  anyJsonEq:
    <T = unknown>(): Eq<T> =>
    (a, b) =>
      jsonOf(a) === jsonOf(b),

  /** Strings, by `toLowerCase()`. */
  stringCaseInsensitiveEq: (): Eq<string> => (a, b) => a.toLowerCase() === b.toLowerCase(),

  /** Dates, by their time. All invalid Dates are equal. */
  dateEq: (): Eq<Date> => Eq.valueOfEq(sameValueZero),

  /** Objects, by what their `valueOf()` returns. */
  valueOfEq:
    <T extends { valueOf(): V }, V = unknown>(valueEq: Eq<V> = deepEquals): Eq<T> =>
    (a, b) =>
      valueEq(a.valueOf(), b.valueOf()),

  /** Iterables, item by item; `undefined` has no items. Two equal endless ones never finish. */
  iterableEq:
    <T = unknown>(itemEq: Eq<T> = deepEquals): Eq<Iterable<T> | undefined> =>
    (a, b) =>
      equalSequences(a, b, itemEq as Equals),

  /** Objects of any class, by their own properties in any order. */
  objectEq:
    <V = unknown>(valueEq: Eq<V> = deepEquals): Eq<object> =>
    (a, b) =>
      equalProperties(a, b, valueEq as Equals),

  /** Pairs, in either order. */
  tupleSymmetric:
    <T = unknown>(eq: Eq<T> = deepEquals): Eq<readonly [T, T]> =>
    (a, b) =>
      (eq(a[0], b[0]) && eq(a[1], b[1])) || (eq(a[0], b[1]) && eq(a[1], b[0])),
};
