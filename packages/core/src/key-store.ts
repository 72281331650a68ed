import { normalizeKey } from './key.js';

/**
 * Makes the Maps and Sets in which a mutable map keeps its keys, and so decides how they compare.
 * `byValue()`, from `@relmap/value-map`, is one. A framework's observable Map and Set make another.
 */
export interface KeyStore<K> {
  /** A new, empty Map. */
  createMap<V>(): Map<K, V>;
  /** A new, empty Set. */
  createSet(): Set<K>;
  /**
   * The key that `map` holds in place of `key`, or `key` if it holds none. A store needs this only
   * if it takes distinct values as one key: it lets both sides of a relation spell a key alike.
   */
  storedKey?(map: ReadonlyMap<K, unknown>, key: K): K;
}

/** A new Map from `store`, or a native one. A bad store gets a `TypeError` that names `option`. */
export function createMapIn<K, V>(
  className: string,
  option: string,
  store: KeyStore<K> | null | undefined,
): Map<K, V> {
  if (store == null) return new Map();
  if (typeof store.createMap !== 'function' || typeof store.createSet !== 'function') {
    throw new TypeError(`${className}: ${option} is not a KeyStore`);
  }
  return store.createMap();
}

/** `key` as `map`, which `store` made, spells it. As in a native Map, `-0` is spelled `0`. */
export function storedKey<K>(
  store: KeyStore<K> | undefined,
  map: ReadonlyMap<K, unknown>,
  key: K,
): K {
  return store?.storedKey ? store.storedKey(map, key) : normalizeKey(key);
}
