// A ResourceMap beside a model of it. The model has a record for each call to `open` that a caller
// asks for. Each command changes the model first, so one that re-enters the map finds both in step.
import { expectEqual } from '@relmap/test-kit';
import { byValue } from '@relmap/value-map';
import { ResourceMap } from '../src/index.js';

export const TICK_MS = 50;
const DISPOSED = 'ResourceMap: it is disposed';
const KEYS = [0, 1];

export class World {
  now = 0;
  current = new Map();
  records = [];
  callers = [];
  faults = [];
  errors = [];
  /** What ends each open and close that hangs. */
  hanging = [];
  disposal = undefined;
  /** Every command takes its key from this one object. */
  key = { id: 0 };

  /** `scripts` says how each open and its close behave, in turn. */
  constructor(scheduler, options, scripts) {
    Object.assign(this, { scheduler, options, scripts });
    this.map = new ResourceMap({
      keys: byValue(),
      ...options,
      open: ({ id }, signal) => this.open(id, signal),
      close: (record, { id }) => this.close(record, id),
      onError: (error) => this.errors.push(error),
    });
  }

  check(isRight, fault) {
    if (!isRight) this.faults.push(fault);
  }

  keyFor(id) {
    return Object.assign(this.key, { id });
  }

  holdersOf(record) {
    return this.callers.filter((caller) => caller.record === record && !caller.hasLeft);
  }

  /** What a new open of `id` may still be waiting for. */
  blockersOf(id) {
    const isAwaited = (record) => record.isOpening && record.awaitedUntil > this.now;
    return this.records.filter((each) => each.id === id && (each.isClosing || isAwaited(each)));
  }

  end(record) {
    record.isEnded = true;
    if (this.current.get(record.id) === record) this.current.delete(record.id);
  }

  /** `record` may have lost its last caller. */
  review(record) {
    if (record.isEnded || this.holdersOf(record).length > 0) return;
    const { idleMs, abandonMs } = this.options;
    const isCurrent = this.current.get(record.id) === record;
    if (record.isOpening && isCurrent) record.awaitedUntil = this.now + abandonMs;
    if (record.isOpen && isCurrent && idleMs > 0) record.idleUntil = this.now + idleMs;
    else this.end(record);
  }

  reenter({ script }, moment) {
    if (script.moment !== moment) return;
    this[this.disposal ? 'acquire' : script.command](script.n);
  }

  takeTime(pace, signal) {
    if (pace === 'hangs') return new Promise((resolve) => this.hanging.push(resolve));
    if (pace === 'prompt') return undefined;
    return new Promise((resolve) => {
      this.scheduler.schedule(Promise.resolve()).then(resolve);
      if (pace === 'heeds') signal?.addEventListener('abort', resolve);
    });
  }

  async open(id, signal) {
    const record = this.records.find((each) => each.id === id && !each.signal && !each.isEnded);
    this.check(record, 'it opened what nobody waits for');
    this.check(this.blockersOf(id).length === 0, 'it opened during a close or an abandoned open');
    const overlapped = this.records.filter((each) => each.id === id && each.isOpening);
    this.check(
      overlapped.every((each) => each.isStale || each.isEnded),
      'two opens overlap',
    );

    Object.assign(record, { signal, isOpening: true });
    signal.addEventListener('abort', () => record.isOpening && this.reenter(record, 'abort'));
    this.reenter(record, 'open');
    await this.takeTime(record.script.open, signal);
    // Ends in a turn of its own, so that no command comes between the model's step and the map's.
    await new Promise((resolve) => this.scheduler.schedule(Promise.resolve()).then(resolve));
    this.check(signal.aborted === !!record.isEnded, "open's signal is wrong");
    record.isOpening = false;
    const fails = record.script.failsToOpen || (signal.aborted && record.script.open === 'heeds');
    for (const caller of this.holdersOf(record)) {
      Object.assign(caller, fails ? { hasLeft: true, expected: 'no route' } : { expected: record });
    }
    if (!fails) return Object.assign(record, { isOpen: true });
    this.end(record);
    throw new Error('no route');
  }

  async close(record, id) {
    if (record.idleUntil <= this.now) this.end(record);
    this.check(record.isEnded && record.id === id, 'it closed a value that was in use');
    Object.assign(record, { closes: record.closes + 1, isClosing: true });
    this.reenter(record, 'close');
    await this.takeTime(record.script.close);
    record.isClosing = false;
    if (record.script.failsToClose) throw record;
  }

  acquire(n) {
    const id = n % 2;
    const caller = { controller: new AbortController() };
    this.callers.push(caller);
    if (this.disposal) Object.assign(caller, { hasLeft: true, expected: DISPOSED });
    else {
      if (!this.current.has(id)) {
        // The scripts run out, so that re-entry does.
        this.records.push({ id, closes: 0, script: this.scripts[this.records.length] ?? {} });
        this.current.set(id, this.records.at(-1));
      }
      caller.record = Object.assign(this.current.get(id), { idleUntil: undefined });
      if (caller.record.isOpen) caller.expected = caller.record;
    }
    this.map.acquire(this.keyFor(id), { signal: caller.controller.signal }).then(
      (lease) => {
        Object.assign(caller, { lease, outcome: lease.value, warning: this.map.signalOf(lease) });
        caller.warning.addEventListener('abort', () => this.reenter(caller.record, 'warning'));
      },
      (error) => (caller.outcome = error.message),
    );
  }

  abort(n) {
    const caller = this.callers.at(-1 - (n % 4));
    if (caller && !caller.expected) {
      Object.assign(caller, { hasLeft: true, expected: 'gave up' });
      this.review(caller.record);
    }
    caller?.controller.abort(new Error('gave up'));
  }

  release(n) {
    const caller = this.callers[n % this.callers.length];
    if (caller?.lease && !caller.hasLeft) {
      caller.hasLeft = true;
      this.review(caller.record);
    }
    caller?.lease?.release();
  }

  makeStale(id) {
    const record = this.current.get(id);
    this.current.delete(id);
    for (const each of this.records) if (each.id === id) each.awaitedUntil = undefined;
    if (record) this.review(Object.assign(record, { isStale: true }));
    return !!record;
  }

  invalidate(n) {
    const had = this.makeStale(n % 2);
    this.check(this.map.invalidate(this.keyFor(n % 2)) === had, 'invalidate answered wrongly');
  }

  discard(n) {
    const record = this.records.at(-1 - (n % 3));
    if (!record) return;
    const isCurrent = !!record.isOpen && this.current.get(record.id) === record;
    if (isCurrent) this.makeStale(record.id);
    const answer = this.map.discard(this.keyFor(record.id), record);
    this.check(answer === isCurrent, 'discard answered wrongly');
  }

  wait() {
    this.now += TICK_MS;
    jest.advanceTimersByTime(TICK_MS);
  }

  dispose() {
    if (this.disposal) return;
    this.disposal = true;
    for (const record of this.records) this.end(Object.assign(record, { isStale: true }));
    for (const caller of this.callers) {
      if (!caller.expected) Object.assign(caller, { hasLeft: true, expected: DISPOSED });
    }
    this.disposal = this.map.dispose().then(() => {
      this.check(!this.records.some((each) => each.isOpening || each.isClosing), 'it did not wait');
    });
  }

  /** What must hold whenever the map has had its turn. */
  compare() {
    const { map, current, records, callers } = this;
    const countOf = (id) => (current.has(id) ? this.holdersOf(current.get(id)).length : 0);
    const wrong = {
      outcome: callers.some(({ outcome, expected }) => outcome !== expected),
      warning: callers.some(({ warning, record, hasLeft }) =>
        warning?.aborted ? !record.isStale : warning && record.isStale && !hasLeft,
      ),
      'number of closes': records.some(
        (each) => each.closes !== Number(!!(each.isOpen && each.isEnded)),
      ),
      'idle time': records.some((each) => each.idleUntil <= this.now && !each.isEnded),
      wait: records.some(
        (each) => !each.signal && !each.isEnded && this.blockersOf(each.id).length === 0,
      ),
    };
    for (const [name, isWrong] of Object.entries(wrong)) this.check(!isWrong, `a wrong ${name}`);
    expectEqual(this.faults, []);
    expectEqual(
      [map.size, Array.from(map.keys(), ({ id }) => id).sort()],
      [current.size, [...current.keys()].sort()],
    );
    expectEqual(
      KEYS.map((id) => [map.has({ id }), map.count({ id })]),
      KEYS.map((id) => [current.has(id), countOf(id)]),
    );
  }
}
