// An entry is refused deep inside a collection, which does not know the entry's position in a bulk change.
import { hide } from './hide.js';

const BAD_KEY = 'RELMAP_BAD_KEY';

const AT_ENTRY = 'relmap.atEntry';

/** A refusal has {@link withPosition} as a method, so a map that never refuses a key can call it without bundling it. */
export interface Refusal {
  [AT_ENTRY]?(className: string, index: number): unknown;
}

/** The error for an entry that cannot be stored. {@link withPosition} can say which one it was. */
export function refusal(className: string, reason: string): TypeError {
  const error = Object.assign(new TypeError(`${className}: ${reason}`), { code: BAD_KEY });
  hide(error, AT_ENTRY, (name: string, at: number) => withPosition(name, error, at));
  return error;
}

/** What a bulk change throws for the `error` of its entry `index`. Only a {@link refusal} is reworded. */
export function withPosition(className: string, error: unknown, index: number): unknown {
  if ((error as { code?: string } | null)?.code !== BAD_KEY) return error;
  const reason = (error as Error).message.replace(`${className}: `, '');
  return new TypeError(`${className}: entry ${index}: ${reason}`, { cause: error });
}
