import { compare, times, titleOf, type Row } from './rows.js';
import { MAIN, scenarioNamed } from './scenarios.js';
import { isHeap } from './structure.js';

export function markdown(head: string[], lines: string[][]): string {
  const all = [head, ...lines];
  const widths = head.map((_, column) => Math.max(...all.map((line) => line[column].length)));
  all.splice(
    1,
    0,
    widths.map((width) => '-'.repeat(width)),
  );
  return all
    .map((line) => `| ${line.map((cell, column) => cell.padEnd(widths[column])).join(' | ')} |`)
    .join('\n');
}

const amount = (cost: number): string => cost.toFixed(cost < 1 ? 2 : cost < 10 ? 1 : 0);

const entriesIn = (scenario: string): string =>
  scenarioNamed(scenario)?.size.toLocaleString('en') ?? '';

const ratios = (row?: Row): string =>
  row
    ? compare(row)
        .map(({ ratio }) => times(ratio))
        .join(', ')
    : '';

/**
 * A line for each workload, with its costs in the first scenario that ran, and its ratios in each.
 */
function table(rows: Row[], unit: string): string {
  const scenarios = [...new Set(rows.map((row) => row.scenario))];
  const lines = [...new Set(rows.map(titleOf))].map((title) => {
    const own = rows.filter((row) => titleOf(row) === title);
    const { relmap, ...rivals } = own[0].costs;
    const others = Object.entries(rivals).sort(([, a], [, b]) => a - b);
    return [
      title,
      amount(relmap),
      others.map(([name, cost]) => `${name} ${amount(cost)}`).join(', '),
      ...scenarios.map((name) => ratios(own.find((row) => row.scenario === name))),
    ];
  });
  const ratioHeads = scenarios.map((name) => (name === MAIN.name ? 'Ratio' : `Ratio, ${name}`));
  return markdown(['Workload', `relmap (${unit})`, `Others (${unit})`, ...ratioHeads], lines);
}

/** One map on each shape of key: a line for each shape and size, and a column for each rival. */
function shapeTable(rows: Row[]): string {
  const rivals = [...new Set(rows.flatMap(({ costs }) => Object.keys(costs)))].filter(
    (name) => name !== 'relmap',
  );
  // Where there are several jobs, one may be to hold the entries.
  const jobs = new Set(rows.map((row) => row.workload)).size > 1;
  const lines = rows.map(({ shape, workload, scenario, costs }) => [
    `\`${shape as string}\``,
    ...(jobs ? [workload] : []),
    entriesIn(scenario),
    `${amount(costs.relmap)}${isHeap(workload) ? ' bytes' : ''}`,
    ...rivals.map((name) => (name in costs ? times(costs[name] / costs.relmap) : '')),
  ]);
  return markdown(['Key', ...(jobs ? ['Job'] : []), 'Entries', 'relmap (ns)', ...rivals], lines);
}

/** A line for each job, with the ratio to each rival, the fastest first. */
function singleShapeTable(rows: Row[]): string {
  const lines = rows.map(
    ({ structure, shape, workload, scenario, costs: { relmap, ...rivals } }) => [
      `${structure} of \`${shape as string}\`: ${workload}`,
      entriesIn(scenario),
      amount(relmap),
      Object.entries(rivals)
        .sort(([, a], [, b]) => a - b)
        .map(([name, cost]) => `${name} ${times(cost / relmap)}`)
        .join(', '),
    ],
  );
  return markdown(['Job', 'Entries', 'relmap (ns)', 'Ratios'], lines);
}

/** The tables of a run, in Markdown that is also readable in a terminal. */
export function report(rows: Row[]): string {
  const [timed, heaps] = [false, true].map((wanted) =>
    rows.filter((row) => !row.shape && isHeap(row.workload) === wanted),
  );
  const single = rows.filter((row) => scenarioNamed(row.scenario)?.isSingleShape);
  const shaped = rows.filter((row) => row.shape && !single.includes(row));
  return [
    timed.length > 0 && `### Time for each entry\n\n${table(timed, 'ns')}`,
    heaps.length > 0 && `### Memory for each entry\n\n${table(heaps, 'bytes')}`,
    ...[...new Set(shaped.map((row) => row.structure))].map((map) => {
      const own = shaped.filter((row) => row.structure === map);
      const hasShapes = own.some((row) => row.shape !== own[0].shape);
      return `### ${map}${hasShapes ? ', by the shape of its keys' : ''}\n\n${shapeTable(own)}`;
    }),
    single.length > 0 && `### One shape of key in the process\n\n${singleShapeTable(single)}`,
  ]
    .filter(Boolean)
    .join('\n\n');
}
