// A key stays in the map while its value idles or closes. By then its caller has it back and may
// reuse it, so the map keeps a copy. A key may link to much that its store never reads, so a property
// is copied only if the store reads it.
import { KEY, kindOf, type KeyStore } from '@relmap/core';

class KeyCopier {
  private readonly copies = new Map<unknown, unknown>();
  /** The properties that are getters until `finish`. */
  private readonly deferred: [copy: object, name: string, part: unknown][] = [];

  /** A copy of the same class. */
  copyOf(value: object): unknown {
    const kind = kindOf(value);
    const copyItems = (): never[] =>
      Array.from(value as Iterable<unknown>, (item) => this.copyPart(item) as never);
    if (kind === 'Array') return copyItems();
    if (kind === 'Set') return new Set(copyItems());
    if (kind === 'Map') return new Map(copyItems());
    if (kind === 'Date') return new Date(value as Date);
    // A Buffer's own `slice` shares its memory.
    if (kind?.endsWith('Array')) return Int8Array.prototype.slice.call(value);
    // A persistent collection or a Temporal value never changes.
    return kind && kind !== 'Object' ? value : this.copyFields(value);
  }

  /** Makes each deferred property a plain one: a copy if it was read, and otherwise the original. */
  finish(): void {
    for (const [copy, name, part] of this.deferred)
      Object.defineProperty(copy, name, { value: this.copies.get(part) ?? part, writable: true });
  }

  /** Any other instance compares by identity, so inside a key it must stay itself. */
  private copyPart(part: unknown): unknown {
    if (!kindOf(part) && !(KEY in Object(part))) return part;
    if (!this.copies.has(part)) this.copies.set(part, this.copyOf(part as object));
    return this.copies.get(part);
  }

  private copyFields(value: object): unknown {
    const copy: Record<string, unknown> = { ...value };
    this.copies.set(value, copy);
    for (const [name, part] of Object.entries(copy)) {
      if (typeof part !== 'object') continue;
      Object.defineProperty(copy, name, { get: () => this.copyPart(part) });
      this.deferred.push([copy, name, part]);
    }
    return Object.setPrototypeOf(copy, Object.getPrototypeOf(value) as object);
  }
}

/** A copy of `key` that `store` takes for it. Where there is none, as by identity, it is `key`. */
export function lastingKey<K>(store: KeyStore<K> | undefined, key: K): K {
  if (!store || typeof key !== 'object' || !key) return key;
  try {
    const copier = new KeyCopier();
    const copy = copier.copyOf(key) as K;
    const isAlike = store.createSet().add(key).has(copy);
    copier.finish();
    return isAlike ? copy : key;
  } catch {
    // It is too deep, or needs private fields. If the store refuses `key` too, it will say so again.
    return key;
  }
}
