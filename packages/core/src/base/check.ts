import type { Refusal } from './refusal.js';

/** Whether `for…of` can read `value`. */
export function isIterable(value: unknown): value is Iterable<unknown> {
  return typeof (value as Partial<Iterable<unknown>> | null)?.[Symbol.iterator] === 'function';
}

/** Whether `value` is an array of exactly `length` items. */
export function isTuple(value: unknown, length: number): value is unknown[] {
  return Array.isArray(value) && value.length === length;
}

/** Returns `source`, or throws a `TypeError` that names `className` if it is not iterable. */
export function checkIterable<T>(className: string, source: Iterable<T>): Iterable<T> {
  if (isIterable(source)) return source;
  throw new TypeError(`${className}: the source is not iterable`);
}

/**
 * Reads `source` once and passes each item to `visit`. If that refuses a key, the error names
 * `className` and the position, which counts from `index`. O(n).
 *
 * @internal
 */
export function forEachItem<T>(
  className: string,
  source: Iterable<T>,
  visit: (item: T, index: number) => void,
  index = 0,
): void {
  for (const item of checkIterable(className, source)) {
    try {
      visit(item, index);
    } catch (error) {
      // This is `withPosition`, written out so that the smallest maps need not bundle that.
      throw (error as Refusal | null)?.['relmap.atEntry']?.(className, index) ?? error;
    }
    index++;
  }
}

/**
 * Reads `source` once and passes each pair to `visit`. Anything but a pair, and a key that `visit`
 * refuses, gets a `TypeError` that names `className` and the position. O(n).
 */
export function forEachPair<A, B>(
  className: string,
  source: Iterable<readonly [A, B]>,
  visit: (first: A, second: B, index: number) => void,
): void {
  forEachItem(className, source, (pair, index) => {
    if (!isTuple(pair, 2)) throw new TypeError(`${className}: entry ${index} is not a pair`);
    visit(pair[0], pair[1], index);
  });
}

/** Returns `callback`. A non-function gets a `TypeError` that gives `className` and `name`. */
export function checkFunction<F>(className: string, callback: F, name = 'the callback'): F {
  if (typeof callback === 'function') return callback;
  throw new TypeError(`${className}: ${name} is not a function`);
}
