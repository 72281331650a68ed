import { CREDITS } from './data.js';
import { arrayMap, biMap, countingMap, multiValueMap, oneToManyMap } from './mutable.js';
import { table } from './persistent.js';

for (const part of [arrayMap, multiValueMap, oneToManyMap, biMap, countingMap, table]) {
  console.log(`${part().join('\n  ')}\n`);
}
console.log(CREDITS);
