// The functions that call an order and check its answers, since it may be a user's.
import { hasMarker } from './markers.js';

/** A `Comp`. That type is declared beside the constant of its name, which depends on this file. */
export interface Comparator<T> {
  isComparable(obj: unknown): boolean;
  compare(a: T, b: T): number;
}

/** An invalid answer, such as a boolean, becomes NaN. Treating it as 0 would merge keys. */
export function toNumber(answer: unknown): number {
  if (typeof answer === 'number') return answer;
  return typeof answer === 'bigint' ? Number(answer) : NaN;
}

export function checkedCompare<T>(comp: Comparator<T>, a: T, b: T): number {
  // Identical keys skip the comparator: `(a, b) => a - b` gives NaN for two Infinities.
  return a === b || Object.is(a, b) ? 0 : toNumber(comp.compare(a, b));
}

/** Whether `key` can be a key under `comp`. A marker never can, even if `comp` accepts it. */
export function accepts<T>(comp: Comparator<T>, key: unknown): key is T {
  return !hasMarker(key) && comp.isComparable(key);
}
