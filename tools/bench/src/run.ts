import { fork, type ChildProcess } from 'node:child_process';
import { join } from 'node:path';
import { checkAgreement, type Row } from './rows.js';
import type { Scenario } from './scenarios.js';
import type { Structure } from './structure.js';
import type { Job, Sample } from './worker.js';

/** In one round, a library gets this many samples of a workload, or as many as fit in the time. */
const MAX_SAMPLES = 7;
const BUDGET_MS = 1000;

function start(job: Job): ChildProcess {
  const execArgv = ['--expose-gc', '--max-old-space-size=6144'];
  return fork(join(import.meta.dirname, 'worker.js'), [JSON.stringify(job)], { execArgv }).on(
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
  size: number,
): Promise<Sample[][]> {
  const samples = workers.map((): Sample[] => []);
  const spent = workers.map(() => 0);
  for (let turn = 0; turn <= MAX_SAMPLES; turn++) {
    for (const [at, worker] of workers.entries()) {
      if (spent[at] >= BUDGET_MS) continue;
      const sample = await ask(worker, workload);
      const ms = workload === 'heap' ? BUDGET_MS : (sample.cost * size) / 1e6;
      // The first turn is the warm-up, unless it ran so long that it warmed itself up.
      if (turn === 0 && ms < BUDGET_MS) continue;
      samples[at].push(sample);
      spent[at] += ms;
    }
  }
  return samples;
}

const median = (values: number[]): number => values.sort((a, b) => a - b)[(values.length - 1) >> 1];

export async function runStructure(
  structure: Structure,
  workloads: string[],
  scenario: Scenario,
): Promise<Row[]> {
  const libraries = Object.keys(structure.candidates);
  const samples = workloads.map(() => libraries.map((): Sample[] => []));
  for (let round = 0; round < scenario.rounds; round++) {
    const workers = libraries.map((library) =>
      start({ structure: structure.name, library, scenario }),
    );
    for (const [index, workload] of workloads.entries()) {
      const taken = await sampleInTurn(workers, workload, scenario.size);
      taken.forEach((more, at) => samples[index][at].push(...more));
    }
    for (const worker of workers) worker.disconnect();
  }

  return workloads.map((workload, index) => {
    const byLibrary = <T>(read: (taken: Sample[]) => T): Record<string, T> =>
      Object.fromEntries(libraries.map((library, at) => [library, read(samples[index][at])]));
    checkAgreement(
      `${structure.name}: ${workload}`,
      byLibrary(([first]) => first.result),
    );
    const costs = byLibrary((taken) => median(taken.map(({ cost }) => cost)));
    return { structure, workload, scenario: scenario.name, costs };
  });
}
