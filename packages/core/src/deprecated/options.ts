import { LENIENT, readOptions, STRICT } from '../base/options.js';

/**
 * Throws a `TypeError` if `options` has properties, and none of them is among `names`.
 *
 * @deprecated relmap no longer uses it, and it keeps working.
 */
export function checkOptions(className: string, options: unknown, ...names: string[]): void {
  readOptions(className, options, STRICT, ...names);
}

/**
 * Like {@link checkOptions}, but it throws only if `options` is a store, a hasher or a function, or
 * holds a store.
 *
 * @deprecated relmap no longer uses it, and it keeps working.
 */
export function refuseMisplaced(className: string, options: unknown, ...names: string[]): void {
  readOptions(className, options, typeof options === 'function' ? STRICT : LENIENT, ...names);
}
