import { refusal, withPosition } from '@relmap/core';

export const NAME = 'ImmutableIndexedMap';

/** How errors name the place of an id. */
export const IN_THE_ID = 'in the id';

/** Adds the `position` in a bulk change, if there is one, to the error for a refused record. */
export function atPosition(error: TypeError, position: number | undefined): unknown {
  return position === undefined ? error : withPosition(NAME, error, position);
}

/** Adds the `place` and the `position` to the error for a refused key. Any other error stays as it is. */
export function locate(error: unknown, place: string, position: number | undefined): unknown {
  if ((error as { code?: string } | null)?.code !== 'RELMAP_BAD_KEY') return error;
  // The message starts with the class that refused the key, which is usually SortedMap.
  const reason = (error as Error).message.replace(/^\w+: /, '');
  return atPosition(refusal(NAME, `${place}: ${reason}`), position);
}

export const changedKeyError = (): TypeError =>
  refusal(NAME, 'a key was changed in place, or comp is inconsistent');
