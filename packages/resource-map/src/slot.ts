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

interface Resource<V> {
  state: State;
  readonly callers: Set<Caller<V>>;
  /** Calls off the opening. */
  readonly controller: Controller;
  opened?: { value: V };
  /** Runs out at `idleMs` or at `abandonMs`. */
  timer?: Timer | undefined;
}

/** What a slot needs of its map. */
export interface Owner<K> {
  /** The key, as `open` and `close` should get it. */
  key(): K;
  /** The slot's `count` or `isEmpty` may have changed. */
  changed(): void;
}

export class Slot<K, V> {
  private current: Resource<V> | undefined = undefined;
  /** Every resource that has not ended. */
  private readonly resources = new Set<Resource<V>>();
  private readonly queue = new Set<Resource<V>>();
  private readonly blockers = new Set<Resource<V>>();

  constructor(
    private readonly settings: Settings<K, V>,
    readonly owner: Owner<K>,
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

  get isEmpty(): boolean {
    return this.resources.size === 0;
  }

  join(caller: Caller<V>): void {
    const resource = (this.current ??= this.enqueue());
    resource.callers.add(caller);
    caller.wait(() => {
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

  private enqueue(): Resource<V> {
    const resource: Resource<V> = {
      state: 'queued',
      callers: new Set(),
      controller: createController(),
    };
    this.resources.add(resource);
    this.queue.add(resource);
    return resource;
  }

  /** Sets the state, and undoes what went with the former one. */
  private move(resource: Resource<V>, state: State): void {
    resource.state = state;
    this.unblock(resource);
    this.queue.delete(resource);
    if (state === 'closing') this.blockers.add(resource);
    if (state === 'ended') this.resources.delete(resource);
    const takesCallers = state === 'opening' || state === 'held' || state === 'idle';
    if (!takesCallers && resource === this.current) this.current = undefined;
  }

  private unblock(resource: Resource<V>): void {
    this.blockers.delete(resource);
    resource.timer?.cancel();
    resource.timer = undefined;
  }

  /** Ends each event: opens what may now open, and tells the map. */
  private advance(): void {
    for (const resource of this.queue) if (this.blockers.size === 0) void this.open(resource);
    // A caller in the queue may have nothing but this timer to keep the process running.
    for (const { timer } of this.blockers) timer?.keepAlive(this.queue.size > 0);
    this.owner.changed();
  }

  /** Nobody wants `resource` any longer. */
  private drop(resource: Resource<V>): void {
    const { idleMs, abandonMs } = this.settings;
    const { state } = resource;
    const isCurrent = resource === this.current;
    if (state === 'queued') {
      this.move(resource, 'ended');
    } else if (state === 'opening') {
      this.move(resource, 'abandoned');
      if (isCurrent && abandonMs > 0) {
        this.blockers.add(resource);
        this.after(abandonMs, resource, () => this.blockers.delete(resource));
      }
      this.owner.changed();
      resource.controller.abort();
    } else if (state === 'held' && isCurrent && idleMs > 0) {
      this.move(resource, 'idle');
      this.after(idleMs, resource, () => this.close(resource));
    } else if (state !== 'ended') {
      void this.close(resource);
    }
  }

  private after(ms: number, resource: Resource<V>, action: () => unknown): void {
    if (ms === Infinity) return;
    resource.timer = schedule(() => {
      action();
      this.advance();
    }, ms);
  }

  private async open(resource: Resource<V>): Promise<void> {
    const { callers, controller } = resource;
    this.move(resource, 'opening');
    this.owner.changed();
    try {
      resource.opened = { value: await this.settings.open(this.owner.key(), controller.signal) };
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
  private async close(resource: Resource<V>): Promise<void> {
    const { close, onError } = this.settings;
    const key = this.owner.key();
    this.move(resource, 'closing');
    this.owner.changed();
    try {
      await close?.(resource.opened?.value as V, key);
    } catch (error) {
      if (!onError) throw error;
      onError(error, key);
    } finally {
      this.move(resource, 'ended');
      this.advance();
    }
  }
}
