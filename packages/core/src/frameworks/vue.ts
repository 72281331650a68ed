// What a collection with a hidden table needs behind Vue's `reactive` and `readonly`.
import { DATA_TYPE } from '../base/json.js';

/** An array that a collection shows to Vue as `'relmap.inbox'`, for {@link unwrapped}. It is empty between calls. */
export const INBOX: unknown[] = [];

/** `value` without a proxy of Vue's if `collection` has one, as a reactive Map would store it. */
export function unwrapped<V>(collection: { readonly 'relmap.inbox': unknown[] }, value: V): V {
  if (typeof value !== 'object') return value;
  collection['relmap.inbox'][0] = value;
  const raw = INBOX[0] as V;
  INBOX[0] = undefined;
  return raw;
}

/** Vue's `readonly` drops an assignment, but cannot see a change to a hidden table. So that gets a `TypeError`. */
export function refuseReadonly(collection: object): void {
  const flags = collection as { __v_isReadonly?: boolean; [DATA_TYPE]?: string };
  if (flags.__v_isReadonly) throw new TypeError(`${String(flags[DATA_TYPE])}: it is readonly`);
}
