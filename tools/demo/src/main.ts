import { CREDITS } from './data.js';
import { arrayMap, biMap, countingMap, multiValueMap, oneToManyMap } from './mutable.js';

for (const part of [arrayMap, multiValueMap, oneToManyMap, biMap, countingMap]) {
  console.log(`${part().join('\n  ')}\n`);
}
console.log(CREDITS);
