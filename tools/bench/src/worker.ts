// Holds one candidate in a process of its own. It takes a Job as JSON, says that it is ready, and
// then answers each message, the name of a workload, with one Sample.
import { crc32 } from 'node:zlib';
import { measure } from 'mitata';
import { loadData, type Data } from './data.js';
import type { Scenario } from './scenarios.js';
import { heapsOf, isHeap } from './structure.js';
import { STRUCTURES } from './structures/index.js';
import { warmUp } from './warm-up.js';

export interface Job {
  structure: string;
  shape: string | undefined;
  library: string;
  scenario: Scenario;
  /** It chooses the orders of the keys. */
  round: number;
}

export interface Sample {
  /** Nanoseconds for each entry, or for `heap`, bytes. */
  cost: number;
  /** A digest of what the workload returned the first time. */
  result: string;
}

/** On a mutable map, these workloads need a fresh map each time. */
const DESTRUCTIVE = ['release', 'churn', 'remove'];

/** As many as fit in 600 ms. mitata would drop the best of a long series as outliers. */
const MANY_RUNS = { min_cpu_time: 6e8, max_samples: 1e6, samples_threshold: Infinity };

/** A processor learns the branches of a short run that is replayed, but not of this many. */
const ORDERS = 32;

const job = JSON.parse(process.argv[2]) as Job;
const [structure] = STRUCTURES.filter(
  ({ name, shape }) => name === job.structure && shape === job.shape,
);
const candidate = structure.candidates[job.library];
const fill = candidate.start ?? Object.values(candidate.build)[0];

/** The same for the same entries in any order. */
function digest(map: unknown): string {
  let sum = 0;
  for (const entry of candidate.contents(map)) sum += crc32(JSON.stringify(entry));
  return String(sum);
}

async function time(
  prepare: () => unknown,
  run: (map: unknown, data: Data) => unknown,
): Promise<number> {
  // mitata starts with an untimed call. The caller does the warming up, so that one gets no work.
  let calls = 0;
  let runs = 0;
  function* sample() {
    yield {
      [0]: () => (calls++ > 0 ? [prepare()] : []),
      bench: (maps: unknown[]) => {
        for (const map of maps) {
          const result = run(map, orders[runs++ % orders.length]);
          returned ??= result;
        }
      },
    };
  }
  const once = {
    warmup_samples: 0,
    min_samples: 1,
    min_cpu_time: 2e7,
    max_samples: 1000,
    batch_threshold: 0,
  };
  const { min, p50 } = await measure(sample, { ...once, ...(takesBest && MANY_RUNS), gc: false });
  return (takesBest ? min : p50) / (structure.operations ?? data.keys.length);
}

function memoryUsed(): number {
  // The second collection frees what the first one's weak callbacks let go.
  for (let pass = 0; pass < 2; pass++) globalThis.gc?.();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}

function retainedHeap(build: (data: Data) => unknown): number {
  // A map that keeps the tuples it was loaded from is charged for them.
  const fresh = (): Data => ({
    ...data,
    entries: data.entries.map(([key, value]) => [key, value]),
    cells: data.cells.map(([row, column, value]) => [row, column, value]),
  });
  // Whatever the workload works out once is then already there.
  build(data);
  const before = memoryUsed();
  const maps = Array.from({ length: Math.ceil(200_000 / data.keys.length) }, () => build(fresh()));
  return (memoryUsed() - before) / maps.length / data.keys.length;
}

async function sample(workload: string): Promise<Sample> {
  if (isHeap(workload)) return { cost: retainedHeap(heapsOf(candidate)[workload]), result: '' };
  const isBuild = workload in candidate.build;
  const isDestructive = structure.mutable && DESTRUCTIVE.includes(workload);
  const cost = isBuild
    ? await time(
        () => null,
        (_, data) => candidate.build[workload](data),
      )
    : await time(
        () => (isDestructive ? fill(data) : (full ??= fill(data))),
        candidate.use[workload],
      );
  results[workload] ??= isBuild ? digest(returned) : String(returned);
  returned = undefined;
  return { cost, result: results[workload] };
}

const { source, size, takesBest, isSingleShape } = job.scenario;
if (!isSingleShape) await warmUp(structure.warmUps ?? [], job.library);
const orderCount = takesBest && !isSingleShape ? ORDERS : 1;
const orders = loadData(structure.source ?? source, size, job.round, orderCount);
const [data] = orders;
const results: Partial<Record<string, string>> = {};
let returned: unknown;
let full: unknown;
process.on(
  'message',
  (workload: string) => void sample(workload).then((answer) => process.send?.(answer)),
);
process.send?.('ready');
