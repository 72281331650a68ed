import { boom } from '@relmap/test-kit';
import { ArrayMap } from '../src/index.js';

const of = (contents) => ArrayMap.fromEntries(Object.entries(contents));
const sample = () => of({ b: [10, 9], c: [], a: [3] });
const entries = sample().toEntries();

const CALLS = {
  Entry: entries.map((entry, index) => [entry, index, entries]),
  Key: entries.map((entry, index) => [...entry, index, entries]),
  Value: [
    [10, 'b', 0, 0, entries],
    [9, 'b', 0, 1, entries],
    [3, 'a', 2, 0, entries],
  ],
  Tuple: [
    [['b', 10], 0, 0, entries],
    [['b', 9], 0, 1, entries],
    [['a', 3], 2, 0, entries],
  ],
};

describe.each([
  ['Entry', 'Entries'],
  ['Key', 'Keys'],
  ['Value', 'Values'],
  ['Tuple', 'Tuples'],
])('the %s methods', (unit, units) => {
  it.each([
    [`every${unit}`, true],
    [`some${unit}`, false],
    [`filter${units}`, true],
    [`map${units}`, ['z', []]],
  ])('%s passes the arguments and thisArg', (method, result) => {
    const callback = jest.fn(() => result);
    sample()[method](callback, 'self');
    expect(callback.mock.calls).toEqual(CALLS[unit]);
    expect(callback.mock.contexts).toEqual(Array(3).fill('self'));
  });

  it.each([
    [[true, true, true], true, true],
    [[true, false, true], false, true],
    [[false, false, true], false, true],
    [[false, false, false], false, false],
  ])('answer %j with every: %p and some: %p', (answers, every, some) => {
    const ask = (method, left = [...answers]) => sample()[method](() => left.shift());
    expect([ask(`every${unit}`), ask(`some${unit}`)]).toEqual([every, some]);
  });
});

const byLength = (_a, _b, aValues, bValues) => aValues.length - bValues.length;
const REORDERINGS = [
  ['reverseKeys', undefined, { a: [3], c: [], b: [10, 9] }],
  ['reverseValues', undefined, { b: [9, 10], c: [], a: [3] }],
  ['sortKeys', undefined, { a: [3], b: [10, 9], c: [] }],
  ['sortKeys', byLength, { c: [], a: [3], b: [10, 9] }],
  ['sortKeys', () => 0, { b: [10, 9], c: [], a: [3] }],
  ['sortValues', undefined, { b: [10, 9], c: [], a: [3] }],
  ['sortValues', (a, b) => a - b, { b: [9, 10], c: [], a: [3] }],
];

it.each([
  ...REORDERINGS,
  ['mapEntries', ([key, values]) => [key + key, values], { bb: [10, 9], cc: [], aa: [3] }],
  ['mapKeys', () => 'z', { z: [10, 9, 3] }],
  ['mapValues', (value) => value + 1, { b: [11, 10], c: [], a: [4] }],
  ['mapTuples', ([key, value]) => [value % 2 ? 'odd' : key, value], { b: [10], odd: [9, 3] }],
  ['filterEntries', ([, values]) => values.length < 2, { c: [], a: [3] }],
  ['filterKeys', (key) => key !== 'a', { b: [10, 9], c: [] }],
  ['filterValues', (value) => value > 9, { b: [10] }],
  ['filterTuples', ([key]) => key === 'a', { a: [3] }],
])('%s (case %#) gives a new map that shares no array', (method, callback, expected) => {
  const map = sample();
  const result = map[method](callback);
  expect([...result]).toEqual(Object.entries(expected));
  for (const key of result.keys()) result.push(key, 0);
  expect([...map]).toEqual(entries);
});

describe('in place', () => {
  it.each(REORDERINGS)('%sMut (case %#) keeps the same Map', (method, compare, expected) => {
    const map = sample();
    const inner = map.getMapRef();
    expect(map[`${method}Mut`](compare)).toBe(map);
    expect([...inner]).toEqual(Object.entries(expected));
  });

  it('reverses an array that two keys share once', () => {
    const shared = [1, 2];
    new ArrayMap(new Map().set('a', shared).set('b', shared)).reverseValuesMut();
    expect(shared).toEqual([2, 1]);
  });

  it.each(['sortKeysMut', 'sortValuesMut'])('%s loses nothing if compare throws', (method) => {
    const map = sample();
    expect(() => map[method](boom)).toThrow('boom');
    expect([...map]).toEqual(entries);
  });

  it('passes the key and thisArg to compare', () => {
    const compare = jest.fn(() => 0);
    sample().sortValues(compare, 'values');
    of({ a: [1], b: [2] }).sortKeys(compare, 'keys');
    expect(compare.mock.calls).toEqual([
      [9, 10, 'b'],
      ['b', 'a', [2], [1]],
    ]);
    expect(compare.mock.contexts).toEqual(['values', 'keys']);
  });
});

it('sorts the key undefined last, as Array does', () => {
  const map = ArrayMap.fromTuples([3, undefined, 1].map((key) => [key, 0]));
  expect(map.sortKeys((a, b) => a - b).toKeys()).toEqual([1, 3, undefined]);
});

it('skips no value when each is removed as it is read', () => {
  const map = ArrayMap.fromEntries([['a', [1, 2, 3, 4]]]);
  for (const [key, value] of map.tuples()) map.removeAt(key, map.indexOf(key, value));
  expect(map.valueCount()).toBe(0);
});

const takingCallbacks = Object.getOwnPropertyNames(ArrayMap.prototype).filter((name) =>
  /^(every|some|map|filter|sort)(?!Arrays)/.test(name),
);

it.each(takingCallbacks)('%s refuses what is no function, even on an empty map', (method) => {
  expect(() => new ArrayMap()[method]('no')).toThrow('ArrayMap: the callback is not a function');
});
