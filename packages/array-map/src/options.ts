import {
  isStore,
  LENIENT,
  readOptions,
  readOwnOptions,
  storeOption,
  type KeyStore,
} from '@relmap/core';

export const NAME = 'ArrayMap';

/** The options of an `ArrayMap`. */
export interface ArrayMapOptions<K> {
  /** Keeps the keys, and so decides how they compare. By default, as a native Map does. */
  keys?: KeyStore<K> | undefined;
}

/**
 * The second argument of a factory. Called on the class, a factory takes options. Passed to `map`
 * or a similar method it has no `Caller`, and must accept any index or key. Overloads would lose
 * `K` and `V` there.
 */
export type FactoryOptions<K, Caller> =
  | ArrayMapOptions<K>
  | null
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type -- unlike `unknown`, it does not swallow the options
  | (unknown extends Caller ? {} : never);

/** Options, or the third argument that `map` or a similar method passes to its callback. */
export type MappingOptions<K> = ArrayMapOptions<K> | null | PropertyKey | Iterable<unknown>;

export function storeIn<K>(options?: ArrayMapOptions<K> | null): KeyStore<K> | undefined {
  readOwnOptions(NAME, options, LENIENT, 'keys');
  return storeOption(options, 'keys');
}

/** The options of a factory, which may be whatever `map` or a similar method passes. */
export function factoryOptions<K>(options: unknown): ArrayMapOptions<K> {
  return readOptions(NAME, options, LENIENT, 'keys');
}

/** Whether `map` is as good as `made`, which `store` made. */
export function isOfStore<K>(map: Map<K, unknown>, store: KeyStore<K>, made: object): boolean {
  return map.constructor === made.constructor && (store.couldHaveMade?.(map) ?? true);
}

/** The options of a method that makes new keys. A `thisArg` of just `{ keys }` is the options. */
export function optionsFor<K>(thisArg: unknown, options?: MappingOptions<K>): ArrayMapOptions<K> {
  const isMeant =
    isStore((thisArg as ArrayMapOptions<K> | null)?.keys) &&
    Object.keys(thisArg as object).length === 1;
  return (options ?? (isMeant ? thisArg : null)) as ArrayMapOptions<K>;
}
