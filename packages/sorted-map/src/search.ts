// Binary searches. Each gives the index of the last key that is not above `key`, or -1.
// Strings and numbers in the default order have loops of their own, where `<` meets one type only.
import type { Comp } from './comp.js';
import { DEFAULT_COMP } from './default-comp.js';

function searchWith(comp: Comp<unknown>, keys: readonly unknown[], key: unknown): number {
  let low = 0;
  for (let high = keys.length; low < high;) {
    const middle = (low + high) >> 1;
    if (comp.compare(key, keys[middle]) < 0) high = middle;
    else low = middle + 1;
  }
  return low - 1;
}

function searchString(keys: readonly unknown[], key: string): number {
  let low = 0;
  for (let high = keys.length; low < high;) {
    const middle = (low + high) >> 1;
    const other = keys[middle];
    if (typeof other !== 'string') return searchWith(DEFAULT_COMP, keys, key);
    if (key < other) high = middle;
    else low = middle + 1;
  }
  return low - 1;
}

function searchNumber(keys: readonly unknown[], key: number): number {
  let low = 0;
  for (let high = keys.length; low < high;) {
    const middle = (low + high) >> 1;
    const other = keys[middle];
    if (typeof other !== 'number' || Number.isNaN(other))
      return searchWith(DEFAULT_COMP, keys, key);
    if (key < other) high = middle;
    else low = middle + 1;
  }
  return low - 1;
}

export function search(comp: Comp<unknown>, keys: readonly unknown[], key: unknown): number {
  if (comp === DEFAULT_COMP) {
    if (typeof key === 'string') return searchString(keys, key);
    if (typeof key === 'number') return searchNumber(keys, key);
  }
  return searchWith(comp, keys, key);
}
