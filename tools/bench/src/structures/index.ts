import { bimap } from './bimap.js';
import { countingMap } from './counting-map.js';
import { hashMap, tupleKeys } from './hash-map.js';
import { immutableBiMap } from './immutable-bimap.js';
import { arrayMap, multiValueMap } from './multimaps.js';
import { oneToMany } from './one-to-many.js';
import { sortedMap } from './sorted-map.js';
import { table } from './table.js';

export const STRUCTURES = [
  countingMap,
  multiValueMap,
  arrayMap,
  oneToMany,
  bimap,
  hashMap,
  tupleKeys,
  sortedMap,
  immutableBiMap,
  table,
];
