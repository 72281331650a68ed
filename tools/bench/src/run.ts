import { fork, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { bestCosts, typicalCosts, type Round } from './costs.js';
import { checkAgreement, titleOf, type Row } from './rows.js';
import type { Scenario } from './scenarios.js';
import { isHeap, type Structure } from './structure.js';
import type { Job, Sample } from './worker.js';

/** In one round, a library gets this many samples of a workload, or as many as fit in the time. */
const MAX_SAMPLES = 5;
const BUDGET_MS = 1000;

function start(job: Job): ChildProcess {
  const execArgv = ['--expose-gc', '--max-old-space-size=6144'];
  // Some peers have slow checks in any other mode.
  const env = { ...process.env, NODE_ENV: 'production' };
  return fork(join(import.meta.dirname, 'worker.js'), [JSON.stringify(job)], { execArgv, env }).on(
    'exit',
    (code) => {
      if (code !== 0) throw new Error(`${job.structure}: the process of ${job.library} failed`);
    },
  );
}

function ask(worker: ChildProcess, workload: string): Promise<Sample> {
  return new Promise((resolve) => worker.once('message', resolve).send(workload));
}

/** The workers take turns, so that a slow spell on the machine falls on all of them. */
async function sampleInTurn(
  workers: ChildProcess[],
  workload: string,
  { takesBest }: Scenario,
  operations: number,
): Promise<Sample[][]> {
  const samples = workers.map((): Sample[] => []);
  if (takesBest) {
    // One sample is already the best of many runs.
    for (const [at, worker] of workers.entries()) samples[at].push(await ask(worker, workload));
    return samples;
  }
  const spent = workers.map(() => 0);
  for (let turn = 0; turn <= MAX_SAMPLES; turn++) {
    // The order flips, since a process may still be collecting garbage when the next one starts.
    const order = [...workers.entries()];
    for (const [at, worker] of turn % 2 ? order.reverse() : order) {
      if (spent[at] >= BUDGET_MS) continue;
      const sample = await ask(worker, workload);
      const ms = isHeap(workload) ? BUDGET_MS : (sample.cost * operations) / 1e6;
      // The first turn is the warm-up, unless it ran so long that it warmed itself up.
      if (turn === 0 && ms < BUDGET_MS) continue;
      samples[at].push(sample);
      spent[at] += ms;
    }
  }
  return samples;
}

export async function runStructure(
  structure: Structure,
  workloads: string[],
  scenario: Scenario,
  roundCount: number,
  rivals?: string[],
): Promise<Row[]> {
  const libraries = Object.entries(structure.candidates)
    .filter(([name]) => name === 'relmap' || (rivals?.includes(name) ?? true))
    .filter(([, { limit = Infinity }]) => scenario.size <= limit)
    .map(([name]) => name);
  const rounds = workloads.map((): Round[] => []);
  for (let round = 0; round < roundCount; round++) {
    const workers = libraries.map((library) =>
      start({ structure: structure.name, shape: structure.shape, library, scenario, round }),
    );
    // A process that is still loading would slow the one that is timed.
    await Promise.all(workers.map((worker) => once(worker, 'message')));
    for (const [index, workload] of workloads.entries()) {
      const samples = await sampleInTurn(
        workers,
        workload,
        scenario,
        structure.operations ?? scenario.size,
      );
      const byLibrary = <T>(read: (taken: Sample[]) => T): Record<string, T> =>
        Object.fromEntries(libraries.map((library, at) => [library, read(samples[at])]));
      checkAgreement(
        titleOf({ structure: structure.name, shape: structure.shape, workload }),
        byLibrary(([first]) => first.result),
      );
      rounds[index].push(byLibrary((taken) => taken.map(({ cost }) => cost)));
    }
    for (const worker of workers) worker.disconnect();
  }

  return workloads.map((workload, index) => ({
    structure: structure.name,
    shape: structure.shape,
    workload,
    scenario: scenario.name,
    costs: (scenario.takesBest ? bestCosts : typicalCosts)(rounds[index]),
  }));
}
