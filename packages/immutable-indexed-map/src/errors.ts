import { refusal, withPosition } from '@relmap/core';
import { CHANGED_KEY } from '@relmap/indexed-map';

export const NAME = 'ImmutableIndexedMap';

/** How errors name the place of an id. */
export const IN_THE_ID = 'in the id';

/** Why a key was refused, or `undefined` if `error` is not a refusal. */
export const reasonOf = (error: unknown): string | undefined =>
  (error as { 'relmap.reason'?: string } | null)?.['relmap.reason'];

/** Adds the `place`, and any `position` in a bulk change, to a refusal. Other errors stay. */
export function locate(error: unknown, place: string, position: number | undefined): unknown {
  const reason = reasonOf(error);
  if (reason === undefined) return error;
  const located = refusal(NAME, `${place}: ${reason}`);
  return position === undefined ? located : withPosition(NAME, located, position);
}

export const changedKeyError = (): TypeError => refusal(NAME, CHANGED_KEY);
