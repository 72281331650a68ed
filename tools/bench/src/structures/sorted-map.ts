import { SortedMap, union } from '@relmap/sorted-map';
import { OrderedMap } from '@seedtactics/immutable-collections';
import sortedBTree from 'sorted-btree';
import { bulkLoad } from 'sorted-btree/extended/bulkLoad.js';
import btreeUnion from 'sorted-btree/extended/union.js';
import type { Key } from '../data.js';
import { library, mapLike, persistentMaps, rimbuLike, type Library } from './persistent-map.js';
import { sortedLike } from './rimbu.js';

const { default: BTree, simpleComparator } = sortedBTree;
const compare = simpleComparator as (a: Key, b: Key) => number;

/** For a library with no other way to load sorted input. */
const alsoSorted = <M>(definition: Library<M>): Library<unknown> =>
  library({ ...definition, loadSorted: (entries) => definition.load(entries) });

export const [sortedMap, smallSortedMaps, sortedMapUnions] = persistentMaps('SortedMap', {
  relmap: {
    ...alsoSorted(rimbuLike(() => SortedMap)),
    union: (a, b) => union(a as SortedMap<Key, number>, b as SortedMap<Key, number>),
  },
  seedtactics: alsoSorted<OrderedMap<Key, number>>({
    ...mapLike(),
    empty: () => OrderedMap.empty(),
    load: (entries) => OrderedMap.from(entries),
    remove: (map, key) => map.delete(key),
    union: (a, b) => a.union(b),
  }),
  'sorted-btree': library<InstanceType<typeof BTree<Key, number>>>({
    empty: () => new BTree([], compare),
    load: (entries) => new BTree(entries, compare),
    loadSorted: (entries) =>
      bulkLoad(
        entries.map((entry) => entry[0]),
        entries.map((entry) => entry[1]),
        32,
        compare,
        1,
      ),
    get: (map, key) => map.get(key),
    set: (map, key, value) => map.with(key, value, true),
    remove: (map, key) => map.without(key),
    size: (map) => map.size,
    sum(map) {
      let sum = 0;
      map.forEachPair((_key, value) => {
        sum = (sum + value) | 0;
      });
      return sum;
    },
    entries: (map) => map.entries(),
    union: (a, b) => btreeUnion.default(a, b, (_key: Key, _ours: number, theirs: number) => theirs),
  }),
  Rimbu: alsoSorted(rimbuLike(sortedLike)),
});
