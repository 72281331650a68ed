import { refuseUnknown } from './check.js';
import { isStore, type KeyStore } from './key-store.js';

/**
 * The hidden property in which a mutable map keeps its key stores and other options. No subclass
 * would choose this name. It is no symbol, since Jest compares even the hidden ones.
 */
export const OPTIONS = 'relmap.options';

/**
 * Lets `options` have any properties, as the platform does, and be any index or key that array
 * methods such as `map` pass. It gets the `TypeError` of `checkOptions` only if it cannot have been meant: it
 * has none of `names`, and it is a store, hasher or function, or holds a store.
 */
export function refuseMisplaced(className: string, options: unknown, ...names: string[]): void {
  const given = options as Record<string, unknown>;
  refuseUnknown(
    className,
    options,
    names,
    (name) =>
      typeof options === 'function' ||
      isStore(given) ||
      isStore(given[name]) ||
      (typeof given.hash === 'function' && given.isValid),
  );
}

/**
 * The option `keys` or `values`, unless it is a list or an inherited method. Those are common under
 * either name in a wider object, an array or a Map, and are no attempt at a store.
 */
export function storeOption<K, Name extends string>(
  options: Partial<Record<Name, KeyStore<K> | undefined>> | null | undefined,
  name: Name,
): KeyStore<K> | undefined {
  const store = options?.[name];
  const isMethod = typeof store === 'function' && !Object.hasOwn(options as object, name);
  return isMethod || Array.isArray(store) ? undefined : store;
}
