import { indexQueriesContract } from '@relmap/test-kit';
import * as treeMap from '@relmap/tree-map';
import { IndexedMap } from '../src/index.js';

indexQueriesContract('IndexedMap', treeMap, (kind, by, comp, records) => {
  const map = new IndexedMap(records, { id: (record) => record.id });
  return [map[kind](by, { keys: treeMap.inOrder({ comp }) }), (record) => map.put(record)];
});
