import fc from 'fast-check';
import { ResourceMap } from '../src/index.js';

const IDLE_MS = 100;
const settle = () => jest.advanceTimersByTimeAsync(0);

beforeEach(() => jest.useFakeTimers());
afterEach(() => jest.useRealTimers());

/**
 * The model has a record for each call to `open` that a caller asks for: its callers, and whether
 * it is still the `current` one of its key. The scheduler decides when each open and close ends.
 */
function createWorld(scheduler, idleMs) {
  const world = {
    current: new Map(),
    records: [],
    callers: [],
    faults: [],
    errors: [],
    isDisposed: false,
  };
  const closing = [];
  const check = (isRight, fault) => isRight || world.faults.push(fault);

  world.end = (record) => {
    record.isEnded = true;
    if (world.current.get(record.key) === record) world.current.delete(record.key);
  };
  world.holdersOf = (record) =>
    world.callers.filter((caller) => caller.record === record && !caller.hasLeft);
  world.review = (record) => {
    if (record.isEnded || world.holdersOf(record).length > 0) return;
    if (record.isOpen && idleMs > 0 && world.current.get(record.key) === record)
      record.idleLeft = idleMs;
    else world.end(record);
  };

  world.map = new ResourceMap({
    idleMs,
    async open(key, signal) {
      check(!closing.includes(key), 'it opened a key that was closing');
      const record = world.records.find(
        (each) => each.key === key && !each.signal && !each.isEnded,
      );
      check(record, 'it opened what nobody waits for');
      record.signal = signal;
      await scheduler.schedule(Promise.resolve(), `open ${key}`);
      check(signal.aborted === !!record.isEnded, 'the signal is wrong');
      if (record.failsToOpen) {
        for (const caller of world.holdersOf(record))
          Object.assign(caller, { hasLeft: true, expected: 'no route' });
        world.end(record);
        throw new Error('no route');
      }
      record.isOpen = true;
      for (const caller of world.holdersOf(record)) caller.expected = record;
      return record;
    },
    async close(record, key) {
      check(record.isEnded && record.key === key, 'it closed a value that was in use');
      record.closes++;
      closing.push(key);
      await scheduler.schedule(Promise.resolve(), `close ${key}`);
      closing.splice(closing.indexOf(key), 1);
      record.isClosed = true;
      if (record.failsToClose) throw record;
    },
    onError: (error) => world.errors.push(error),
  });
  return world;
}

const COMMANDS = {
  acquire(world, n) {
    const key = n % 2;
    const caller = { controller: new AbortController() };
    world.callers.push(caller);
    if (world.isDisposed)
      Object.assign(caller, { hasLeft: true, expected: 'ResourceMap: it is disposed' });
    else {
      if (!world.current.has(key)) {
        world.records.push({ key, closes: 0, failsToOpen: n % 5 === 0, failsToClose: n % 3 === 0 });
        world.current.set(key, world.records.at(-1));
      }
      caller.record = Object.assign(world.current.get(key), { idleLeft: undefined });
      if (caller.record.isOpen) caller.expected = caller.record;
    }
    world.map.acquire(key, { signal: caller.controller.signal }).then(
      (lease) => Object.assign(caller, { lease, outcome: lease.value }),
      (error) => (caller.outcome = error.message),
    );
  },
  abort(world, n) {
    const caller = world.callers[n % world.callers.length];
    if (caller && !caller.expected) {
      Object.assign(caller, { hasLeft: true, expected: 'gave up' });
      world.review(caller.record);
    }
    caller?.controller.abort(new Error('gave up'));
  },
  release(world, n) {
    const caller = world.callers[n % world.callers.length];
    if (caller?.lease && !caller.hasLeft) {
      caller.hasLeft = true;
      world.review(caller.record);
    }
    caller?.lease?.release();
  },
  invalidate(world, n) {
    const record = world.current.get(n % 2);
    world.current.delete(n % 2);
    if (record) world.review(record);
    expect(world.map.invalidate(n % 2)).toBe(!!record);
  },
  wait(world) {
    for (const record of world.records)
      if ((record.idleLeft -= IDLE_MS / 2) <= 0) world.end(record);
    jest.advanceTimersByTime(IDLE_MS / 2);
  },
  dispose(world) {
    world.isDisposed = true;
    world.records.forEach(world.end);
    for (const caller of world.callers) caller.expected ??= 'ResourceMap: it is disposed';
    for (const caller of world.callers) caller.hasLeft = true;
    return world.map.dispose().then(() => {
      if (world.records.some((record) => record.isOpen && !record.isClosed))
        world.faults.push('it did not wait');
    });
  },
};

it.each([0, IDLE_MS])(
  'agrees with its model in any interleaving, with idleMs %i',
  async (idleMs) => {
    const often = [
      'acquire',
      'acquire',
      'release',
      'release',
      'next',
      'next',
      'next',
      'abort',
      'invalidate',
      'wait',
    ];
    const name = fc.oneof(
      { arbitrary: fc.constantFrom(...often), weight: 60 },
      fc.constant('dispose'),
    );
    const steps = fc.array(fc.tuple(name, fc.nat(30)), { maxLength: 50, size: 'max' });

    await fc.assert(
      fc.asyncProperty(fc.scheduler(), steps, async (scheduler, sequence) => {
        const world = createWorld(scheduler, idleMs);
        const { map, current, callers, records } = world;
        const next = async () =>
          scheduler.count() > 0 && (await Promise.all([scheduler.waitOne(), settle()]));

        for (const [command, n] of sequence) {
          if (command === 'next') await next();
          else COMMANDS[command](world, n);
          await settle();
          const counts = [0, 1].map((key) =>
            current.has(key) ? world.holdersOf(current.get(key)).length : 0,
          );
          expect([map.size, map.has(0), map.count(0), map.count(1)]).toEqual([
            current.size,
            current.has(0),
            ...counts,
          ]);
          expect(callers.filter(({ outcome, expected }) => outcome !== expected)).toEqual([]);
          expect(
            records.filter(
              (record) => record.closes !== Number(!!record.isOpen && !!record.isEnded),
            ),
          ).toEqual([]);
        }

        const disposed = COMMANDS.dispose(world);
        do await settle();
        while (await next());
        await disposed;
        expect(records.filter((record) => record.closes !== Number(!!record.isOpen))).toEqual([]);
        expect(new Set(world.errors)).toEqual(
          new Set(records.filter((record) => record.isOpen && record.failsToClose)),
        );
        expect([
          world.faults,
          callers.filter(({ outcome }) => !outcome),
          jest.getTimerCount(),
        ]).toEqual([[], [], 0]);
      }),
      { numRuns: 200 },
    );
  },
  60_000,
);
