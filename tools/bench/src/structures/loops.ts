// The loops that several candidates share. Each candidate runs in its own process, so a shared loop
// still sees only one library.
import type { Data, Key } from '../data.js';

/** Passes a persistent map through `set` once for each key. */
export function setEach<M>(map: M, { keys }: Data, set: (map: M, key: Key, value: number) => M): M {
  for (let index = 0; index < keys.length; index++) map = set(map, keys[index], index);
  return map;
}

/** Passes a persistent map through `remove` for every key but one. */
export function removeEach<M>(
  map: M,
  { orderedKeys, orderedGroups }: Data,
  remove: (map: M, key: Key, group: Key) => M,
): M {
  for (let at = 1; at < orderedKeys.length; at++)
    map = remove(map, orderedKeys[at], orderedGroups[at]);
  return map;
}

/** Adds up what `read` gives for each key, in scattered order. */
export function sumEach(
  { order, orderedKeys, orderedGroups }: Data,
  read: (key: Key, value: number, group: Key) => number | boolean | undefined,
): number {
  let sum = 0;
  for (let at = 0; at < order.length; at++)
    sum = (sum + Number(read(orderedKeys[at], order[at], orderedGroups[at]))) | 0;
  return sum;
}

/** For a `forEach` that passes the value first. */
export function sumValues(map: { forEach(visit: (value: number) => void): unknown }): number {
  let sum = 0;
  map.forEach((value) => {
    sum = (sum + value) | 0;
  });
  return sum;
}

/** For a `forEach` that passes entries. */
export function sumEntries(map: {
  forEach(visit: (entry: readonly [unknown, number]) => void): void;
}): number {
  let sum = 0;
  map.forEach((entry) => {
    sum = (sum + entry[1]) | 0;
  });
  return sum;
}

/** For an iterator of entries. */
export function sumIterated(entries: Iterable<readonly [unknown, number]>): number {
  let sum = 0;
  for (const entry of entries) sum = (sum + entry[1]) | 0;
  return sum;
}

/** Folds `value` into `sum`, so that the result depends on the order of the values. */
export const mixed = (sum: number, value = -1): number => (Math.imul(sum, 31) + value) | 0;
