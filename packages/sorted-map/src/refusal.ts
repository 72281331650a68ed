import { badKey } from '@relmap/immutable-core';
import { DEFAULT_COMP } from './default-comp.js';
import { misfitIn } from './general-order.js';

/** The error for a key that `comp` has no place for. Of the default order it knows the cause. */
export function unordered(key: unknown, comp: unknown): TypeError {
  const misfit = comp === DEFAULT_COMP && misfitIn(key);
  const remedy = 'Give it a KEY method, or pass createContext a comp';
  return badKey(
    'SortedMap',
    'order',
    key,
    misfit ? `: ${misfit} has no default order. ${remedy}` : '',
  );
}
