// The state machine of one key. Each call to `open` makes a resource, whose state changes as
// follows:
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
// User code may call back, so each transition sets the state and notifies the map before it calls
// any user code.
import type { Caller } from './caller.js';
import type { Settings } from './options.js';
import { createController, schedule, type Controller, type Timer } from './platform.js';

type State = 'queued' | 'opening' | 'abandoned' | 'held' | 'idle' | 'closing' | 'ended';

interface Resource<K, V> {
  state: State;
  /** The key of the caller who asked for it, as `open` and `close` should get it. */
  readonly key: () => K;
  readonly callers: Set<Caller<V>>;
  /** Aborts the opening. */
  readonly controller: Controller;
  opened?: { value: V };
  /** When it stops blocking the key, if it is abandoned. */
  deadline?: number;
  /** Fires after `idleMs` or at the deadline. */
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
    /** The key under which the map stores this slot. */
    readonly storedKey: K,
  ) {
    // Vue does not wrap a sealed object, so the values in this slot keep their identity.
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
    return this.current ? this.current.key() : this.storedKey;
  }

  get isEmpty(): boolean {
    return this.resources.size === 0;
  }

  /** If the caller needs a new resource, `keepKey` is called for a function that gives its key. */
  join(caller: Caller<V>, keepKey: () => () => K): void {
    const resource = (this.current ??= this.enqueue(keepKey()));
    const { changed } = this;
    resource.callers.add(caller);
    caller.wait(() => {
      this.changed = changed;
      if (resource.callers.delete(caller) && resource.callers.size === 0) this.release(resource);
      this.advance();
    });
    if (resource.opened) {
      this.setState(resource, 'held');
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
    if (current?.state === 'idle') this.release(current);
    this.advance();
    for (const caller of current?.callers ?? []) caller.notifyStale();
    return !!current;
  }

  /** Rejects or releases every caller, so that every resource ends. */
  dispose(error: Error): void {
    this.queue.clear();
    this.invalidate();
    for (const { callers } of this.resources) {
      for (const caller of callers) {
        caller.notifyStale();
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

  /** It also cancels the former state's timer, and takes the resource off that state's lists. */
  private setState(resource: Resource<K, V>, state: State): void {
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

  /** Runs after each event. It opens what may now open, and notifies the map. */
  private advance(): void {
    for (const blocker of this.blockers)
      if (blocker.state === 'abandoned') this.checkDeadline(blocker);
    for (const resource of this.queue) if (this.blockers.size === 0) void this.open(resource);
    this.changed?.();
  }

  /**
   * The timer runs only while a caller waits, since it keeps the process running. Each event sets
   * it again, since Cloudflare Workers drop a timer with the request that set it.
   */
  private checkDeadline(blocker: Resource<K, V>): void {
    const left = Math.min((blocker.deadline as number) - Date.now(), this.settings.abandonMs);
    blocker.timer?.cancel();
    if (left <= 0) this.unblock(blocker);
    else if (this.queue.size > 0)
      this.startTimer(left, blocker, () => this.blockers.delete(blocker));
  }

  /** Nobody wants `resource` any longer. */
  private release(resource: Resource<K, V>): void {
    const { idleMs, abandonMs } = this.settings;
    const { state } = resource;
    const isCurrent = resource === this.current;
    if (state === 'queued') {
      this.setState(resource, 'ended');
    } else if (state === 'opening') {
      this.setState(resource, 'abandoned');
      resource.deadline = Date.now() + abandonMs;
      if (isCurrent) this.blockers.add(resource);
      this.changed?.();
      resource.controller.abort();
    } else if (state === 'held' && isCurrent && idleMs !== 0) {
      this.setState(resource, 'idle');
      if (typeof idleMs === 'number') this.closeAfter(idleMs, resource);
      else void this.askIdleMs(idleMs, resource);
    } else if (state !== 'ended') {
      void this.close(resource);
    }
  }

  /** It is async only so that an error becomes, without `onError`, an unhandled rejection. */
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
    else this.startTimer(ms, resource, () => this.close(resource))?.unref();
  }

  private report(error: unknown, key: K): void {
    const { onError } = this.settings;
    if (!onError) throw error;
    onError(error, key);
  }

  private startTimer(
    ms: number,
    resource: Resource<K, V>,
    action: () => unknown,
  ): Timer | undefined {
    if (ms === Infinity) return undefined;
    resource.timer = schedule(() => {
      action();
      this.advance();
    }, ms);
    return resource.timer;
  }

  private async open(resource: Resource<K, V>): Promise<void> {
    const { callers, controller } = resource;
    this.setState(resource, 'opening');
    this.changed?.();
    try {
      resource.opened = { value: await this.settings.open(resource.key(), controller.signal) };
    } catch (error) {
      this.setState(resource, 'ended');
      for (const caller of callers) caller.fail(error);
      this.advance();
      controller.abort();
      return;
    }
    if (resource.state === 'abandoned') void this.close(resource);
    else this.setState(resource, 'held');
    for (const caller of callers) caller.succeed(resource.opened.value);
  }

  /** Without `onError`, an error becomes an unhandled rejection. */
  private async close(resource: Resource<K, V>): Promise<void> {
    const { close } = this.settings;
    const key = resource.key();
    this.setState(resource, 'closing');
    this.changed?.();
    try {
      await close?.(resource.opened?.value as V, key);
    } catch (error) {
      this.report(error, key);
    } finally {
      this.setState(resource, 'ended');
      this.advance();
    }
  }
}
