// The functions that serve every persistent map alike, and that each map's package exports.
import {
  checkFunction,
  FAMILY,
  INSPECT,
  inspectEntries,
  withThis,
  type InspectArguments,
  type NativeIterator,
} from '@relmap/core';
import type { StreamSource } from '@relmap/stream';
import type { Change } from './collection-types.js';
import type { ImmutableMap } from './immutable-map.js';
import { applyChanges } from './patch.js';

/**
 * `map` with the changes of a `diff` applied, also after a trip through JSON. It does not check
 * their `before`. A malformed change gets a `TypeError` with its position. O(log n) for each.
 */
export function patch<K, V, Result>(
  map: ImmutableMap<K, V> & { asNormal(): Result },
  changes: StreamSource<Change<{ key: K }, V>>,
): Result {
  return applyChanges<{ key: K }, V, ImmutableMap.Builder<K, V>>(
    'map',
    map,
    changes,
    ['key'],
    (builder, change) =>
      change.type === 'removed'
        ? builder.removeKey(change.key)
        : builder.set(change.key, change.after),
  ).build() as Result;
}

/** A `ReadonlyMap` view of `map`, for code that expects one. Keys compare as they do in `map`. */
export function asReadonlyMap<K, V>(map: ImmutableMap<K, V>): ReadonlyMap<K, V> {
  if ((map as { [FAMILY]?: string } | undefined)?.[FAMILY] !== 'map') {
    throw new TypeError('asReadonlyMap: it needs a persistent map');
  }
  const { typeTag } = map.context;
  // Each entry is a new array, so it is safe to type it as mutable.
  const entries = (): NativeIterator<[K, V]> =>
    map[Symbol.iterator]() as Iterator<readonly [K, V]> as NativeIterator<[K, V]>;
  const view: ReadonlyMap<K, V> & Record<symbol, unknown> = {
    size: map.size,
    get: (key) => map.get(key),
    has: (key) => map.hasKey(key),
    keys: () => map.streamKeys()[Symbol.iterator](),
    values: () => map.streamValues()[Symbol.iterator](),
    entries,
    [Symbol.iterator]: entries,
    forEach(callback, thisArg?: unknown) {
      const visit = withThis(checkFunction(typeTag, callback), thisArg);
      for (const [key, value] of map) visit(value, key, view);
    },
    [INSPECT]: (...args: InspectArguments) => inspectEntries(typeTag, map, '=>', args),
  };
  return view;
}
