import { spawnSync } from 'node:child_process';
import { chart } from '../src/chart.js';
import { typicalCosts } from '../src/costs.js';
import { report } from '../src/report.js';
import { checkAgreement, compare } from '../src/rows.js';

const bench = (...args) =>
  spawnSync(process.execPath, ['dist/main.js', ...args], { encoding: 'utf8' });
const row = (workload, costs, scenario = 'words') => ({
  structure: { name: 'Box', mutable: true, goals: { set: 2 } },
  workload,
  scenario,
  costs,
});

it('compares with native code and with the best peer', () => {
  expect(compare(row('set', { relmap: 10, slow: 90, native: 9, quick: 15 }))).toEqual([
    { rival: 'native', ratio: 0.9, goal: 1 / 1.15 },
    { rival: 'quick', ratio: 1.5, goal: 2 },
  ]);
});

it('shows a miss as plainly as a win', () => {
  const rows = [row('set', { relmap: 10, peer: 15 }), row('get', { relmap: 10, peer: 15 })];
  expect(report(rows)).toMatch(/Box: set .* \*\*missed\*\* \|\n\| Box: get .* met /);
  expect(report([...rows, row('get', { relmap: 30, peer: 30 }, 'million')])).toMatch(
    /3\.00× +\| peer 2\.00× +\| \*\*missed/,
  );
  expect(
    chart(rows)
      .match(/<rect x[^>]*/g)
      .map((bar) => bar.includes('#d9730d')),
  ).toEqual([true, false]);
});

it('draws no verdict for a workload that has no goal', () => {
  const structure = { name: 'Box', goals: { load: undefined } };
  const svg = chart([{ ...row('load', { relmap: 10, peer: 5 }), structure }]);
  expect(svg).toMatch(/<rect x[^>]*#8c959f"\/><text/);
});

it('takes ratios within a turn, so that a slow spell cancels out', () => {
  const rounds = [
    { relmap: [10, 10, 10], peer: [20] },
    { relmap: [30, 30], peer: [60, 90, 500] },
  ];
  expect(typicalCosts(rounds)).toEqual({ relmap: 10, peer: 20 });
});

it('stops when the candidates disagree', () => {
  expect(() => checkAgreement('Box', { relmap: '1', peer: '2' })).toThrow(
    'Box: the results differ',
  );
});

it('runs just the workload that is asked for', () => {
  const { stdout, status } = bench('sortedmap: get', '--scenario', 'hundred');
  expect([status, stdout.match(/^\| \w+: \w+/gm)]).toEqual([0, ['| SortedMap: get']]);
}, 60_000);

it('lists the choices when nothing matches', () => {
  const { stderr, status } = bench('no such map');
  expect([status, stderr]).toEqual([2, expect.stringContaining('Structures: CountingMap;')]);
});
