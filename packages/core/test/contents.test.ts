import { expectError, upTo } from '@relmap/test-kit';
import { dataOf, hasSymbols, KEY, kindOf, outlineOf, rowsOf, timeOf } from '../src/index.js';

const shown = Symbol('shown');

it.each([
  [[1, 2], [[1, 2]]],
  [new Date(5), [[5]]],
  [new Set([1, 2]), [[1], [2]]],
  [new Map([[1, 2]]), [[1, 2]]],
  [
    Object.defineProperties({ a: 1, [shown]: 2 }, { b: { value: 3 }, [Symbol()]: { value: 4 } }),
    [
      ['a', 1],
      [shown, 2],
    ],
  ],
])('%p has the rows %p', (value, rows) => {
  expect(rowsOf(value, kindOf(value))).toEqual(rows);
});

it('follows KEY methods to their data, but not for ever', () => {
  expect(KEY).toBe(Symbol.for('relmap.key'));
  expect([null, 'a', { [KEY]: () => ({ [KEY]: () => 1 }) }].map(dataOf)).toEqual([null, 'a', 1]);
  const selfish = { [KEY]: () => selfish };
  expectError(() => dataOf(selfish), RangeError, 'a KEY method never comes to any data');
});

it('takes the Dates of a fake clock for Dates, while it runs and after', () => {
  const real = Date;
  class MockDate extends Date {}
  globalThis.Date = class Clock extends Date {};
  const during = kindOf(new Date(5));
  globalThis.Date = real;
  expect([during, kindOf(new MockDate(5))]).toEqual(['Date', 'Date']);
});

describe('an outline', () => {
  it('has each part once, after its own parts, and those that lead to a cycle apart', () => {
    const leaf = [1];
    const loop = [leaf];
    loop.push(loop);
    const key = [loop, leaf, [leaf]];
    const { roots, finite, cyclic } = outlineOf(key);
    const data = (parts) => parts.map((part) => part.data);
    expect([data(roots), data(finite), data(cyclic)]).toEqual([
      [key],
      [1, leaf, [leaf]],
      [key, loop],
    ]);
    expect(data(roots[0].rows[0])).toEqual(key);
  });

  it('ends at 1,024 levels', () => {
    const nest = (levels) => upTo(levels).reduce((inner) => [inner], 0);
    expect([outlineOf(nest(1024)).finite.length, outlineOf(nest(1025))]).toEqual([1025, undefined]);
  });
});

it('tells of any symbol, even a hidden one, and gives the time of a Date', () => {
  const objects = [{ a: 1 }, { [Symbol()]: 1 }, Object.defineProperty({}, Symbol(), { value: 1 })];
  expect([objects.map(hasSymbols), timeOf(new Date(5))]).toEqual([[false, true, true], 5]);
});
