import {
  badKeyContract,
  effect,
  shallowReactive,
  sizeWatcherContract,
  storeContract,
} from '@relmap/test-kit';
import { inOrder } from '@relmap/tree-map';
import { byValue } from '@relmap/value-map';
import { BiMap } from '../src/index.js';

storeContract(
  'BiMap',
  BiMap,
  { byValue, inOrder },
  {
    options: ['lefts', 'rights'],
    calls: {
      set: 'ab',
      trySet: 'ab',
      deleteByLeft: 'a',
      deleteByRight: 'b',
      getByLeft: 'a',
      getByRight: 'b',
    },
    views: (map) => [map, map.inverse()],
    has: (map, left, right) => map.hasByLeft(left) && map.hasByRight(right),
    derive: (map) => [map.inverse().clone().inverse()],
  },
);

const RELATION = {
  options: ['lefts', 'rights'],
  add: (map, left, right) => map.set(left, right),
  removals: [(map, left) => map.deleteByLeft(left), (map, _, right) => map.deleteByRight(right)],
  pairsOf: (map) => [[...map], Array.from(map.inverse(), (pair) => pair.reverse())],
};

badKeyContract(BiMap, inOrder, RELATION);

sizeWatcherContract(BiMap, { ...RELATION, sizeOf: (map) => map.size(), watcherOnlyRemoves: true });

it('lets a watcher of the size clear a map whose stores are reactive', () => {
  const store = { createMap: () => shallowReactive(new Map()), createSet: () => new Set() };
  const map = new BiMap(null, { lefts: store, rights: store });
  effect(() => map.size(), { scheduler: () => map.size() > 0 && map.clear() });
  map.set({}, {});
  expect([map.size(), map.inverse().size()]).toEqual([0, 0]);
});
