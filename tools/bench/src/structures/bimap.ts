import { BiMap } from '@relmap/bimap';
import { BiMap as MnemonistBiMap } from 'mnemonist';
import type { Key } from '../data.js';
import { candidate, type Structure } from '../structure.js';
import { setEach, sumEach, sumValues } from './loops.js';

interface Native {
  forward: Map<Key, number>;
  back: Map<number, Key>;
}

function setNative(map: Native, key: Key, value: number): Native {
  const [oldValue, oldKey] = [map.forward.get(key), map.back.get(value)];
  if (oldValue !== undefined) map.back.delete(oldValue);
  if (oldKey !== undefined) map.forward.delete(oldKey);
  map.forward.set(key, value);
  map.back.set(value, key);
  return map;
}

function deleteNative(map: Native, key: Key): boolean {
  const value = map.forward.get(key);
  return value !== undefined && map.forward.delete(key) && map.back.delete(value);
}

export const bimap: Structure = {
  name: 'BiMap',
  mutable: true,
  candidates: {
    relmap: candidate({
      build: {
        fill: (data) =>
          setEach(new BiMap<Key, number>(), data, (map, key, value) => map.set(key, value)),
      },
      use: {
        'look up': (map, data) =>
          sumEach(data, (_key, index) => map.getByLeft(map.getByRight(index) as Key)),
        remove: (map, data) => sumEach(data, (key) => map.deleteByLeft(key)),
        iterate: sumValues,
      },
      contents: (map) => map,
    }),
    native: candidate<Native>({
      build: { fill: (data) => setEach({ forward: new Map(), back: new Map() }, data, setNative) },
      use: {
        'look up': (map, data) =>
          sumEach(data, (_key, index) => map.forward.get(map.back.get(index) as Key)),
        remove: (map, data) => sumEach(data, (key) => deleteNative(map, key)),
        iterate: (map) => sumValues(map.forward),
      },
      contents: (map) => map.forward,
    }),
    mnemonist: candidate({
      build: {
        fill: (data) =>
          setEach(new MnemonistBiMap<Key, number>(), data, (map, key, value) =>
            map.set(key, value),
          ),
      },
      use: {
        'look up': (map, data) =>
          sumEach(data, (_key, index) => map.get(map.inverse.get(index) as Key)),
        remove: (map, data) => sumEach(data, (key) => map.delete(key)),
        iterate: sumValues,
      },
      contents: (map) => map,
    }),
  },
};
