import { expectEqual, expectError, nestedOrders } from '@relmap/test-kit';
import fc from 'fast-check';
import * as order from '../src/index.js';

const { capabilitiesOf, Comp, compareBy, cutsOf, endOf, startOf, startsWith, toComp, unordered } =
  order;

const samples = nestedOrders(order).chain((each) =>
  fc.tuple(
    fc.constant({ ...each, comp: toComp('Test', each.comp) }),
    fc.array(each.key, { minLength: 8, maxLength: 8 }),
    each.prefix ?? fc.constant(undefined),
  ),
);

it('compares as the naive orders do, and never estimates against that', () => {
  fc.assert(
    fc.property(samples, ([{ comp, compare }, keys]) => {
      const { estimate = () => 0 } = capabilitiesOf(comp);
      for (const a of keys) {
        for (const b of keys) {
          const sign = Math.sign(compare(a, b)) + 0;
          expectEqual([comp.isComparable(a), Math.sign(compareBy(comp, a, b)) + 0], [true, sign]);
          expectEqual(sign > 0 || estimate(a) <= estimate(b), true);
        }
      }
    }),
    { numRuns: 300 },
  );
});

it('puts exactly the keys that match a prefix between its two cuts', () => {
  fc.assert(
    fc.property(samples, ([{ comp }, keys, prefix]) => {
      fc.pre(!!prefix);
      const { value, matches } = prefix;
      for (const range of [{ prefix: value }, { gt: startOf(value), lt: endOf(value) }]) {
        const [start, end] = cutsOf('Test', comp, range);
        expectEqual(
          keys.filter((key) => start.compare(key) < 0 && end.compare(key) > 0),
          keys.filter(matches),
        );
      }
    }),
    { numRuns: 300 },
  );
});

it('puts NaN and an invalid Date last, in their estimates too', () => {
  for (const [comp, make] of [
    [Comp.numberComp(), Number],
    [Comp.dateComp(), (time) => new Date(time)],
  ]) {
    const { estimate } = capabilitiesOf(comp);
    expect(comp.compare(make(NaN), make(8e15))).toBeGreaterThan(0);
    expect(estimate(make(NaN))).toBeGreaterThanOrEqual(estimate(make(8e15)));
  }
});

describe('tupleComp', () => {
  const comp = Comp.tupleComp(Comp.numberComp(), Comp.stringComp());

  it.each([
    ['a', 'Comp.tupleComp needs an array'],
    [[1, 'a', 2], 'has orders for only 2 items'],
    [[1, 2], 'the order of item 1 refuses it'],
    [[1, startsWith('a')], 'startsWith is not allowed here'],
  ])('refuses %j, and says why', (key, reason) => {
    expect(comp.isComparable(key)).toBe(false);
    expect(unordered('Test', Comp.invert(comp), key).message).toContain(reason);
    expectError(() => cutsOf('Test', comp, { gt: key }), TypeError, reason);
  });

  it.each(['a', [1, 'a', 2], [1, 2]].map((prefix) => [prefix]))(
    'refuses the prefix %j',
    (prefix) => {
      expectError(() => cutsOf('Test', comp, { prefix }), TypeError, 'cannot order the key');
    },
  );

  it('says that startsWith cannot match under a collator, unless an earlier item is the fault', () => {
    const cutsFor = (first) => () => cutsOf('Test', comp, { prefix: [first, startsWith('a')] });
    expectError(cutsFor(1), TypeError, 'startsWith needs an item of Comp.tupleComp whose order is');
    expectError(cutsFor('1'), TypeError, 'the order of item 0 refuses it');
  });

  it('asks no part about a missing item', () => {
    const part = jest.fn();
    expect([Comp.tupleComp(Comp.numberComp(), part).compare([1], [1, 2]), part.mock.calls]).toEqual(
      [-1, []],
    );
    expect(Comp.tupleComp().compare([], [])).toBe(0);
  });

  it('passes on an answer that is not a number, and does not take it for a tie', () => {
    const broken = Comp.tupleComp((a, b) => a > b, Comp.numberComp());
    expect(broken.compare([1, 1], [2, 2])).toBeNaN();
    expect(unordered('Test', broken, [1]).message).toBe('Test: cannot order the key [1]');
  });
});

it.each([undefined, null, 'asc', {}])('refuses the order %p', (bad) => {
  for (const make of [Comp.tupleComp, Comp.missingLast, Comp.invert])
    expectError(() => make(bad), TypeError, 'Comp: comp is neither a function nor');
});

it.each([5, undefined, null, new Date(0)])('refuses the start %p', (bad) => {
  for (const make of [startOf, endOf, startsWith])
    expectError(() => make(bad), TypeError, `${make.name}: it needs a string`);
});

it('refuses an array as a prefix of strings', () => {
  const comp = Comp.missingLast(Comp.invert(Comp.stringCaseInsensitiveComp()));
  expectError(() => cutsOf('Test', comp, { prefix: ['a'] }), TypeError, 'cannot order the key');
});

it('takes the markers and the orders of another copy of this package', () => {
  let other;
  jest.isolateModules(() => (other = jest.requireActual('../src/index.js')));
  const comp = Comp.tupleComp(other.Comp.invert(other.Comp.stringCaseInsensitiveComp()));
  const [cut] = cutsOf('Test', comp, { lt: other.endOf([other.startsWith('B')]) });
  expect([['c'], ['bo'], ['ada']].map((key) => Math.sign(cut.compare(key)))).toEqual([1, 1, -1]);
});

it('finds the positions of a page, and the ends of a range, in either direction', () => {
  const pageOf = (query) => order.spanOfPage('Test', query, () => [10, 20]);
  expect([false, true].map((reversed) => pageOf({ offset: 2, limit: 3, reversed }))).toEqual([
    [12, 15],
    [15, 18],
  ]);
  expect(pageOf({ limit: Infinity })).toEqual([10, 20]);
  for (const bad of [{ limit: -1 }, { offset: 0.5, limit: 1 }])
    expect(() => pageOf(bad)).toThrow(RangeError);
  expect(
    [[[3, 6], false, true], [[3, 6], true, true], [[3, 3]]].map((args) => order.endOfSpan(...args)),
  ).toEqual([5, 3, NaN]);
});
