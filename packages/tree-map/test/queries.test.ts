import { queriesContract } from '@relmap/test-kit';
import * as api from '../src/index.js';

// Small nodes make a few dozen keys a deep tree.
jest.mock('../src/width.js', () => ({ MAX_WIDTH: 4 }));

const { TreeList, TreeMap, TreeSet } = api;
const ITEMS = { iterator: 'values', keyOf: (item) => item, add: (items, key) => items.add(key) };

queriesContract('TreeMap', api, {
  from: (keys, comp) =>
    new TreeMap(
      keys.map((key) => [key, 0]),
      { comp },
    ),
  keyOf: ([key]) => key,
  add: (map, key) => map.set(key, 0),
});

queriesContract('TreeSet', api, { ...ITEMS, from: (keys, comp) => new TreeSet(keys, { comp }) });

queriesContract('TreeList', api, {
  ...ITEMS,
  from: (keys, comp) => new TreeList(keys, { comp }),
});

it('deletes through the end of a prefix, and keeps an open iterator within it', () => {
  const jobs = new TreeSet([
    [1, 'a'],
    [2, 'a'],
    [2, 'b'],
    [3, 'a'],
  ]);
  const due = jobs.values({ lte: api.endOf([2]) });
  due.next();
  jobs.add([2, 'c']).add([3, '']);
  expect([...due].join(' ')).toBe('2,a 2,b 2,c');
  expect([jobs.deleteRange({ lte: api.endOf([2]) }), jobs.size]).toEqual([4, 2]);
});

it('obeys a built-in order whose compare has been replaced', () => {
  const comp = Object.assign(api.Comp.numberComp(), { compare: (a, b) => b - a });
  expect([...new TreeSet([1, -3, 2], { comp })]).toEqual([2, 1, -3]);
});
