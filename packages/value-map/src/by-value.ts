import { STORE_OF, storedKeyInTable, TABLE, type KeyStore } from '@relmap/core';
import { areAlike, seemAlike, settingsOf, type Settings, type ValueOptions } from './options.js';
import { ValueMap } from './value-map.js';
import { ValueSet } from './value-set.js';

const settingsIn = <K>(map: ReadonlyMap<K, unknown>): Settings<K> =>
  (map as ValueMap<K, unknown>)[TABLE].settings;

/**
 * A key store that makes any mutable relmap map compare its keys as a {@link ValueMap} does.
 *
 * @example
 * ```ts
 * const tags = byValue({ key: (tag: string) => tag.toLowerCase() }).createSet();
 * tags.add('Fern').has('FERN'); // => true
 * ```
 */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- with no options it fits any key, and infers none
export function byValue<K = any>(options?: ValueOptions<K> | null): KeyStore<K> {
  const settings = settingsOf('byValue', options);
  const checked = settings as ValueOptions<K>;
  const createMap = <V>(): Map<K, V> => new ValueMap<K, V>(null, checked);
  return {
    createMap,
    createSet: () => new ValueSet(null, checked),
    storedKey: (map, key) => storedKeyInTable('byValue', map, key),
    couldHaveMade: (map) => seemAlike(settings, settingsIn(map), map.keys()),
    [STORE_OF](map) {
      // A user may spread this store into another with its own `createMap`, which must then be
      // kept.
      const fits = this.createMap !== createMap || areAlike(settings, settingsIn(map));
      return fits ? this : byValue(settingsIn(map) as ValueOptions<K>);
    },
  };
}
