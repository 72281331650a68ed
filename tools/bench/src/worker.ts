// Holds one candidate in a process of its own. It takes a Job as JSON, and then answers each
// message, the name of a workload, with one Sample.
import { crc32 } from 'node:zlib';
import { do_not_optimize, measure } from 'mitata';
import { loadData, type Data } from './data.js';
import type { Scenario } from './scenarios.js';
import type { Candidate } from './structure.js';
import { STRUCTURES } from './structures/index.js';

export interface Job {
  structure: string;
  library: string;
  scenario: Scenario;
}

export interface Sample {
  /** Nanoseconds for each entry, or for `heap`, bytes. */
  cost: number;
  /** A digest of what the workload returned the first time. */
  result: string;
}

/** On a mutable map, these workloads need a fresh map each time. */
const DESTRUCTIVE = ['release', 'churn', 'remove'];

const job = JSON.parse(process.argv[2]) as Job;
const [structure] = STRUCTURES.filter(({ name }) => name === job.structure);
const candidate = structure.candidates[job.library];
const fill = ({ build }: Candidate, data: Data): unknown => Object.values(build)[0](data);

/** The same for the same entries in any order. */
function digest(map: unknown): string {
  let sum = 0;
  for (const entry of candidate.contents(map)) sum += crc32(JSON.stringify(entry));
  return String(sum);
}

function useEverything(): void {
  for (const source of ['words', 'integers', 'cities'] as const) {
    const data = loadData(source, 5000);
    for (const { candidates } of STRUCTURES.filter((other) => job.library in other.candidates)) {
      const other = candidates[job.library];
      for (const build of Object.values(other.build)) do_not_optimize(build(data));
      for (const use of Object.values(other.use)) do_not_optimize(use(fill(other, data), data));
    }
  }
}

async function time(prepare: () => unknown, run: (map: unknown) => unknown): Promise<number> {
  // A small map is run many times in each sample, to stay well above the timer's resolution.
  const repeats = Math.ceil(20_000 / data.keys.length);
  // mitata starts with an untimed call. The caller does the warming up, so that one gets no work.
  let calls = 0;
  function* sample() {
    yield {
      [0]: () => Array.from({ length: calls++ > 0 ? repeats : 0 }, prepare),
      bench: (maps: unknown[]) => {
        for (const map of maps) returned = run(map);
      },
    };
  }
  const once = { warmup_samples: 0, min_samples: 1, min_cpu_time: 2e7, max_samples: 20 };
  return (await measure(sample, { ...once, gc: false })).p50 / repeats / data.keys.length;
}

function heapUsed(): number {
  // The second collection frees what the first one's weak callbacks let go.
  for (let pass = 0; pass < 2; pass++) globalThis.gc?.();
  return process.memoryUsage().heapUsed;
}

function retainedHeap(): number {
  // A map that keeps the tuples it was loaded from is charged for them.
  const fresh = (): Data => ({
    ...data,
    entries: data.entries.map(([key, value]) => [key, value]),
    cells: data.cells.map(([row, column, value]) => [row, column, value]),
  });
  const before = heapUsed();
  const maps = Array.from({ length: Math.ceil(200_000 / data.keys.length) }, () =>
    fill(candidate, fresh()),
  );
  return (heapUsed() - before) / maps.length / data.keys.length;
}

async function sample(workload: string): Promise<Sample> {
  if (workload === 'heap') return { cost: retainedHeap(), result: '' };
  const isBuild = workload in candidate.build;
  const isDestructive = structure.mutable && DESTRUCTIVE.includes(workload);
  const cost = isBuild
    ? await time(
        () => null,
        () => candidate.build[workload](data),
      )
    : await time(
        () => (isDestructive ? fill(candidate, data) : (full ??= fill(candidate, data))),
        (map) => candidate.use[workload](map, data),
      );
  results[workload] ??= isBuild ? digest(returned) : String(returned);
  returned = undefined;
  return { cost, result: results[workload] };
}

if (job.scenario.mixed) useEverything();
const data = loadData(job.scenario.source, job.scenario.size);
const results: Partial<Record<string, string>> = {};
let returned: unknown;
let full: unknown;
process.on(
  'message',
  (workload: string) => void sample(workload).then((answer) => process.send?.(answer)),
);
