import { CREDITS } from './data.js';
import {
  arrayMap,
  biMap,
  countingMap,
  manyToManyMap,
  multiValueMap,
  oneToManyMap,
  valueMap,
} from './mutable.js';
import { table } from './persistent.js';

for (const part of [
  valueMap,
  arrayMap,
  multiValueMap,
  oneToManyMap,
  manyToManyMap,
  biMap,
  countingMap,
  table,
]) {
  console.log(part().join('\n  '));
}
console.log(`\n${CREDITS}`);
