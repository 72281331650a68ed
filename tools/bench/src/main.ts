import { readFileSync, writeFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { chart } from './chart.js';
import { report } from './report.js';
import type { Row } from './rows.js';
import { runStructure } from './run.js';
import { MAIN, SCENARIOS } from './scenarios.js';
import type { Structure } from './structure.js';
import { STRUCTURES } from './structures/index.js';

const { values: options, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    scenario: { type: 'string', multiple: true },
    rounds: { type: 'string' },
    write: { type: 'boolean' },
  },
});
const filter = positionals.join(' ').toLowerCase();

function workloadsOf({ name, candidates: { relmap } }: Structure): string[] {
  const all = [...Object.keys(relmap.build), ...Object.keys(relmap.use), 'heap'];
  return all.filter((workload) => `${name}: ${workload}`.toLowerCase().startsWith(filter));
}

function writeDocs(rows: Row[]): void {
  const docs = join(import.meta.dirname, '../../../docs');
  const machine = `Measured on Node ${process.version}, ${process.platform}, ${cpus().length} cores of an ${cpus()[0].model}.`;
  const page = readFileSync(join(docs, 'performance.md'), 'utf8');
  const figures = `<!-- figures -->\n\n${machine}\n\n${report(rows)}\n\n<!-- /figures -->`;
  writeFileSync(
    join(docs, 'performance.md'),
    page.replace(/<!-- figures -->.*<!-- \/figures -->/s, figures),
  );
  writeFileSync(
    join(docs, 'performance.svg'),
    chart(rows.filter((row) => row.scenario === MAIN.name && row.workload !== 'heap')),
  );
}

function fail(message: string): never {
  console.error(message);
  process.exit(2);
}

const plan = SCENARIOS.filter(({ name }) => options.scenario?.includes(name) ?? true).flatMap(
  (scenario) =>
    STRUCTURES.filter((structure) => workloadsOf(structure).length > 0)
      .filter((structure) => !structure.ownKeys || scenario.source === MAIN.source)
      .map((structure) => ({ structure, scenario })),
);
if (plan.length === 0) {
  const names = (all: { name: string }[]): string => all.map(({ name }) => name).join('; ');
  fail(`Nothing matches.\nStructures: ${names(STRUCTURES)}\nScenarios: ${names(SCENARIOS)}`);
}
if (!/^[1-9]\d*$/.test(options.rounds ?? '1')) fail('--rounds takes a whole number above 0.');
if (options.write && (filter || options.scenario)) fail('--write needs a full run.');

const rows: Row[] = [];
for (const [index, { structure, scenario }] of plan.entries()) {
  console.error(`[${index + 1}/${plan.length}] ${structure.name}, ${scenario.name}`);
  const rounds = Number(options.rounds ?? scenario.rounds);
  rows.push(...(await runStructure(structure, workloadsOf(structure), { ...scenario, rounds })));
}
console.log(
  `\nA ratio above 1× is in relmap's favour: against native first, then the best peer.\n\n${report(rows)}`,
);
if (options.write) writeDocs(rows);
