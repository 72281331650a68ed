import type { NativeIterator } from './iterator.js';

/**
 * The base of a collection that wraps one native Map. It wraps, and keeps the Map in an ordinary
 * field, because `extends Map` and `#private` fields both break behind a Proxy.
 */
export abstract class MapDecorator<K, Stored> {
  /** The wrapped Map. */
  protected readonly map: Map<K, Stored>;

  /** Wraps `map`, without copying it. */
  constructor(map: Map<K, Stored> = new Map()) {
    this.map = map;
  }

  /** The number of keys. */
  get size(): number {
    return this.map.size;
  }

  /** Whether `key` is present. */
  has(key: K): boolean {
    return this.map.has(key);
  }

  /** Removes `key` and all that it holds. Returns whether it was present. */
  delete(key: K): boolean {
    return this.map.delete(key);
  }

  /** Removes every key. */
  clear(): void {
    this.map.clear();
  }

  /** Iterates over the keys, in insertion order. */
  keys(): NativeIterator<K> {
    return this.map.keys();
  }
}
