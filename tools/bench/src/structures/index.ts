import { bimap } from './bimap.js';
import { byShape } from './by-shape.js';
import { countingMap } from './counting-map.js';
import { hashMap, hashMapUnions, smallHashMaps } from './hash-map.js';
import { hashSet } from './hash-set.js';
import { indexedMap } from './indexed-map.js';
import { manyToMany } from './many-to-many.js';
import { tupleKeys } from './tuple-keys.js';
import { valueCache, valueCounts } from './value-jobs.js';
import { valueMap } from './value-map.js';
import { immutableBiMap } from './immutable-bimap.js';
import { arrayMap, multiValueMap } from './multimaps.js';
import { oneToMany } from './one-to-many.js';
import { sortedFile, treeList } from './ordered-jobs.js';
import { persistentRecords, sortedRecords } from './persistent-records.js';
import { sequencedMap } from './sequenced-map.js';
import { smallSets } from './small-sets.js';
import { smallSortedMaps, sortedMap, sortedMapUnions } from './sorted-map.js';
import { summaries } from './summary.js';
import { table } from './table.js';
import { treeMaps } from './tree-map.js';

export const STRUCTURES = [
  valueMap,
  smallSets,
  countingMap,
  multiValueMap,
  arrayMap,
  oneToMany,
  manyToMany,
  bimap,
  hashMap,
  smallHashMaps,
  hashMapUnions,
  tupleKeys,
  sortedMap,
  smallSortedMaps,
  sortedMapUnions,
  immutableBiMap,
  table,
  ...byShape,
  valueCounts,
  valueCache,
  ...treeMaps,
  treeList,
  sortedFile,
  indexedMap,
  hashSet,
  sequencedMap,
  persistentRecords,
  sortedRecords,
  ...summaries,
];
