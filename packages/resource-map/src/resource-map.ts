import {
  disposalSymbol,
  hide,
  INSPECT,
  inspectEntries,
  mapIterator,
  type InspectArguments,
  type Lease,
  type NativeIterator,
} from '@relmap/core';
import { Caller, signalIn } from './caller.js';
import { NAME, settingsOf, type ResourceMapInit } from './options.js';
import { reasonOf, type AsyncDisposableIfDeclared, type Signal } from './platform.js';
import { Slots } from './slots.js';

/** The name of a private field, which no subclass would choose. */
const SLOTS = 'relmap.slots';

const disposedError = (): Error => new Error(`${NAME}: it is disposed`);

function asyncDispose(this: { dispose(): Promise<void> }): Promise<void> {
  return this.dispose();
}

/** The method is added late, since a polyfill may define its symbol after this module loads. */
function addAsyncDispose(map: { dispose(): Promise<void> }): void {
  const name = disposalSymbol('asyncDispose');
  const { prototype } = ResourceMap;
  if (!(name in prototype))
    Object.defineProperty(prototype, name, {
      value: asyncDispose,
      writable: true,
      configurable: true,
    });
  // The method is bound so that it needs no `this`, unless a subclass has overridden it.
  if (Reflect.get(map, name) === asyncDispose)
    Object.assign(map, { [name]: asyncDispose.bind(map) });
}

/** A ResourceMap works with `await using`. */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type, @typescript-eslint/no-unused-vars -- it merges into the class
export interface ResourceMap<K, V> extends AsyncDisposableIfDeclared {}

/**
 * Shares one connection, subscription or other resource for each key among all who hold it, and
 * closes it after the last. Opening and closing may be asynchronous, and may fail.
 *
 * @example
 * ```ts
 * const feeds = new ResourceMap({ open: (topic: string) => Promise.resolve(`news of ${topic}`) });
 * void feeds.acquire('tide').then((lease) => lease.release());
 * feeds.count('tide'); // => 1
 * ```
 */
// eslint-disable-next-line @typescript-eslint/no-unsafe-declaration-merging -- the constructor adds that member
export class ResourceMap<K, V> {
  /** @internal */
  declare private readonly [SLOTS]: Slots<K, V>;

  /** Opens nothing until a key is acquired. */
  constructor(options: ResourceMapInit<K, V>) {
    hide(this, SLOTS, new Slots(settingsOf(options)));
    addAsyncDispose(this);
  }

  /** The number of keys that are opening, held or idle. */
  get size(): number {
    return this[SLOTS].counts.size;
  }

  /** Whether `key` is opening, held or idle. */
  has(key: K): boolean {
    return this[SLOTS].counts.has(key);
  }

  /** How many hold the current value of `key`, or wait for it. */
  count(key: K): number {
    return this[SLOTS].counts.get(key) ?? 0;
  }

  /** Iterates over the keys that are opening, held or idle. */
  keys(): NativeIterator<K> {
    const slots = this[SLOTS];
    return mapIterator(slots.counts.keys(), (key) => slots.find(key)?.key ?? key);
  }

  /**
   * A lease on the value of `key`, which is opened if necessary. Callers share one `open`, and its
   * failure. If `signal` aborts before the lease is given, this caller alone gets its reason.
   */
  acquire(key: K, options?: { signal?: Signal | undefined }): Promise<Lease<V>> {
    return new Promise((resolve, reject) => {
      const signal = signalIn(options);
      if (this[SLOTS].disposal) throw disposedError();
      if (signal?.aborted) throw reasonOf(signal);
      this[SLOTS].join(key, new Caller(resolve, reject, signal));
    });
  }

  /**
   * Makes later callers of `key` get a new value, without waiting for an abandoned `open`. The old
   * one closes once its holders have released it. Returns whether there was one.
   */
  invalidate(key: K): boolean {
    return this[SLOTS].invalidate(this[SLOTS].find(key));
  }

  /** Invalidates `key` only if `value` is its current one. Returns whether it was. */
  discard(key: K, value: V): boolean {
    const slot = this[SLOTS].find(key);
    return !!slot?.opened && Object.is(slot.opened.value, value) && this[SLOTS].invalidate(slot);
  }

  /** A signal that aborts if the value of `lease` is invalidated, discarded or disposed in use. */
  signalOf(lease: Lease<V>): Signal {
    return Caller.signalOf(lease);
  }

  /** Closes every value, held or not, and waits. Waiting and later callers are refused. O(n). */
  dispose(): Promise<void> {
    return this[SLOTS].dispose(disposedError());
  }

  /** @internal */
  [INSPECT](...args: InspectArguments): string {
    const slots = this[SLOTS];
    const states = Array.from(slots.counts, ([key, count]) => [
      key,
      { ...slots.find(key)?.opened, count },
    ]);
    return inspectEntries(NAME, states, '=>', args, this);
  }
}
