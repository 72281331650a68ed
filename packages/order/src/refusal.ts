import { describe, refusal } from '@relmap/core';
import type { Comp } from './comp.js';
import { DEFAULT_COMP } from './default-comp.js';
import { misfitIn } from './general-order.js';

function adviceOn(key: unknown): string {
  const misfit = misfitIn(key);
  const advice = (cause: string, remedy = 'Pass'): string =>
    `: ${cause} has no default order. ${remedy} the option comp`;
  if (typeof misfit !== 'object') return misfit ? advice(misfit) : '';
  const { data, kind } = misfit;
  if (kind || typeof data !== 'object') return advice(`a ${kind ?? typeof data}`);
  const name = (data as { constructor?: { name?: string } }).constructor?.name;
  const cause = name && name !== 'Object' ? `the class ${name}` : 'an object that is not plain';
  return advice(cause, 'Give it a KEY method, or pass');
}

/** The `TypeError` for a key that `comp` has no place for, with the cause where that is known. */
export function unordered<T>(className: string, comp: Comp<T>, key: unknown): TypeError {
  const cause =
    comp === DEFAULT_COMP
      ? adviceOn(key)
      : comp.isComparable(key)
        ? ': comp answered NaN, or what is no number'
        : '';
  return refusal(className, `cannot order the key ${describe(key)}${cause}`);
}
