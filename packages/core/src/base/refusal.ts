// The code that refuses an entry does not know the entry's position in a bulk change. So it throws
// a refusal, and the loop over the entries passes that through `withPosition`.
import { hide } from './hide.js';

/** A refusal rewords itself, so that a map which never makes one does not bundle the wording. */
export type Refusal = Partial<Record<string, (className: string, index: number) => TypeError>>;

/** The error for an entry that cannot be stored. {@link withPosition} can say which one it was. */
export function refusal(className: string, reason: string): TypeError {
  const error = Object.assign(new TypeError(`${className}: ${reason}`), { code: 'RELMAP_BAD_KEY' });
  hide(error, 'relmap.reason', reason);
  hide(error, 'relmap.atEntry', (outerName: string, index: number) => {
    // If an inner collection refused the entry, the message names that collection too.
    const text = outerName === className ? reason : error.message;
    return new TypeError(`${outerName}: entry ${index}: ${text}`, { cause: error });
  });
  return error;
}

/** What a bulk change throws for the `error` of entry `index`. Only a {@link refusal} changes. */
export function withPosition(className: string, error: unknown, index: number): unknown {
  return (error as Refusal | null)?.['relmap.atEntry']?.(className, index) ?? error;
}
