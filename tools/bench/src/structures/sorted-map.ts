import { SortedMap } from '@relmap/sorted-map';
import sortedBTree from 'sorted-btree';
import type { Key } from '../data.js';
import { candidate, type Structure } from '../structure.js';
import { removeEach, setEach, sumEach, sumIterated } from './loops.js';
import { persistentMap } from './persistent-map.js';
import { sortedLike } from './rimbu.js';

const { default: BTree, simpleComparator } = sortedBTree;
const compare = simpleComparator as (a: Key, b: Key) => number;

export const sortedMap: Structure = {
  name: 'SortedMap',
  mutable: false,
  goals: { load: undefined, set: 1.5, get: 1.25 },
  candidates: {
    relmap: persistentMap(() => SortedMap),
    Rimbu: persistentMap(sortedLike),
    'sorted-btree': candidate({
      build: {
        load: ({ entries }) => new BTree<Key, number>(entries, compare),
        set: (data) =>
          setEach(new BTree<Key, number>([], compare), data, (map, key, value) =>
            map.with(key, value),
          ),
      },
      use: {
        get: (map, data) => sumEach(data, (key) => map.get(key)),
        remove: (full, data) => removeEach(full, data, (map, key) => map.without(key)).size,
        forEach(map) {
          let sum = 0;
          map.forEachPair((_key, value) => {
            sum = (sum + value) | 0;
          });
          return sum;
        },
        'for…of': (map) => sumIterated(map.entries()),
      },
      contents: (map) => map.entries(),
    }),
  },
};
