import { badKey } from '@relmap/immutable-core';
import { DEFAULT_COMP } from './default-comp.js';
import { misfitIn } from './general-order.js';

function adviceOn(key: unknown): string {
  const misfit = misfitIn(key);
  const advice = (cause: string, remedy = 'Pass'): string =>
    `: ${cause} has no default order. ${remedy} createContext a comp`;
  if (typeof misfit !== 'object') return misfit ? advice(misfit) : '';
  const { data, kind } = misfit;
  if (kind || typeof data !== 'object') return advice(`a ${kind ?? typeof data}`);
  const name = (data as { constructor?: { name?: string } }).constructor?.name;
  const cause = name && name !== 'Object' ? `the class ${name}` : 'an object that is not plain';
  return advice(cause, 'Give it a KEY method, or pass');
}

/** The error for a key that `comp` has no place for. Of the default order it knows the cause. */
export function unordered(key: unknown, comp: unknown): TypeError {
  return badKey('SortedMap', 'order', key, comp === DEFAULT_COMP ? adviceOn(key) : '');
}
