import { inOrder } from '@relmap/tree-map';
import fc from 'fast-check';
import { TICK_MS, World } from './world.js';

const settle = () => jest.advanceTimersByTimeAsync(0);

beforeEach(() => jest.useFakeTimers());
afterEach(() => jest.useRealTimers());

const COMMANDS = [
  'acquire',
  'acquire',
  'acquire',
  'release',
  'release',
  'abort',
  'abort',
  'invalidate',
  'discard',
];
const rarely = fc.nat(4).map((n) => n === 4);

const script = fc.record({
  open: fc.constantFrom('prompt', 'slow', 'slow', 'heeds', 'hangs'),
  close: fc.constantFrom('prompt', 'prompt', 'slow', 'slow', 'slow', 'hangs'),
  failsToOpen: rarely,
  failsToClose: rarely,
  moment: fc.constantFrom('never', 'never', 'open', 'abort', 'close', 'warning'),
  command: fc.constantFrom(...COMMANDS),
  n: fc.nat(30),
});

const command = fc.oneof(
  {
    arbitrary: fc.constantFrom(...COMMANDS, 'next', 'next', 'next', 'next', 'wait', 'wait'),
    weight: 80,
  },
  fc.constant('dispose'),
);

it.each([
  { idleMs: 0, abandonMs: 2 * TICK_MS },
  { idleMs: 2 * TICK_MS, abandonMs: 3 * TICK_MS },
  { idleMs: Infinity, abandonMs: Infinity },
  { idleMs: TICK_MS, abandonMs: 0 },
  { idleMs: TICK_MS, abandonMs: TICK_MS, keys: inOrder() },
])(
  'agrees with its model in any interleaving, with %p',
  async (options) => {
    const steps = fc.array(fc.tuple(command, fc.nat(30)), { maxLength: 60, size: 'max' });
    const scripts = fc.array(script, { maxLength: 12, size: 'max' });

    await fc.assert(
      fc.asyncProperty(fc.scheduler(), scripts, steps, async (scheduler, behaviours, sequence) => {
        const world = new World(scheduler, options, behaviours);
        const next = async () =>
          scheduler.count() > 0 && (await Promise.all([scheduler.waitOne(), settle()]));

        for (const [name, n] of sequence) {
          if (name === 'next') await next();
          else world[name](n);
          await settle();
          world.compare();
        }

        world.dispose();
        do {
          for (const finish of world.hanging.splice(0)) finish();
          await settle();
        } while ((await next()) || world.hanging.length > 0);
        await world.disposal;
        world.compare();
        const failed = world.records.filter(
          (record) => record.isOpen && record.script.failsToClose,
        );
        expect([new Set(world.errors), jest.getTimerCount()]).toEqual([new Set(failed), 0]);
      }),
      { numRuns: Number(process.env.RUNS ?? 120) },
    );
  },
  600_000,
);
