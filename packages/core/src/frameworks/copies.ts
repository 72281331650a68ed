// The workarounds that several maps need for frameworks that wrap or copy what a Map is given.
import type { KeyStore } from '../base/key-store.js';

/**
 * Stores `container` at `key`, and returns what `map` then holds. Fill that one: Vue tracks only
 * its proxy, and a deep MobX map keeps a copy.
 */
export function putContainer<K, C>(map: Map<K, C>, key: K, container: C): C {
  return map.set(key, container).get(key) as C;
}

/**
 * Stores `items` at `key`. Vue treats an object and its proxy as one only if the object was stored
 * through the array's proxy, so any objects are stored once more that way. O(items).
 */
export function putArray<K>(map: Map<K, unknown>, key: K, items: unknown[]): void {
  map.set(key, items);
  if (items.some((item) => typeof item === 'object'))
    Object.assign(map.get(key) as unknown[], items);
}

/**
 * Whether `store` may keep a copy in place of a plain object, as a deep one of MobX does. The other
 * side of a relation would never find that copy. A store with `storedKey`, such as `byValue()`,
 * keeps what it is given.
 */
export function mayCopy<K>(store: KeyStore<K> | undefined): boolean {
  return !!store && !store.storedKey;
}

/** Throws a `TypeError` unless `side` has `item`, as after a store has kept a copy of it. */
export function refuseCopy<T>(className: string, side: { has(item: T): boolean }, item: T): void {
  if (!side.has(item)) throw new TypeError(`${className}: a deep key store copied the item`);
}

/** {@link refuseCopy} for an `item` that was just added to `set`. It removes the copy again. */
export function refuseAddedCopy<T>(className: string, set: Set<T>, item: T): void {
  if (set.has(item)) return;
  set.delete(Array.from(set).pop() as T);
  refuseCopy(className, set, item);
}
