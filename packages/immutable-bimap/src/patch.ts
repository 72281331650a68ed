import { applyChanges, type Change, type StreamSource } from '@relmap/immutable-core';
import type { BiMap } from './bimap.js';

/**
 * `map` with the changes of a `diff` applied, also after a trip through JSON. It does not check
 * their `before`. A malformed change gets a `TypeError` with its position. O(log n) for each.
 */
export function patch<K, V>(
  map: BiMap<K, V>,
  changes: StreamSource<Change<{ key: K }, V>>,
): BiMap<K, V> {
  // Setting a value may evict its former key. If that key has a later change, the change adds it
  // back.
  return applyChanges('bimap', map, changes, ['key'], (builder, change) =>
    change.type === 'removed'
      ? builder.removeKey(change.key)
      : builder.set(change.key, change.after),
  ).build();
}
