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

/** @internal Refuses only a store, a hasher, and a store under an unknown name. */
export const LENIENT: Policy = (options, name) =>
  isStore(options) ||
  isStore(options[name]) ||
  (options.isValid && typeof options.hash === 'function');

/**
 * @internal Returns `options`, which may be of any wider type, if they have one of `names`. Other
 * options count as empty, or get a `TypeError` that names `className` if `policy` says so.
 */
export function readOptions<Options>(
  className: string,
  options: Options | null | undefined,
  policy: Policy,
  ...names: string[]
): Partial<Options> {
  if (names.some((name) => name in Object(options))) return options as Options;
  for (const name of Object.keys(Object(options) as object)) {
    if (policy(options as never, name))
      throw new TypeError(`${className}: the option ${name} is not ${names.join(' or ')}`);
  }
  return {};
}

/**
 * @internal `readOptions` for a constructor, which also refuses a function in place of the options.
 * A factory must not, since `mapValues` may pass it a key that is a class. So it calls
 * `readOptions` first.
 */
export const readOwnOptions: typeof readOptions = (className, options, policy, ...names) => {
  if (typeof options === 'function' && !names.some((name) => name in Object(options)))
    throw new TypeError(`${className}: the options are a function, not { ${names.join(' or ')} }`);
  return readOptions(className, options, policy, ...names);
};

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
