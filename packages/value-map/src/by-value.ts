import { storedKeyInTable, type KeyStore } from '@relmap/core';
import { areAlike, optionsOf, rulesOf, seemAlike, type Rules, type ValueOptions } from './rules.js';
import { ValueMap } from './value-map.js';
import { ValueSet } from './value-set.js';

const rulesIn = <K>(map: ReadonlyMap<K, unknown>): Rules<K> =>
  (map as ValueMap<K, unknown>)['relmap.table'].rules;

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
  const rules = rulesOf('byValue', options);
  const checked = optionsOf<K>(rules);
  const createMap = <V>(): Map<K, V> => new ValueMap<K, V>(null, checked);
  return {
    createMap,
    createSet: () => new ValueSet(null, checked),
    storedKey: (map, key) => storedKeyInTable('byValue', map, key),
    couldHaveMade: (map) => seemAlike(rules, rulesIn(map), map.keys()),
    'relmap.storeOf'(map) {
      // A store that was spread from this one may make Maps of its own.
      const fits = this.createMap !== createMap || areAlike(rules, rulesIn(map));
      return fits ? this : byValue(optionsOf<K>(rulesIn(map)));
    },
  };
}
