import { parseArgs } from 'node:util';
import { publish, PUBLISHED_NODE } from './publish.js';
import { report } from './report.js';
import { titleOf, type Row } from './rows.js';
import { runStructure } from './run.js';
import { ROUNDS, SCENARIOS, type Scenario } from './scenarios.js';
import { heapsOf, type Structure } from './structure.js';
import { STRUCTURES } from './structures/index.js';
import { checkMainJobs } from './summary.js';

const { values: options, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    scenario: { type: 'string', multiple: true },
    against: { type: 'string', multiple: true },
    rounds: { type: 'string' },
    write: { type: 'boolean' },
  },
});
const filter = positionals.join(' ').toLowerCase();
const rounds = Number(options.rounds ?? ROUNDS);

function workloadsOf(
  { name, shape, candidates: { relmap } }: Structure,
  { only }: Scenario,
): string[] {
  return Object.keys({ ...relmap.build, ...relmap.use, ...heapsOf(relmap) }).filter((workload) => {
    const title = titleOf({ structure: name, shape, workload });
    return title.toLowerCase().startsWith(filter) && (only?.test(title) ?? true);
  });
}

function fail(message: string): never {
  console.error(message);
  process.exit(2);
}

const plan = SCENARIOS.filter(({ name }) => options.scenario?.includes(name) ?? true)
  .flatMap((scenario) =>
    STRUCTURES.filter(({ shape }) => !shape === !scenario.isByShape).map((structure) => ({
      structure,
      scenario,
      workloads: workloadsOf(structure, scenario),
    })),
  )
  .filter(({ workloads }) => workloads.length > 0);
if (plan.length === 0) {
  const names = (all: { name: string }[]): string =>
    [...new Set(all.map(({ name }) => name))].join('; ');
  fail(`Nothing matches.\nStructures: ${names(STRUCTURES)}\nScenarios: ${names(SCENARIOS)}`);
}
if (!Number.isInteger(rounds) || rounds < 1) fail('--rounds takes a whole number above 0.');
if (options.write) {
  if (filter || options.scenario || options.against || rounds < ROUNDS)
    fail(`--write needs ${ROUNDS} rounds or more, of every workload and rival.`);
  checkMainJobs(
    plan.flatMap(({ structure: { name, shape }, scenario, workloads }) =>
      workloads.map((workload) => ({ structure: name, shape, workload, scenario: scenario.name })),
    ),
  );
  if (parseInt(process.versions.node) !== PUBLISHED_NODE)
    fail(`--write needs Node ${PUBLISHED_NODE}: npm run bench:on -- ${PUBLISHED_NODE} --write`);
}

const rows: Row[] = [];
for (const [index, { structure, scenario, workloads }] of plan.entries()) {
  console.error(
    `[${index + 1}/${plan.length}] ${[structure.name, structure.shape, scenario.name].filter(Boolean).join(', ')}`,
  );
  rows.push(...(await runStructure(structure, workloads, scenario, rounds, options.against)));
}
console.log(
  `\nA ratio above 1× is in relmap's favour. Of two, the first is against native code and the second against the best peer.\n\n${report(rows)}`,
);
if (options.write) publish(rows);
