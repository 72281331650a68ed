import { quote, refusal } from '@relmap/core';
import { capabilitiesOf } from './capabilities.js';
import type { Comp } from './comp.js';
import { isMarker } from './markers.js';

const NO_ANSWER = ': comp answered NaN, or what is no number';

export function cannotOrder(className: string, key: unknown, cause = ''): TypeError {
  return refusal(className, `cannot order the key ${quote(key)}${cause}`);
}

/** The `TypeError` for a key that `comp` has no place for, with the cause where that is known. */
export function unordered<T>(className: string, comp: Comp<T>, key: unknown): TypeError {
  const marker = (Array.isArray(key) ? key : [key]).find(isMarker);
  if (marker) return refusal(className, `${marker.marker} is not allowed here, and is never a key`);
  const cause =
    capabilitiesOf(comp).explainRefusal?.(key) ?? (comp.isComparable(key) ? NO_ANSWER : '');
  return cannotOrder(className, key, cause);
}

/**
 * The `TypeError` for two keys about which a comparator gave no answer. Either may be the bad one.
 *
 * @internal
 */
export function unorderedPair(className: string, key: unknown, other: unknown): TypeError {
  return cannotOrder(className, key, `${NO_ANSWER}, against ${quote(other)}`);
}
