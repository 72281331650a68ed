/**
 * An array that a collection exposes to a proxy, for {@link unwrapped}. It is empty between calls.
 *
 * @deprecated relmap no longer uses it, and it keeps working.
 */
export const INBOX: unknown[] = [];

/**
 * `value` as a proxy around `collection` would store it, which is without a proxy of its own.
 *
 * @deprecated relmap no longer uses it, and it keeps working.
 */
export function unwrapped<V>(collection: { readonly 'relmap.inbox': unknown[] }, value: V): V {
  if (typeof value !== 'object') return value;
  collection['relmap.inbox'][0] = value;
  const raw = INBOX[0] as V;
  INBOX[0] = undefined;
  return raw;
}
