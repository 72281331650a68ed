import { createMapIn, normalizeKey } from '@relmap/core';
import type { Caller } from './caller.js';
import { stableKey } from './key-copy.js';
import { NAME, type Settings } from './options.js';
import { Slot } from './slot.js';

/** Keeps the slot of each key for as long as it has a resource. */
export class Slots<K, V> {
  /** Each slot's `count`, if any. The key store makes this Map, so that it can be observable. */
  readonly counts: Map<K, number>;
  private readonly byKey: Map<K, Slot<K, V>>;
  /** Each slot that has a resource, even if its key can no longer be found. */
  private readonly busy = new Set<Slot<K, V>>();
  private onEmpty: (() => void) | undefined;
  /** Once it is disposed, a promise that every slot is empty. */
  disposal: Promise<void> | undefined;

  constructor(private readonly settings: Settings<K, V>) {
    this.counts = createMapIn(NAME, 'keys', settings.keys);
    this.byKey = createMapIn(NAME, 'keys', settings.keys);
  }

  find(key: K): Slot<K, V> | undefined {
    return this.byKey.get(key);
  }

  join(given: K, caller: Caller<V>): void {
    const found = this.find(given);
    const copyKey = (): K => stableKey(this.settings.keys, normalizeKey(given));
    const slot = found ?? new Slot(this.settings, copyKey());
    if (!found) this.byKey.set(slot.storedKey, slot);
    this.watch(slot).join(caller, () => {
      const copy = found ? copyKey() : slot.storedKey;
      // `open` and `close` get the caller's own key object, unless the caller has since changed it.
      return () => (copy === given || !this.isAt(given, slot) ? copy : given);
    });
  }

  invalidate(slot: Slot<K, V> | undefined): boolean {
    return !!slot && this.watch(slot).invalidate();
  }

  dispose(error: Error): Promise<void> {
    if (this.disposal) return this.disposal;
    this.disposal = new Promise((resolve) => (this.onEmpty = resolve));
    for (const slot of this.busy) slot.dispose(error);
    this.counts.clear();
    if (this.busy.size === 0) this.onEmpty?.();
    return this.disposal;
  }

  /** Makes `slot` report its changes through the latest call's `this`, which may be a proxy. */
  private watch(slot: Slot<K, V>): Slot<K, V> {
    slot.changed = () => {
      this.update(slot);
    };
    return slot;
  }

  /** Whether `key` still leads to `slot`. A `key` function may throw for a changed key. */
  private isAt(key: K, slot: Slot<K, V>): boolean {
    try {
      return this.find(key) === slot;
    } catch {
      return false;
    }
  }

  /** Brings the Maps up to date with the state of `slot`. */
  private update(slot: Slot<K, V>): void {
    const { storedKey: key, count, isEmpty } = slot;
    if (isEmpty) this.busy.delete(slot);
    else this.busy.add(slot);
    if (this.isAt(key, slot)) {
      if (isEmpty) this.byKey.delete(key);
      if (count === undefined) this.counts.delete(key);
      else this.counts.set(key, count);
    }
    if (this.busy.size > 0) return;
    // An entry remains only if its key could not be copied and was then changed in place.
    if (this.byKey.size > 0) for (const map of [this.byKey, this.counts]) map.clear();
    this.onEmpty?.();
  }
}
