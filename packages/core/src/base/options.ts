import { isStore, type KeyStore } from './key-store.js';

/**
 * The hidden property in which a mutable map keeps its key stores and other options. No subclass
 * would choose this name. It is not a symbol, since Jest compares even non-enumerable symbols.
 */
export const OPTIONS = 'relmap.options';

/** For options with no known property, says whether their own property `name` shows a mistake. */
type Policy = (options: Record<string, unknown>, name: string) => unknown;

/** @internal Refuses options that have properties, if none of those is known. */
export const STRICT: Policy = () => true;

/**
 * @internal Ignores unknown properties, as the platform does. It refuses only a store, a hasher or
 * a function that has properties, and a store under an unknown name.
 */
export const LENIENT: Policy = (options, name) =>
  typeof options === 'function' ||
  isStore(options) ||
  isStore(options[name]) ||
  (typeof options.hash === 'function' && options.isValid);

/**
 * Returns `options`, or an empty object. Options that have one of `names` may be of any wider type.
 * Others get a `TypeError` that names `className`, if `policy` says so.
 *
 * @internal
 */
export function readOptions<Options>(
  className: string,
  options: Options | null | undefined,
  policy: Policy,
  ...names: string[]
): Partial<Options> {
  if (options && !names.some((name) => name in Object(options))) {
    for (const name of Object.keys(options)) {
      if (policy(options, name))
        throw new TypeError(`${className}: the option ${name} is not ${names.join(' or ')}`);
    }
  }
  return options ?? {};
}

/**
 * The option `keys` or `values`, unless it is a list or an inherited method. Those are common under
 * either name in a wider object, an array or a Map, and were not meant as a store.
 */
export function storeOption<K, Name extends string>(
  options: Partial<Record<Name, KeyStore<K> | undefined>> | null | undefined,
  name: Name,
): KeyStore<K> | undefined {
  const store = options?.[name];
  const isMethod = typeof store === 'function' && !Object.hasOwn(options as object, name);
  return isMethod || Array.isArray(store) ? undefined : store;
}
