import { storeContract } from '@relmap/test-kit';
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
