// An entry is refused deep inside a collection, which does not know where in a bulk change it stood.
const BAD_KEY = 'RELMAP_BAD_KEY';

/** The error for an entry that cannot be stored. {@link withPosition} can say which one it was. */
export function refusal(className: string, reason: string): TypeError {
  return Object.assign(new TypeError(`${className}: ${reason}`), { code: BAD_KEY });
}

/** What a bulk change throws for the `error` of its entry `index`. Only a {@link refusal} is reworded. */
export function withPosition(className: string, error: unknown, index: number): unknown {
  if ((error as { code?: string } | null)?.code !== BAD_KEY) return error;
  const reason = (error as Error).message.replace(`${className}: `, '');
  return new TypeError(`${className}: entry ${index}: ${reason}`, { cause: error });
}
