import type { CollectionJSON } from '@relmap/core';
import { streamOver, type FastIterator } from '@relmap/stream';
import { AbstractBuilder, type Buildable } from './abstract-builder.js';

function pick<Entry, T>(entries: Iterable<Entry>, part: (entry: Entry) => T): FastIterator<T> {
  // The iterator is taken now, since a stream is lazy and the builder may change before it is read.
  const started = entries[Symbol.iterator]();
  const parts = streamOver(() => started).map(part);
  return parts[Symbol.iterator]();
}

/** What the builders of maps and of BiMaps have alike, given `hasKey`. */
export abstract class PairBuilder<
  K,
  V,
  Built extends Buildable<readonly [K, V]>,
> extends AbstractBuilder<readonly [K, V], Built> {
  /** Whether `key` is present. O(log n). */
  abstract hasKey(key: K): boolean;

  /** Whether `key` is present. O(log n). */
  has(key: unknown): boolean {
    return this.hasKey(key as K);
  }

  /** Iterates over the keys that it has now. */
  keys(): FastIterator<K> {
    return pick(this, (entry: readonly [K, V]) => entry[0]);
  }

  /** Iterates over the values that it has now. */
  values(): FastIterator<V> {
    return pick(this, (entry: readonly [K, V]) => entry[1]);
  }

  /** Iterates over the entries that it has now. */
  entries(): FastIterator<readonly [K, V]> {
    return this[Symbol.iterator]();
  }

  /** What the collection that it builds would give. O(n). */
  toJSON(): CollectionJSON<Built['context']['typeTag'], readonly [K, V]> {
    return { dataType: this.context.typeTag, value: Array.from(this) };
  }
}
