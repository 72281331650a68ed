import { queriesContract } from '@relmap/test-kit';
import * as api from '../src/index.js';

const { endOf, SortedMap, startOf } = api;
const from = (keys, comp) =>
  SortedMap.createContext({ comp, blockSizeBits: 2 }).from(keys.map((key) => [key, 0]));
const PAIRS = { keyOf: ([key]) => key, add: (map, key) => map.set(key, 0) };

queriesContract('SortedMap', api, { ...PAIRS, from });

queriesContract("SortedMap's builder", api, {
  ...PAIRS,
  from(keys, comp) {
    const builder = from([], comp).toBuilder();
    for (const key of keys) builder.set(key, 0);
    return builder;
  },
});

const sample = SortedMap.of([[1, 'a'], 'x'], [[2, 'a'], 'y'], [[2, 'b'], 'z']);

describe.each([
  ['a map', () => sample],
  ['a builder', () => sample.toBuilder()],
])('%s', (_, create) => {
  it('iterates over the keys and the values of a range', () => {
    const range = { prefix: [2], reversed: true };
    expect([[...create().keys(range)].join(' '), [...create().values(range)]]).toEqual([
      '2,b 2,a',
      ['z', 'y'],
    ]);
  });

  it.each([[1], ['key'], [null], [[2]], [{ start: [2] }], [new Date()]])(
    'ignores the argument %p, which is not a range',
    (argument) => {
      for (const method of ['keys', 'values', 'entries'])
        expect([...create()[method](argument)]).toEqual([...sample[method]()]);
    },
  );
});

it("keeps a builder's open range as it was", () => {
  const builder = sample.toBuilder();
  builder.set([2, 'c'], 'w');
  const values = builder.values({ prefix: [2] });
  builder.removeKey([2, 'b']);
  expect([...values]).toEqual(['y', 'z', 'w']);
});

it('takes startOf and endOf in a slice of either form', () => {
  const [start, end] = [startOf([2]), endOf([2])];
  for (const range of [
    { start, end },
    { start: [start, false], end: [end, false] },
    { gt: start, lt: end },
  ])
    expect([...sample.slice(range).values()]).toEqual(['y', 'z']);
  expect(from([], () => 0).context.isValidKey(start)).toBe(false);
});
