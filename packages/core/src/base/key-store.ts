import { normalizeKey } from './normalize-key.js';
import type { IndexedRecords, SortedEntries } from './sorted-entries.js';

/** @internal */
export const STORE_OF = 'relmap.storeOf';

/**
 * Makes the Maps and Sets in which a mutable map keeps its keys, and so decides how they compare.
 * `byValue()`, from `@relmap/value-map`, is one, and `inOrder()`, from `@relmap/tree-map`, is
 * another. So is a pair of functions that make an observable Map and Set.
 */
export interface KeyStore<K> {
  /** A new, empty Map. */
  createMap<V>(): Map<K, V>;
  /** A new, empty Set. */
  createSet(): Set<K>;
  /**
   * The key that `map` holds in place of `key`, or `key` if it holds none. A store needs this only
   * if it treats distinct values as one key: it lets both sides of a relation hold the same
   * canonical key.
   */
  storedKey?(map: ReadonlyMap<K, unknown>, key: K): K;
  /**
   * Whether `map`, which is of the class that `createMap` makes, compares its keys as those Maps
   * do. A store needs this only if Maps of one class can differ in that.
   */
  couldHaveMade?(map: ReadonlyMap<K, unknown>): boolean;
  /** @internal The store whose Maps compare exactly as `map` does. `couldHaveMade` only guesses. */
  [STORE_OF]?(map: ReadonlyMap<K, unknown>): KeyStore<K>;
  /** @internal Only `inOrder()` has this. */
  relmap$createSortedEntries?(records: IndexedRecords): SortedEntries;
  /** Whether its Maps keep their keys in an order of their own, and not in that of insertion. */
  readonly sortsKeys?: boolean;
}

/** Whether `value` has the methods of a {@link KeyStore}. */
export function isStore(value: unknown): value is KeyStore<unknown> {
  return (
    typeof (value as Partial<KeyStore<unknown>> | null)?.createMap === 'function' &&
    typeof (value as KeyStore<unknown>).createSet === 'function'
  );
}

/** Returns `store`. If it is given and is no store, throws a `TypeError` that names `option`. */
export function checkStore<Store>(className: string, option: string, store: Store): Store {
  if (store == null || isStore(store)) return store;
  throw new TypeError(`${className}: ${option} is not a KeyStore`);
}

/** A new Map from `store`, or a native one. A bad store gets a `TypeError` that names `option`. */
export function createMapIn<K, V>(
  className: string,
  option: string,
  store: KeyStore<K> | null | undefined,
): Map<K, V> {
  return checkStore(className, option, store)?.createMap() ?? new Map<K, V>();
}

/** A new Set from `store`, or a native one. */
export function createSetIn<K>(store: KeyStore<K> | undefined): Set<K> {
  return store?.createSet() ?? new Set();
}

/** The key that `map`, which `store` made, holds for `key`. As in a native Map, `-0` is `0`. */
export function storedKey<K>(
  store: KeyStore<K> | undefined,
  map: ReadonlyMap<K, unknown>,
  key: K,
): K {
  return store?.storedKey ? store.storedKey(map, key) : normalizeKey(key);
}
