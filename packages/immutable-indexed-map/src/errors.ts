import { refusal, withPosition } from '@relmap/core';

export const NAME = 'ImmutableIndexedMap';

/** How errors name the place of an id. */
export const IN_THE_ID = 'in the id';

/** Adds the `place`, and any `position` in a bulk change, to a refusal. Other errors stay. */
export function locate(error: unknown, place: string, position: number | undefined): unknown {
  const reason = (error as { 'relmap.reason'?: string } | null)?.['relmap.reason'];
  if (reason === undefined) return error;
  const located = refusal(NAME, `${place}: ${reason}`);
  return position === undefined ? located : withPosition(NAME, located, position);
}

export const changedKeyError = (): TypeError =>
  refusal(NAME, 'a key was changed in place, or comp is inconsistent');
