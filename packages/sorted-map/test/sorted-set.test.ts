import { Stream, TraverseState } from '@relmap/stream';
import {
  ascendingKeys,
  expectError,
  persistentSetContract,
  persistentSetModel,
  queriesContract,
  spyingComp,
} from '@relmap/test-kit';
import * as api from '../src/index.js';
import { checkShape } from './shape.js';

const { Comp, SortedMap, SortedSet } = api;
const spying = (spy) => SortedSet.createContext(spyingComp(spy));

persistentSetContract('SortedSet', SortedSet, {
  Stream,
  TraverseState,
  Map: SortedMap,
  spying,
  anyCase: SortedSet.createContext({ comp: Comp.stringCaseInsensitiveComp() }),
  loadCopy: () => jest.requireActual('../src/index.js').SortedSet,
});

persistentSetModel('SortedSet', {
  contexts: {
    'the default context': SortedSet.defaultContext(),
    'small blocks, in reverse': SortedSet.createContext({
      comp: Comp.invert(Comp.defaultComp()),
      blockSizeBits: 2,
    }),
  },
  checkShape,
  spying,
});

queriesContract('SortedSet', api, {
  iterator: 'values',
  from: (items, comp) => SortedSet.createContext({ comp, blockSizeBits: 2 }).from(items),
  keyOf: (item) => item,
  add: (set, item) => set.add(item),
});

const tens = SortedSet.of(30, 10, 40, 20);

it('has items of every type in the default order', () => {
  const set = SortedSet.from(ascendingKeys().reverse());
  expect(set.toArray().map(String)).toEqual(ascendingKeys().map(String));
  expect([set.min('none'), set.lower(null, 'none'), set.lower(undefined, 'none')]).toEqual([
    undefined,
    undefined,
    'none',
  ]);
});

it('finds items by position', () => {
  expect([tens.min(), tens.max(), tens.getAtIndex(-2), tens.getAtIndex(4, 0)]).toEqual([
    10, 40, 30, 0,
  ]);
  expect([tens.findIndex(30), tens.findIndex(35)]).toEqual([2, -1]);
  expect([SortedSet.empty().max(() => 'none'), tens.higher(40, () => 'none')]).toEqual([
    'none',
    'none',
  ]);
});

it('gives a part of itself as a set', () => {
  const parts = [
    tens.take(1),
    tens.take(-1),
    tens.drop(3),
    tens.slice({ start: 20, end: [40, false] }),
    tens.slice({ gt: 20 }),
  ];
  expect(parts.map((part) => part.toArray())).toEqual([[10], [40], [40], [20, 30], [30, 40]]);
  expect(tens.take(9)).toBe(tens);
  expect(tens.drop(9)).toBe(SortedSet.empty());
  expect(tens.stream({ reversed: true }).toArray()).toEqual([40, 30, 20, 10]);
});

it('names itself in the errors of its queries', () => {
  const numbers = SortedSet.createContext({ comp: (a, b) => a - b });
  for (const misuse of [
    () => tens.take(0.5),
    () => tens.slice(5),
    () => tens.slice({ from: 5 }),
    () => tens.count({ gt: Symbol() }),
    () => tens.rank(Symbol()),
    () => tens.page({}),
    () => tens.add(new Set()),
    () => numbers.of(1).add('x'),
    () => numbers.of(1).union(numbers.of('x')),
  ])
    expectError(misuse, Error, /^SortedSet: /);
});
