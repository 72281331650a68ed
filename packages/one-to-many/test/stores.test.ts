import { badKeyContract, sizeWatcherContract, storeContract } from '@relmap/test-kit';
import { inOrder } from '@relmap/tree-map';
import { byValue } from '@relmap/value-map';
import { OneToManyMap } from '../src/index.js';

storeContract(
  'OneToManyMap',
  OneToManyMap,
  { byValue, inOrder },
  {
    options: ['ones', 'manys'],
    calls: {
      set: 'ab',
      setAll: 'aB',
      deleteByOne: 'a',
      deleteByMany: 'b',
      has: 'ab',
      getByMany: 'b',
    },
    views: (map) => [map.entries(), map.getManyToOne(), map.count()],
    has: (map, one, many) => map.has(one, many) && map.count().has(one),
  },
);

const RELATION = {
  options: ['ones', 'manys'],
  add: (map, one, many) => map.set(one, many),
  removals: [(map, one) => map.deleteByOne(one), (map, _, many) => map.deleteByMany(many)],
  pairsOf: (map) => [
    [...map.getOneToMany()].flatMap(([one, manys]) => Array.from(manys, (many) => [one, many])),
    Array.from(map.getManyToOne(), (pair) => pair.reverse()),
  ],
};

badKeyContract(OneToManyMap, inOrder, RELATION);

sizeWatcherContract(OneToManyMap, { ...RELATION, sizeOf: (map) => map.sizeMany() });
