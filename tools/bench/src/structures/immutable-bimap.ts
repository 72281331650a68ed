import { BiMap } from '@relmap/immutable-bimap';
import { BiMap as RimbuBiMap } from '@rimbu/bimap';
import type { Key } from '../data.js';
import { candidate, type Candidate, type Structure } from '../structure.js';
import { removeEach, setEach, sumEach, sumEntries } from './loops.js';
import { hashedLike } from './rimbu.js';

type Context = BiMap.Factories<Key, number>;

function bimap(contextFor: (key: Key) => Context): Candidate {
  return candidate<BiMap<Key, number>>({
    build: {
      load: ({ keys, entries }) => contextFor(keys[0]).from(entries),
      set: (data) =>
        setEach(contextFor(data.keys[0]).empty<Key, number>(), data, (map, key, value) =>
          map.set(key, value),
        ),
    },
    use: {
      'look up': (map, data) =>
        sumEach(data, (_key, index) => map.getValue(map.getKey(index) as Key)),
      remove: (full, data) => removeEach(full, data, (map, key) => map.removeKey(key)).size,
      forEach: sumEntries,
    },
    contents: (map) => map,
  });
}

export const immutableBiMap: Structure = {
  name: 'Immutable BiMap',
  mutable: false,
  warmUps: ['HashMap'],
  candidates: {
    relmap: bimap(() => BiMap),
    Rimbu: bimap(
      (key) =>
        RimbuBiMap.createContext({
          keyValueContext: hashedLike(key),
          valueKeyContext: hashedLike(0),
        }) as unknown as Context,
    ),
  },
};
