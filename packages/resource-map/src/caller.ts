import { createLease, readOptions, STRICT, type Lease } from '@relmap/core';
import { NAME } from './options.js';
import { createController, reasonOf, type Controller, type Signal } from './platform.js';

/** The `signal` in the options of `acquire`, checked. */
export function signalIn(options?: { signal?: Signal | undefined }): Signal | undefined {
  if (typeof (options as Partial<Signal> | undefined)?.aborted === 'boolean') {
    throw new TypeError(`${NAME}: a signal is passed as { signal }`);
  }
  const { signal } = readOptions(NAME, options, STRICT, 'signal');
  if (signal && typeof signal.addEventListener !== 'function') {
    throw new TypeError(`${NAME}: signal is not an AbortSignal`);
  }
  return signal;
}

/** Each lease's caller, by the lease's `release`, which a copy or a proxy of a lease shares. */
const callers = /* @__PURE__ */ new WeakMap<object, Caller<never>>();

/** One call to `acquire`, from then until it fails or its lease is released. */
export class Caller<V> {
  private leave?: () => void;
  private isStale = false;
  /** It is made only if the holder calls `signalOf`. */
  private staleController?: Controller;

  constructor(
    private readonly resolve: (lease: Lease<V>) => void,
    private readonly reject: (error: unknown) => void,
    private readonly signal: Signal | undefined,
  ) {}

  private readonly abort = (): void => {
    this.fail(reasonOf(this.signal as Signal));
  };

  /** The signal that tells the holder of `lease` that its value is no longer current. */
  static signalOf(lease: Lease<unknown>): Signal {
    const caller = callers.get((Object(lease) as typeof lease).release);
    if (!caller) throw new TypeError(`${NAME}: signalOf needs a lease from acquire`);
    caller.staleController ??= createController();
    if (caller.isStale) caller.staleController.abort();
    return caller.staleController.signal;
  }

  /** `leave` removes this caller from its resource. */
  wait(leave: () => void): void {
    this.leave = leave;
    this.signal?.addEventListener('abort', this.abort);
  }

  succeed(value: V): void {
    this.signal?.removeEventListener('abort', this.abort);
    const lease = createLease(value, () => this.leave?.());
    callers.set(lease.release, this);
    this.resolve(lease);
  }

  /** If the caller already has its lease, this only releases the hold. */
  fail(error: unknown): void {
    this.signal?.removeEventListener('abort', this.abort);
    this.reject(error);
    this.leave?.();
  }

  notifyStale(): void {
    this.isStale = true;
    this.staleController?.abort();
  }
}
