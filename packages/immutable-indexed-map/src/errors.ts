import { refusal, withPosition } from '@relmap/core';

export const NAME = 'ImmutableIndexedMap';

/** How errors name the place of an id. */
export const AMONG_IDS = 'among the ids';

/** Adds the `place` and the `position` to the error for a refused key. Any other error stays as it is. */
export function locate(error: unknown, place: string, position: number | undefined): unknown {
  if ((error as { code?: string } | null)?.code !== 'RELMAP_BAD_KEY') return error;
  // The class that refused the key is usually a SortedMap.
  const located = refusal(NAME, (error as Error).message.replace(/^\w+/, place));
  return position === undefined ? located : withPosition(NAME, located, position);
}

export const changedKeyError = (): TypeError =>
  refusal(
    NAME,
    'a key was changed in place, or comp is inconsistent. Make a new map from the values()',
  );
