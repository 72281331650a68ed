import fc from 'fast-check';
import { expectEqual, expectError } from './helpers.js';
import { nestedOrders } from './nested-orders.js';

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
 * The reads that every ordered collection has. `api` is the module that exports `Comp`, `startOf`, `endOf` and
 * `startsWith`. `subject` has `from(keys, comp)`, and `keyOf(entry)`; `keepsTies` if equal keys do not merge;
 * `leavesOutUndefined` if that is no key; and `add(collection, key)`, which tries to store a key.
 */
export function queriesContract(name, api, subject) {
  const { Comp, startOf, endOf, startsWith } = api;
  const { from, keyOf, add, keepsTies, leavesOutUndefined } = subject;
  const entriesIn = (collection, range) =>
    Array.from(collection[subject.iterator ?? 'entries'](range), keyOf);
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

    const compare = (a, b) => Number(a !== b);
    const ANY = { isComparable: () => true, compare };

    it.each([
      ['the default order', undefined],
      ['a bare function', compare],
      ["a user's Comp", ANY],
    ])('and never takes a marker for a key, under %s', (_, comp) => {
      const collection = from([['a']], comp);
      for (const marker of [startOf(['a']), endOf('a'), startsWith('a')]) {
        expectError(() => add(collection, marker), TypeError, `${marker.marker} is not allowed`);
        expect([collection.has(marker), collection.findIndex(marker)]).toEqual([false, -1]);
      }
      expectError(() => add(collection, ['a', startsWith('a')]), TypeError, 'is not allowed');
      expect(entriesIn(collection)).toEqual([['a']]);
    });

    it.each([undefined, Comp.tupleComp(Comp.defaultComp(), () => 0)])(
      'and refuses startsWith anywhere but at the end of a prefix (%#)',
      (comp) => {
        const [collection, text] = [from([['a', 'b']], comp), startsWith('a')];
        for (const misuse of [
          () => collection.count({ prefix: [text, 'b'] }),
          () => collection.count({ prefix: ['a', endOf('b')] }),
          () => collection.count({ gte: ['a', text] }),
          () => collection.count({ gte: text }),
          () => collection.floor(text),
          () => collection.floor(['a', text]),
          () => add(collection, ['a', text]),
        ])
          expectError(misuse, TypeError, 'is not allowed here');
        expectError(() => collection.count({ prefix: text }), TypeError, 'prefix needs a string');
        expectError(() => collection.count(endOf(['a'])), TypeError, 'a range is an object');
      },
    );

    it.each([
      [Comp.stringComp(), 'a', 'a'],
      [Comp.invert(Comp.missingLast((a, b) => a[0] - b[0])), [1], [1]],
      [{ ...Comp.tupleComp(Comp.numberComp()) }, [1], [1]],
      [Comp.tupleComp(Comp.stringComp()), ['a'], [startsWith('a')]],
    ])('and names Comp.tupleComp where an order has no prefixes (%#)', (comp, key, start) => {
      const collection = from([key], comp);
      for (const read of [
        () => collection.count({ prefix: start }),
        () => collection.first({ lt: startOf(start) }),
        () => collection.rank(endOf(start)),
        () => collection.ceiling(endOf(start)),
      ])
        expectError(read, TypeError, 'Comp.tupleComp');
    });

    it.each([
      [undefined, 'limit'],
      [{}, 'limit'],
      ...[-1, 1.5, NaN, '2', null].flatMap((bad) => [
        [{ limit: bad }, 'limit'],
        [{ offset: bad, limit: 1 }, 'offset'],
      ]),
      [{ offset: Infinity, limit: 1 }, 'offset'],
    ])('and refuses the page %j', (query, option) => {
      expectError(() => from([1]).page(query), RangeError, `${option} is not an integer from 0`);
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
  });
}
