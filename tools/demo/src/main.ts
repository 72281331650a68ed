import { CREDITS } from './data.js';
import { indexedMap } from './indexed.js';
import {
  arrayMap,
  biMap,
  countingMap,
  manyToManyMap,
  multiValueMap,
  oneToManyMap,
} from './mutable.js';
import { immutableIndexedMap, table } from './persistent.js';
import { summary } from './summary.js';

for (const part of [
  indexedMap,
  summary,
  arrayMap,
  multiValueMap,
  oneToManyMap,
  manyToManyMap,
  biMap,
  countingMap,
  immutableIndexedMap,
  table,
]) {
  console.log(part().join('\n  '));
}
console.log(CREDITS);
