import { compare, misses, times, titleOf, type Row } from './rows.js';
import { LARGE, MAIN, SCENARIOS } from './scenarios.js';

function markdown(head: string[], lines: string[][]): string {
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

const amount = (cost: number): string => cost.toFixed(cost < 10 ? 1 : 0);

function costTable(rows: Row[], unit: string): string {
  const lines = rows.map((row) => {
    const { relmap, ...rivals } = row.costs;
    const comparisons = compare(row);
    return [
      titleOf(row),
      amount(relmap),
      Object.entries(rivals)
        .map(([name, cost]) => `${name} ${amount(cost)}`)
        .join(', '),
      comparisons.map(({ ratio }) => times(ratio)).join(', '),
      comparisons.map(({ goal }) => (goal ? times(goal) : 'none')).join(', '),
      comparisons.some(misses) ? '**missed**' : comparisons.some(({ goal }) => goal) ? 'met' : '',
    ];
  });
  return markdown(
    ['Workload', `relmap (${unit})`, `Others (${unit})`, 'Ratio', 'Goal', 'Result'],
    lines,
  );
}

function scenarioTable(byTitle: Row[][]): string {
  const names = SCENARIOS.filter((scenario) => scenario !== MAIN).map(({ name }) => name);
  const ratios = (row?: Row): string =>
    row
      ? compare(row)
          .map(({ ratio }) => times(ratio))
          .join(', ')
      : '';
  return markdown(
    ['Workload', ...names],
    byTitle.map((rows) => [
      titleOf(rows[0]),
      ...names.map((name) => ratios(rows.find((row) => row.scenario === name))),
    ]),
  );
}

function growthTable(byTitle: Row[][]): string {
  const lines = byTitle.flatMap((rows) => {
    const [main, large] = [MAIN, LARGE].map(({ name }) =>
      rows.find((row) => row.scenario === name),
    );
    // The churn has a fixed number of cycles, so its cost for each entry says nothing here.
    if (!main || !large || ['heap', 'churn'].includes(main.workload)) return [];
    const growth = (library: string): number => large.costs[library] / main.costs[library];
    const { rival } = compare(main).slice(-1)[0];
    const result = growth('relmap') <= growth(rival) ? 'met' : '**missed**';
    return [[titleOf(main), times(growth('relmap')), `${rival} ${times(growth(rival))}`, result]];
  });
  return markdown(['Workload', 'relmap', 'Fastest other', 'Result'], lines);
}

/** The tables of a run, in Markdown that is also readable in a terminal. */
export function report(rows: Row[]): string {
  const byTitle = [...new Set(rows.map(titleOf))].map((title) =>
    rows.filter((row) => titleOf(row) === title),
  );
  const main = rows.filter((row) => row.scenario === MAIN.name);
  return Object.entries({
    'Time for each entry, at 100,000 words': costTable(
      main.filter((row) => row.workload !== 'heap'),
      'ns',
    ),
    'Retained heap for each entry, at 100,000 words': costTable(
      main.filter((row) => row.workload === 'heap'),
      'bytes',
    ),
    'Ratios in the other scenarios': scenarioTable(
      byTitle.filter((group) => group.some((row) => !main.includes(row))),
    ),
    'Growth of the time for each entry, from 100,000 to 1,000,000 words': growthTable(byTitle),
  })
    .filter(([, table]) => table.split('\n').length > 2)
    .map(([heading, table]) => `### ${heading}\n\n${table}`)
    .join('\n\n');
}
