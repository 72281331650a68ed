import { quote, refusal } from '@relmap/core';
import type { Comp } from './comp.js';
import { isDefault } from './default-comp.js';
import { unorderablePartOf } from './general-order.js';

const NO_ANSWER = ': comp answered NaN, or what is no number';

function adviceOn(key: unknown): string {
  const part = unorderablePartOf(key);
  const advice = (cause: string, remedy = 'Pass'): string =>
    `: ${cause} has no default order. ${remedy} the option comp`;
  if (typeof part !== 'object') return part ? advice(part) : '';
  const { data, kind } = part;
  if (kind || typeof data !== 'object') return advice(`a ${kind ?? typeof data}`);
  const name = (data as { constructor?: { name?: string } }).constructor?.name;
  const cause = name && name !== 'Object' ? `the class ${name}` : 'an object that is not plain';
  return advice(cause, 'Give it a KEY method, or pass');
}

/** The `TypeError` for a key that `comp` has no place for, with the cause where that is known. */
export function unordered<T>(className: string, comp: Comp<T>, key: unknown): TypeError {
  const cause = isDefault(comp) ? adviceOn(key) : comp.isComparable(key) ? NO_ANSWER : '';
  return refusal(className, `cannot order the key ${quote(key)}${cause}`);
}

/**
 * The `TypeError` for two keys about which a comparator gave no answer. Either may be the bad one.
 *
 * @internal
 */
export function unorderedPair(className: string, key: unknown, other: unknown): TypeError {
  return refusal(
    className,
    `cannot order the key ${quote(key)}${NO_ANSWER}, against ${quote(other)}`,
  );
}
