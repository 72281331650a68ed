// The state machine of one key. Each call to `open` is a resource, which moves so:
//
//   from       to         when
//   queued     opening    nothing blocks the key
//   queued     ended      its last caller leaves
//   opening    held       `open` succeeds
//   opening    ended      `open` fails
//   opening    abandoned  its last caller leaves
//   abandoned  closing    `open` succeeds after all
//   abandoned  ended      `open` fails
//   held       idle       its last caller leaves, and it is current, and `idleMs` is above 0
//   held       closing    its last caller leaves otherwise
//   idle       held       a caller comes
//   idle       closing    `idleMs` has passed, or it is invalidated
//   closing    ended      `close` settles
//
// New callers join the current resource. One that is closing blocks the key. So does one that was
// current when it was abandoned, until `abandonMs` has passed or the key is invalidated.
//
// User code may call back, so each move sets the state, and tells the map, before it calls any.
import type { Caller } from './caller.js';
import type { Settings } from './options.js';
import { createController, schedule, type Controller, type Timer } from './platform.js';

type State = 'queued' | 'opening' | 'abandoned' | 'held' | 'idle' | 'closing' | 'ended';

interface Resource<K, V> {
  state: State;
  /** The key of the caller who asked for it, as `open` and `close` should get it. */
  readonly key: () => K;
  readonly callers: Set<Caller<V>>;
  /** Calls off the opening. */
  readonly controller: Controller;
  opened?: { value: V };
  /** When it stops blocking the key, if it is abandoned. */
  deadline?: number;
  /** Runs out at `idleMs` or at the deadline. */
  timer?: Timer | undefined;
}

export class Slot<K, V> {
  /** Tells the map that `count` or `isEmpty` may have changed. */
  changed: (() => void) | undefined = undefined;
  private current: Resource<K, V> | undefined = undefined;
  /** Every resource that has not ended. */
  private readonly resources = new Set<Resource<K, V>>();
  private readonly queue = new Set<Resource<K, V>>();
  private readonly blockers = new Set<Resource<K, V>>();

  constructor(
    private readonly settings: Settings<K, V>,
    /** What the map files it under. */
    readonly filedKey: K,
  ) {
    // Vue leaves a sealed object alone. Behind its proxies, values would lose their identity.
    Object.seal(this);
  }

  /** How many hold or await the current resource, if there is one. */
  get count(): number | undefined {
    return this.current?.callers.size;
  }

  /** The current value, if it has opened. */
  get opened(): { value: V } | undefined {
    return this.current?.opened;
  }

  /** The key of the current resource. */
  get key(): K {
    return this.current ? this.current.key() : this.filedKey;
  }

  get isEmpty(): boolean {
    return this.resources.size === 0;
  }

  /** `keepKey` is called if the caller needs a new resource. */
  join(caller: Caller<V>, keepKey: () => () => K): void {
    const resource = (this.current ??= this.enqueue(keepKey()));
    const { changed } = this;
    resource.callers.add(caller);
    caller.wait(() => {
      this.changed = changed;
      if (resource.callers.delete(caller) && resource.callers.size === 0) this.drop(resource);
      this.advance();
    });
    if (resource.opened) {
      this.move(resource, 'held');
      caller.succeed(resource.opened.value);
    }
    this.advance();
  }

  /** Returns whether there was a current resource. */
  invalidate(): boolean {
    const { current } = this;
    this.current = undefined;
    for (const blocker of this.blockers) {
      if (blocker.state === 'abandoned') this.unblock(blocker);
    }
    if (current?.state === 'idle') this.drop(current);
    this.advance();
    for (const caller of current?.callers ?? []) caller.warn();
    return !!current;
  }

  /** Sends every caller away, which leads every resource to its end. */
  dispose(error: Error): void {
    this.queue.clear();
    this.invalidate();
    for (const { callers } of this.resources) {
      for (const caller of callers) {
        caller.warn();
        caller.fail(error);
      }
    }
  }

  private enqueue(key: () => K): Resource<K, V> {
    const resource: Resource<K, V> = {
      state: 'queued',
      key,
      callers: new Set(),
      controller: createController(),
    };
    this.resources.add(resource);
    this.queue.add(resource);
    return resource;
  }

  /** Sets the state, and undoes what went with the former one. */
  private move(resource: Resource<K, V>, state: State): void {
    resource.state = state;
    this.unblock(resource);
    this.queue.delete(resource);
    if (state === 'closing') this.blockers.add(resource);
    if (state === 'ended') this.resources.delete(resource);
    const takesCallers = state === 'opening' || state === 'held' || state === 'idle';
    if (!takesCallers && resource === this.current) this.current = undefined;
  }

  private unblock(resource: Resource<K, V>): void {
    this.blockers.delete(resource);
    resource.timer?.cancel();
    resource.timer = undefined;
  }

  /** Ends each event: opens what may now open, and tells the map. */
  private advance(): void {
    for (const blocker of this.blockers) if (blocker.state === 'abandoned') this.timeOut(blocker);
    for (const resource of this.queue) if (this.blockers.size === 0) void this.open(resource);
    this.changed?.();
  }

  /**
   * The timer runs only while a caller waits, since it keeps the process running. Each event sets it
   * anew, since Cloudflare Workers drop a timer with the request that set it.
   */
  private timeOut(blocker: Resource<K, V>): void {
    const left = Math.min((blocker.deadline as number) - Date.now(), this.settings.abandonMs);
    blocker.timer?.cancel();
    if (left <= 0) this.unblock(blocker);
    else if (this.queue.size > 0) this.after(left, blocker, () => this.blockers.delete(blocker));
  }

  /** Nobody wants `resource` any longer. */
  private drop(resource: Resource<K, V>): void {
    const { idleMs, abandonMs } = this.settings;
    const { state } = resource;
    const isCurrent = resource === this.current;
    if (state === 'queued') {
      this.move(resource, 'ended');
    } else if (state === 'opening') {
      this.move(resource, 'abandoned');
      resource.deadline = Date.now() + abandonMs;
      if (isCurrent) this.blockers.add(resource);
      this.changed?.();
      resource.controller.abort();
    } else if (state === 'held' && isCurrent && idleMs !== 0) {
      this.move(resource, 'idle');
      if (typeof idleMs === 'number') this.closeAfter(idleMs, resource);
      else void this.askIdleMs(idleMs, resource);
    } else if (state !== 'ended') {
      void this.close(resource);
    }
  }

  /** It is async only so that an error that no `onError` takes is an unhandled rejection. */
  // eslint-disable-next-line @typescript-eslint/require-await
  private async askIdleMs(idleMs: (key: K) => number, resource: Resource<K, V>): Promise<void> {
    const key = resource.key();
    this.changed?.();
    try {
      this.closeAfter(idleMs(key), resource);
    } catch (error) {
      this.closeAfter(0, resource);
      this.report(error, key);
    }
  }

  private closeAfter(ms: number, resource: Resource<K, V>): void {
    // An `idleMs` function may have acquired or invalidated the key.
    if (resource.state !== 'idle' || resource.timer) return;
    if (ms === 0) void this.close(resource);
    else this.after(ms, resource, () => this.close(resource))?.unref();
  }

  private report(error: unknown, key: K): void {
    const { onError } = this.settings;
    if (!onError) throw error;
    onError(error, key);
  }

  private after(ms: number, resource: Resource<K, V>, action: () => unknown): Timer | undefined {
    if (ms === Infinity) return undefined;
    resource.timer = schedule(() => {
      action();
      this.advance();
    }, ms);
    return resource.timer;
  }

  private async open(resource: Resource<K, V>): Promise<void> {
    const { callers, controller } = resource;
    this.move(resource, 'opening');
    this.changed?.();
    try {
      resource.opened = { value: await this.settings.open(resource.key(), controller.signal) };
    } catch (error) {
      this.move(resource, 'ended');
      for (const caller of callers) caller.fail(error);
      this.advance();
      controller.abort();
      return;
    }
    if (resource.state === 'abandoned') void this.close(resource);
    else this.move(resource, 'held');
    for (const caller of callers) caller.succeed(resource.opened.value);
  }

  /** An error that no `onError` takes is an unhandled rejection. */
  private async close(resource: Resource<K, V>): Promise<void> {
    const { close } = this.settings;
    const key = resource.key();
    this.move(resource, 'closing');
    this.changed?.();
    try {
      await close?.(resource.opened?.value as V, key);
    } catch (error) {
      this.report(error, key);
    } finally {
      this.move(resource, 'ended');
      this.advance();
    }
  }
}
