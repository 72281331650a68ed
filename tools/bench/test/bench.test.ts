import { spawnSync } from 'node:child_process';
import { chart } from '../src/chart.js';
import { bestCosts, typicalCosts } from '../src/costs.js';
import { report } from '../src/report.js';
import { checkAgreement, compare } from '../src/rows.js';
import { summary } from '../src/summary.js';

const bench = (...args) =>
  spawnSync(process.execPath, ['dist/main.js', ...args], { encoding: 'utf8' });
const row = (workload, costs, scenario = 'words') => ({
  structure: 'Box',
  workload,
  scenario,
  costs,
});

it('compares with native code and with the best peer', () => {
  expect(compare(row('set', { relmap: 10, slow: 90, native: 9, quick: 15 }))).toEqual([
    { rival: 'native', ratio: 0.9 },
    { rival: 'quick', ratio: 1.5 },
  ]);
});

it('shows a loss as plainly as a win', () => {
  const rows = [row('set', { relmap: 10, peer: 5 }), row('get', { relmap: 10, peer: 15 })];
  expect(report([...rows, row('get', { relmap: 30, peer: 30 }, 'million')])).toMatch(
    /Box: set .* 0\.50× \| +\|\n\| Box: get .* 1\.50× \| 1\.00× /,
  );
  const bars = chart(rows).match(/<rect x[^>]*/g);
  expect(bars.map((bar) => bar.includes('#d9730d'))).toEqual([true, false]);
});

it('publishes nothing that rests on fewer than three rounds', () => {
  const { stderr, status } = bench('--write', '--rounds', '2');
  expect([status, stderr]).toEqual([2, expect.stringContaining('3 rounds or more')]);
});

// On Node 26 this would start the whole run.
(process.version.startsWith('v26.') ? it.skip : it)(
  'plans every main job, and publishes only on Node 26',
  () => {
    const { stderr, status } = bench('--write');
    expect([status, stderr]).toEqual([2, expect.stringContaining('--write needs Node 26')]);
  },
);

it('sums up a job against its fastest rival, native or not, and shows a loss', () => {
  const rows = [row('set', { relmap: 10, slow: 90, native: 5, near: 11 })];
  const jobs = [undefined, 'slow', 'near'].map((rival) => [
    'Box',
    'Set',
    'Box: set',
    'words',
    rival,
  ]);
  expect(summary(rows, jobs).replace(/ +/g, ' ').split('\n').slice(2)).toEqual([
    '| Box | Set | native | 0.50× | Slower |',
    '| Box | Set | slow | 9.00× | Faster |',
    '| Box | Set | near | 1.10× | Level |',
  ]);
  expect(() => summary([], jobs)).toThrow('The run has no row "Box: set"');
});

it('takes ratios within a turn, so that a slow spell cancels out', () => {
  const rounds = [
    { relmap: [10, 10, 10], peer: [20] },
    { relmap: [30, 30], peer: [60, 90, 500] },
  ];
  expect(typicalCosts(rounds)).toEqual({ relmap: 10, peer: 20 });
});

it('takes the best of all rounds at a small size', () => {
  const rounds = [
    { relmap: [12], peer: [20] },
    { relmap: [10], peer: [25] },
  ];
  expect(bestCosts(rounds)).toEqual({ relmap: 10, peer: 20 });
});

it('gives each rival a column for the shapes of key, empty where it did not run', () => {
  const shaped = (scenario, costs) => ({
    ...row('set and get', costs, scenario),
    shape: '[x, y]',
  });
  const text = report([
    shaped('1000', { relmap: 10, text: 30, list: 900 }),
    shaped('100000', { relmap: 50, text: 25 }),
  ]);
  expect(
    text
      .split('\n')
      .slice(-2)
      .map((line) => line.replace(/ +/g, ' ')),
  ).toEqual(['| `[x, y]` | 1,000 | 10 | 3.00× | 90× |', '| `[x, y]` | 100,000 | 50 | 0.50× | |']);
});

it('runs one shape of key against one rival', () => {
  const { stdout, status } = bench(
    'valuemap of { x',
    '--scenario',
    '1000',
    '--against',
    'JSON.stringify',
    '--rounds',
    '1',
  );
  expect([status, stdout.trim().split('\n').at(-1)]).toEqual([
    0,
    expect.stringMatching(/^\| `{ x, y }` +\| 1,000 +\| \d+ +\| [\d.]+× +\|$/),
  ]);
}, 60_000);

it('stops when the candidates disagree', () => {
  expect(() => checkAgreement('Box', { relmap: '1', peer: '2' })).toThrow(
    'Box: the results differ',
  );
});

it('runs just the workload that is asked for', () => {
  const { stdout, status } = bench('sortedmap: get', '--scenario', 'integers', '--rounds', '1');
  expect([status, stdout.match(/^\| \w+: \w+/gm)]).toEqual([0, ['| SortedMap: get']]);
}, 60_000);

it('lists the choices when nothing matches', () => {
  const { stderr, status } = bench('no such map');
  expect([status, stderr]).toEqual([2, expect.stringContaining('Structures: ValueMap;')]);
});

it('has a job on every shape of key for each library that is warmed up', () => {
  const script = `
    import { STRUCTURES } from './dist/structures/index.js';
    import { warmUpWorkloads } from './dist/warm-up.js';
    for (const { warmUps = [], candidates } of STRUCTURES)
      for (const library of Object.keys(candidates)) await warmUpWorkloads(warmUps, library);
    console.log((await warmUpWorkloads(['ValueMap'], 'esfx')).length);
    await warmUpWorkloads(['ValueMap'], 'stranger').catch((error) => console.log(error.message));`;
  const { stdout } = spawnSync(process.execPath, ['--input-type=module', '-e', script], {
    encoding: 'utf8',
  });
  expect(stdout).toBe('12\nstranger has no ValueMap job to warm up with\n');
}, 60_000);

it('lists the jobs with one shape of key in a table of their own', () => {
  const shaped = (scenario, costs) => ({ ...row('get', costs, scenario), shape: 'word' });
  const text = report([
    shaped('1000', { relmap: 10, peer: 30 }),
    shaped('single-1000', { relmap: 10, peer: 20, quick: 5 }),
  ]).replace(/ +/g, ' ');
  expect(text).toMatch(/\| 3\.00× \|\n\n### One shape of key in the process/);
  expect(text.split('\n').at(-1)).toBe(
    '| Box of `word`: get | 1,000 | 10 | quick 0.50×, peer 2.00× |',
  );
});
