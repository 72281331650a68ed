// An index cannot copy every key. A program may change one that it shares with a record in place,
// so the index checks such a key before it relies on it.
import { compareBy } from '@relmap/order';
import type { SortedMap } from '@relmap/sorted-map';
import { changedKeyError } from './errors.js';

/** Throws unless `key` is still between its neighbours in `map`, with a value that `isExpected`. */
export function checkPlace<K, V>(
  map: SortedMap<K, V>,
  key: K,
  isExpected: (value: V) => boolean,
): void {
  const followsPrevious = (at: number): boolean =>
    at === 0 ||
    at === map.size ||
    compareBy(map.context.comp, map.getKeyAtIndex<never>(at - 1), map.getKeyAtIndex<never>(at)) < 0;
  const at = map.findIndex(key);
  const isInOrder = at >= 0 && followsPrevious(at) && followsPrevious(at + 1);
  if (!isInOrder || !isExpected(map.getValueAtIndex<never>(at))) throw changedKeyError();
}

/** `map` without `key`, which must be present. */
export function withoutKey<M extends { removeKey(key: unknown): M }>(map: M, key: unknown): M {
  const rest = map.removeKey(key);
  if (rest === map) throw changedKeyError();
  return rest;
}
