import { ascendingKeys, forAwkwardKeys, orderedKey, upTo } from '@relmap/test-kit';
import fc from 'fast-check';
import { Comp, isUnique, KEY, markOf } from '../src/index.js';

const { compare, isComparable } = Comp.defaultComp();

/** Whether the marks of two keys say nothing that the order does not. */
function agree(a, b) {
  const [ours, theirs, order] = [markOf(a), markOf(b), compare(a, b)];
  if (ours === theirs) return order === 0 || !isUnique(ours);
  return ours < theirs ? order < 0 : ours > theirs && order > 0;
}

it('never contradicts the order, alone or after any start of a tuple', () => {
  const keys = fc.array(orderedKey, { minLength: 40, maxLength: 40 });
  fc.assert(
    fc.property(keys, fc.array(orderedKey, { maxLength: 2 }), (some, start) =>
      [some, some.map((key) => [...start, key]), some.map((key) => [key, ...start])].every((list) =>
        list.every((a) => list.every((b) => agree(a, b))),
      ),
    ),
    { numRuns: Number(process.env.RUNS ?? 150) },
  );
  expect(ascendingKeys().filter((a) => !ascendingKeys().every((b) => agree(a, b)))).toEqual([]);
});

it.each([
  ['numbers around zero', upTo(81).map((n) => (n - 40) / 4)],
  [
    'characters at the edges of ASCII',
    [0, 1, 2, 125, 126, 127, 128].map((code) => String.fromCharCode(code)),
  ],
])('keeps %s in order, whatever follows them in a tuple', (_, parts) => {
  const keys = ['', ...parts].flatMap((part) => [[part], [part, 0], [part, {}]]);
  expect(keys.filter((a) => !keys.every((b) => agree(a, b)))).toEqual([]);
});

it('is the same for every spelling of a key, and NaN for one that has no order', () => {
  forAwkwardKeys((a, b) =>
    isComparable(a) ? !isComparable(b) || agree(a, b) : Number.isNaN(markOf(a)),
  );
});

it.each([
  ['Dates', (n) => new Date(Date.UTC(2026, 0) + n)],
  ['short words', (n) => `w${n}`],
  ['words in other scripts', (n) => String.fromCharCode(0x4e00 + n)],
  ['small pairs', (n) => [n % 10, -n]],
  ['bigints', BigInt],
])('tells %s apart, and knows that it does', (_, keyFor) => {
  const marks = upTo(100).map((n) => markOf(keyFor(n)));
  expect([new Set(marks).size, marks.every(isUnique)]).toEqual([100, true]);
});

it('tells apart prices, and times that come first in a tuple', () => {
  for (const keyFor of [(n) => n / 100, (n) => [99 + n / 100, 7], (n) => [1.8e12 + 10 * n, 7]])
    expect(new Set(upTo(100).map((n) => markOf(keyFor(n)))).size).toBe(100);
});

it('is NaN for a tuple that holds a part with no order, wherever its encoding is cut off', () => {
  class Row extends Array {}
  const unordered = [Symbol(), () => 1, new Map(), Row.of(1), Object.create(Date.prototype)];
  const starts = [[], [1], [0.5], [null], [{}], ['longer than a sort prefix'], [[[]]], upTo(9)];
  for (const start of starts) {
    expect(markOf([...start, 1])).not.toBeNaN();
    for (const part of unordered)
      expect(
        [
          [...start, part],
          [start, [part]],
          [[...start, part], 1],
        ].map(markOf),
      ).toEqual([NaN, NaN, NaN]);
  }
});

it('is the same for equal tuples, however they were made', () => {
  const keyed = (data) => ({ [KEY]: () => data });
  const forms = [
    [-0, 1],
    Object.freeze([0, 1]),
    keyed([0, keyed(1)]),
    Object.assign([9], keyed([0, 1])),
  ];
  expect(forms.map(markOf)).toEqual(forms.map(() => markOf([0, 1])));
  expect(markOf(Object.assign(new Array(2), { 0: 1 }))).toBe(markOf([1, undefined]));
  expect(markOf(Object.assign(new Date(5), keyed(new Date(7))))).toBe(markOf(new Date(7)));
});
