/** Turns `-0` into `0`, as a native Map does with its keys. */
export function normalizeKey<K>(key: K): K {
  return typeof key === 'number' ? ((key + 0) as K) : key;
}
