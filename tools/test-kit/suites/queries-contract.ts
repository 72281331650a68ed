import fc from 'fast-check';
import { expectEqual } from './helpers.js';
import { nestedOrders } from './nested-orders.js';
import { afterCases } from './queries-after.js';
import { badInputCases } from './queries-bad-input.js';
import { comparatorCases } from './queries-comparators.js';
import { differencesOf } from './queries-differences.js';

/** A bound has its `value`, and `orderOf(key)`, which is negative for a key below it. */
function boundsOf({ key, prefix, compare }, { startOf, endOf }) {
  const atKey = key.map((value) => ({ value, orderOf: (other) => compare(other, value) }));
  if (!prefix) return atKey;
  const atPrefix = fc.tuple(prefix, fc.boolean()).map(([{ value, witness, matches }, isEnd]) => ({
    value: (isEnd ? endOf : startOf)(value),
    orderOf: (other) => (matches(other) ? (isEnd ? -1 : 1) : compare(other, witness)),
  }));
  return fc.oneof(atKey, atPrefix);
}

const TESTS = {
  gt: (order) => order > 0,
  gte: (order) => order >= 0,
  lt: (order) => order < 0,
  lte: (order) => order <= 0,
};

/**
 * The reads that every ordered collection has. `api` is the module that exports `Comp`, `startOf`,
 * `endOf` and `startsWith`. `subject` has `from(keys, comp)`, `keyOf(entry)`, and
 * `add(collection, key)`, which tries to store a key.
 */
export function queriesContract(name, api, subject) {
  const { endOf } = api;
  const { from, keyOf } = subject;
  const { keepsTies, leavesOutUndefined, hasAfter, takesUndefinedAfter } = differencesOf(name);
  const entriesIn = (collection, range) => Array.from(iterate(collection, range), keyOf);
  const iterate = (collection, range) => collection[subject.iterator ?? 'entries'](range);
  const boxed = (entry) => (entry === undefined ? [] : [keyOf(entry)]);

  const cases = nestedOrders(api).chain((order) => {
    const bound = boundsOf(order, api);
    const seldom = (arbitrary) => fc.option(arbitrary, { nil: undefined, freq: 2 });
    const end = seldom(seldom(bound));
    const query = fc.record({
      ends: fc.record({ gt: end, gte: end, lt: end, lte: end }),
      prefix: seldom(order.prefix ?? fc.constant(undefined)),
      reversed: fc.boolean(),
      offset: fc.nat(3),
      limit: fc.constantFrom(0, 1, 4, Infinity),
      bound,
    });
    return fc.tuple(
      fc.constant(order),
      fc.array(order.key, { maxLength: 90, size: 'max' }),
      fc.array(query, { minLength: 6, maxLength: 6 }),
    );
  });

  function checkRange(collection, sorted, { ends, prefix, reversed, offset, limit }) {
    const given = Object.entries(ends).filter(([, end]) => end?.value !== undefined);
    const range = { prefix: prefix?.value, reversed };
    for (const [name, end] of given) range[name] = end.value;
    const within = sorted.filter(
      (key) =>
        (prefix?.matches(key) ?? true) &&
        given.every(([name, end]) => TESTS[name](end.orderOf(key))),
    );
    if (reversed) within.reverse();
    expectEqual(entriesIn(collection, range), within);
    expectEqual(collection.count(range), within.length);
    expectEqual(
      collection.page({ ...range, offset, limit }).map(keyOf),
      within.slice(offset, offset + limit),
    );
    // A set's item may itself be `undefined`.
    if (within.includes(undefined)) return;
    expectEqual(boxed(collection.first(range)), within.slice(0, 1));
    expectEqual(boxed(collection.last(range)), within.slice(-1));
  }

  function checkNeighbours(collection, sorted, { value, orderOf }) {
    const passing = (name) => sorted.filter((key) => TESTS[name](orderOf(key)));
    const none = {};
    const found = (method) =>
      [collection[method](value, none)].filter((e) => e !== none).map(keyOf);
    expectEqual(collection.rank(value), passing('lt').length);
    expectEqual(found('lower'), passing('lt').slice(-1));
    expectEqual(found('floor'), passing('lte').slice(-1));
    expectEqual(found('ceiling'), passing('gte').slice(0, 1));
    expectEqual(found('higher'), passing('gt').slice(0, 1));
  }

  function checkPositions(collection, sorted) {
    const none = {};
    const found = (entry) => (entry === none ? [] : [keyOf(entry)]);
    expectEqual(found(collection.min(none)), sorted.slice(0, 1));
    expectEqual(found(collection.max(() => none)), sorted.slice(-1));
    for (let index = -sorted.length - 1; index <= sorted.length; index++) {
      const isWithin = index >= -sorted.length && index < sorted.length;
      expectEqual(found(collection.getAtIndex(index, none)), isWithin ? [sorted.at(index)] : []);
    }
  }

  describe(`${name} answers ordered queries`, () => {
    it('as a filter of a sorted array does, under any nesting of orders', () => {
      fc.assert(
        fc.property(cases, ([{ comp, compare }, keys, queries]) => {
          // `sort` alone would put `undefined` last.
          const sorted = keys
            .filter((key) => !leavesOutUndefined || key !== undefined)
            .map((key) => ({ key }))
            .sort((a, b) => compare(a.key, b.key))
            .map(({ key }) => key)
            .filter((key, at, all) => keepsTies || at === 0 || compare(all[at - 1], key) !== 0);
          const collection = from(keys, comp);
          expectEqual(entriesIn(collection), sorted);
          checkPositions(collection, sorted);
          for (const query of queries) {
            checkRange(collection, sorted, query);
            checkNeighbours(collection, sorted, query.bound);
          }
        }),
        { numRuns: 150 },
      );
    });

    it('through all the keys of one time, whatever the type of their ids', () => {
      const keys = [
        [1, 'a'],
        [2, 7],
        [2, 'z'],
        [2, new Date(0)],
        [3, 'a'],
      ];
      expect(entriesIn(from(keys), { lte: endOf([2]) })).toEqual(keys.slice(0, 4));
    });

    it('and gives a page of all the keys, past the end too', () => {
      const collection = from([1, 2, 3]);
      const pageOf = (query) => collection.page(query).map(keyOf);
      expect(
        [{ limit: 2 }, { offset: 9, limit: 2 }, { offset: 9, limit: 2, reversed: true }].map(
          pageOf,
        ),
      ).toEqual([[1, 2], [], []]);
      expect([collection.first(), collection.last()].map(keyOf)).toEqual([1, 3]);
    });

    badInputCases(name, api, { ...subject, iterate });
    comparatorCases(name, api, { ...subject, iterate });
    if (hasAfter) afterCases(subject, takesUndefinedAfter);
  });
}
