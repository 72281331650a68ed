// A key stays in the map while its value idles or closes. By then its caller has it back and may
// reuse it, so the map keeps a copy.
import { KEY, kindOf, type KeyStore } from '@relmap/core';

type Copies = Map<unknown, unknown>;

/** Any other instance compares by identity, so inside a key it must stay itself. */
function copyPart(part: unknown, copies: Copies): unknown {
  if (!kindOf(part) && !(KEY in Object(part))) return part;
  if (!copies.has(part)) copies.set(part, copyOf(part as object, copies));
  return copies.get(part);
}

/** A copy of the same class. */
function copyOf(value: object, copies: Copies): unknown {
  const kind = kindOf(value);
  const copyItems = (): never[] =>
    Array.from(value as Iterable<unknown>, (item) => copyPart(item, copies) as never);
  if (kind === 'Array') return copyItems();
  if (kind === 'Set') return new Set(copyItems());
  if (kind === 'Map') return new Map(copyItems());
  if (kind === 'Date') return new Date(value as Date);
  // A Buffer's own `slice` shares its memory.
  if (kind?.endsWith('Array')) return Int8Array.prototype.slice.call(value);
  // A persistent collection never changes.
  if (kind && kind !== 'Object') return value;

  const copy: Record<string, unknown> = { ...value };
  copies.set(value, copy);
  for (const name of Object.keys(copy)) copy[name] = copyPart(copy[name], copies);
  return Object.setPrototypeOf(copy, Object.getPrototypeOf(value) as object);
}

/** A copy of `key` that `store` takes for it. Where there is none, as by identity, it is `key`. */
export function lastingKey<K>(store: KeyStore<K> | undefined, key: K): K {
  if (!store || typeof key !== 'object' || !key) return key;
  try {
    const copy = copyOf(key, new Map()) as K;
    return store.createSet().add(key).has(copy) ? copy : key;
  } catch {
    // It is too deep, or needs private fields. If the store refuses `key` too, it will say so again.
    return key;
  }
}
