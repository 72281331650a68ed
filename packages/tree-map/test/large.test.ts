import { upTo } from '@relmap/test-kit';
import { TreeMap, TreeSet } from '../src/index.js';
import { checkAgainstArray, STYLES } from './model.js';
import { checkShape } from './shape.js';

it('behaves as a sorted array with nodes of the real size', () => {
  expect(checkAgainstArray(STYLES[0], 600, 8)).toBe(2);
});

const COUNT = Number(process.env.ENTRIES ?? 100_000);

it.each([
  ['ascending', (n) => n],
  ['descending', (n) => COUNT - 1 - n],
  ['from both ends', (n) => (n % 2 ? n >> 1 : COUNT - 1 - (n >> 1))],
  ['scattered', (n) => (n * 7919) % COUNT],
])('stays shallow and four fifths full when its keys come %s', (_, keyAt) => {
  const set = new TreeSet();
  for (let n = 0; n < COUNT; n++) set.add(keyAt(n));
  const { height, places } = checkShape(set);
  expect([set.size, set.getAtIndex(12_345), set.rank(54_321)]).toEqual([COUNT, 12_345, 54_321]);
  expect(height).toBeLessThanOrEqual(4);
  expect(places).toBeLessThan(1.25 * COUNT);
});

it.each([
  ['a queue', (step) => step],
  ['a priority queue', (step) => step + ((step * 7919) % 1000) + step / 1e7],
])('takes no more room or comparisons as %s after many steps', (_, dueAt) => {
  let comparisons = 0;
  const queue = new TreeMap(null, { comp: (a, b) => (comparisons++, a - b) });
  let step = 0;
  function run(steps) {
    comparisons = 0;
    for (const end = step + steps; step < end; step++)
      if (queue.set(dueAt(step), step).size > 1000) queue.popMin();
    return { ...checkShape(queue), comparisons };
  }
  run(5000);
  const early = run(5000);
  run(2 * COUNT);
  const late = run(5000);
  expect(late.height).toBe(early.height);
  for (const cost of ['places', 'comparisons']) expect(late[cost]).toBeLessThan(1.2 * early[cost]);
});

it('gives back its room as it empties, and starts small', () => {
  const set = new TreeSet(upTo(10_000));
  for (const n of upTo(10_000)) if (n % 100) set.delete(n);
  expect(checkShape(set).places).toBeLessThan(512);
  expect([1, 2, 3, 9].map((size) => checkShape(new TreeSet(upTo(size))).places)).toEqual([
    1, 2, 4, 16,
  ]);
});

it('loads sorted entries with one comparison each, and walks them with none', () => {
  const comp = jest.fn((a, b) => a - b);
  const map = new TreeMap(
    upTo(1000).map((n) => [n, n]),
    { comp },
  );
  TreeMap.fromJSON(map.clone().toJSON(), { comp });
  expect(comp).toHaveBeenCalledTimes(3 * 999);
  const values = map.values({ gte: 100, lt: 900 });
  comp.mockClear();
  map.set(500, 'replaced');
  const calls = comp.mock.calls.length;
  expect([[...values].length, comp.mock.calls.length]).toEqual([800, calls]);
});
