import { indexQueriesContract } from '@relmap/test-kit';
import * as api from '../src/index.js';
import { ById } from './issues.js';

indexQueriesContract('ImmutableIndexedMap', api, (kind, by, comp, records) => {
  const map = ById[kind]('index', by, { comp }).from(records);
  return [map.indexes.index, (record) => map.put(record)];
});
