// Vue cannot see into the tree, whose values move from leaf to leaf. So values pass through accessors.

/** What a TreeMap has for Vue, beside what every map over a table has. */
export interface Watchable {
  'relmap.values': unknown[];
  readonly 'relmap.inbox': unknown[];
}

/** An array that a map shows to Vue, so that Vue unwraps what is put into it. It is empty between calls. */
export const INBOX: unknown[] = [];

/** `value` without a proxy of Vue's, as a reactive Map would store it. */
export function unwrapped<V>(map: Watchable, value: V): V {
  if (typeof value !== 'object') return value;
  map['relmap.inbox'][0] = value;
  const raw = INBOX[0] as V;
  INBOX[0] = undefined;
  return raw;
}

/** Tells whoever has read a value of `map` that one was replaced. The setter itself does nothing. */
export function announceValue(map: Watchable): void {
  map['relmap.values'] = INBOX;
}
