import {
  checkOptions,
  createMapIn,
  INSPECT,
  inspectEntries,
  normalizeKey,
  type InspectArguments,
} from '@relmap/core';
import { CountingMap, type Lease } from '@relmap/counting-map';
import { NAME, settingsOf, type ResourceMapOptions, type Settings } from './options.js';
import {
  createController,
  schedule,
  type AsyncDisposableIfDeclared,
  type Controller,
  type Signal,
} from './platform.js';

/** One call to `open`, and what comes of it. After `invalidate`, a key may have several. */
interface Resource<K, V> {
  readonly key: K;
  readonly controller: Controller;
  /** The callers of `acquire` who wait for it to open. */
  readonly waiting: Set<{ succeed(value: V): void; fail(error: unknown): void }>;
  opened: { value: V } | undefined;
  stopIdling: (() => void) | undefined;
}

/** A ResourceMap works with `await using`, wherever the engine has it. */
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
  private readonly settings: Settings<K, V>;
  /** The resource that a new caller of each key gets. */
  private readonly current: Map<K, Resource<K, V>>;
  /** Every resource that is opening, held or idle. */
  private readonly living = new Set<Resource<K, V>>();
  private readonly holders = new CountingMap<Resource<K, V>, null>(null, {
    onRelease: (_, resource) => {
      this.idle(resource);
    },
  });
  /** For each key, a promise that all its former values have closed. */
  private readonly closing: Map<K, Promise<unknown>>;
  /** The opens and closes that are under way. None rejects. */
  private readonly tasks = new Set<Promise<void>>();
  private isDisposed = false;

  /** Opens nothing until a key is acquired. */
  constructor(options: ResourceMapOptions<K, V>) {
    this.settings = settingsOf(options);
    this.current = createMapIn(NAME, 'keys', this.settings.keys);
    this.closing = createMapIn(NAME, 'keys', this.settings.keys);
    // Looked up each time, so that a polyfill may load after this module.
    const { asyncDispose } = Symbol as { asyncDispose?: symbol };
    if (asyncDispose) Object.assign(this, { [asyncDispose]: () => this.dispose() });
  }

  /** The number of keys that are opening, held or idle. */
  get size(): number {
    return this.current.size;
  }

  /** Whether `key` is opening, held or idle. */
  has(key: K): boolean {
    return this.current.has(key);
  }

  /** How many hold the current value of `key`, or wait for it. */
  count(key: K): number {
    const resource = this.current.get(key);
    return resource ? this.holders.count(resource) : 0;
  }

  /**
   * A lease on the value of `key`, which is opened if need be. Callers share one `open`, and its
   * failure. If `signal` aborts before the lease is given, this caller alone gets its reason.
   */
  acquire(key: K, options?: { signal?: Signal | undefined }): Promise<Lease<V>> {
    return new Promise((resolve, reject: (error: unknown) => void) => {
      const signal = this.checkCaller(options);
      const present = this.current.get(key);
      const resource = present ?? this.add(normalizeKey(key));
      resource.stopIdling?.();
      const hold = this.holders.acquire(resource, () => null);

      const leave = (): void => {
        resource.waiting.delete(caller);
        signal?.removeEventListener('abort', abort);
      };
      const abort = (): void => {
        caller.fail(signal?.reason);
      };
      const caller = {
        succeed(value: V): void {
          leave();
          resolve({ ...hold, value });
        },
        fail(error: unknown): void {
          leave();
          // eslint-disable-next-line @typescript-eslint/prefer-promise-reject-errors -- whatever `open` threw
          reject(error);
          hold.release();
        },
      };

      if (resource.opened) {
        caller.succeed(resource.opened.value);
        return;
      }
      resource.waiting.add(caller);
      signal?.addEventListener('abort', abort);
      if (!present) this.run(() => this.open(resource));
    });
  }

  /**
   * Makes later callers of `key` get a new value. The old one closes once its holders have let go.
   * Returns whether there was one.
   */
  invalidate(key: K): boolean {
    const resource = this.current.get(key);
    if (!resource) return false;
    this.current.delete(key);
    if (!this.holders.has(resource)) this.end(resource);
    return true;
  }

  /** Closes every value, held or not, and waits for that. Waiting and later callers are refused. O(n). */
  async dispose(): Promise<void> {
    this.isDisposed = true;
    for (const resource of this.living) this.end(resource, new Error(`${NAME}: it is disposed`));
    while (this.tasks.size > 0) await Promise.all(this.tasks);
  }

  /** @internal */
  [INSPECT](...args: InspectArguments): string {
    const states = Array.from(this.current, ([key, resource]) => [
      key,
      { ...resource.opened, count: this.holders.count(resource) },
    ]);
    return inspectEntries(NAME, states, '=>', args, this);
  }

  private checkCaller(options?: { signal?: Signal | undefined }): Signal | undefined {
    if (typeof (options as Partial<Signal> | undefined)?.aborted === 'boolean') {
      throw new TypeError(`${NAME}: a signal is passed as { signal }`);
    }
    checkOptions(NAME, options, 'signal');
    const signal = options?.signal;
    if (signal && typeof signal.addEventListener !== 'function') {
      throw new TypeError(`${NAME}: signal is not an AbortSignal`);
    }
    if (this.isDisposed) throw new Error(`${NAME}: it is disposed`);
    if (signal?.aborted) throw signal.reason;
    return signal;
  }

  private add(key: K): Resource<K, V> {
    // Sealed, so that Vue puts no proxy in its place.
    const resource: Resource<K, V> = Object.seal({
      key,
      controller: createController(),
      waiting: new Set(),
      opened: undefined,
      stopIdling: undefined,
    });
    this.current.set(key, resource);
    this.living.add(resource);
    return resource;
  }

  private async open(resource: Resource<K, V>): Promise<void> {
    const { key, controller, waiting } = resource;
    try {
      while (this.closing.has(key)) await this.closing.get(key);
      if (!this.living.has(resource)) return;
      resource.opened = { value: await this.settings.open(key, controller.signal) };
    } catch (error) {
      this.end(resource, error);
      return;
    }
    if (!this.living.has(resource)) this.close(key, resource.opened.value);
    for (const caller of waiting) caller.succeed(resource.opened.value);
  }

  /** The last holder has gone. */
  private idle(resource: Resource<K, V>): void {
    const { idleMs } = this.settings;
    if (!resource.opened || idleMs === 0 || this.current.get(resource.key) !== resource) {
      this.end(resource);
    } else if (idleMs < Infinity) {
      resource.stopIdling = schedule(() => {
        this.end(resource);
      }, idleMs);
    }
  }

  /** Gives `error` to all who wait, and closes the value or calls off its opening. It counts once. */
  private end(resource: Resource<K, V>, error?: unknown): void {
    if (!this.living.delete(resource)) return;
    const { key, opened } = resource;
    if (this.current.get(key) === resource) this.current.delete(key);
    resource.stopIdling?.();
    for (const caller of resource.waiting) caller.fail(error);
    if (opened) this.close(key, opened.value);
    else resource.controller.abort();
  }

  private close(key: K, value: V): void {
    const { close, onError } = this.settings;
    const earlier = this.closing.get(key);
    this.run(async (done) => {
      const all = Promise.all([earlier, done]).then(() => {
        if (this.closing.get(key) === all) this.closing.delete(key);
      });
      this.closing.set(key, all);
      try {
        await close?.(value, key);
      } catch (error) {
        if (!onError) throw error;
        onError(error, key);
      }
    });
  }

  /** Starts `task`, after recording it, since user code in it may call back. Its error is unhandled. */
  private run(task: (done: Promise<void>) => Promise<void>): void {
    let finish: () => void;
    const done = new Promise<void>((resolve) => (finish = resolve));
    this.tasks.add(done);
    void task(done).finally(() => {
      this.tasks.delete(done);
      finish();
    });
  }
}
