import { boom, expectError } from './helpers.js';
import { differencesOf } from './queries-differences.js';

const NEIGHBOURS = ['lower', 'floor', 'ceiling', 'higher'];

/** The part of `queriesContract` that is about bad input. */
export function badInputCases(name, api, { from, keyOf, add, iterate }) {
  const { Comp, startOf, endOf, startsWith } = api;
  const { hasAfter, iteratorIgnoresNonRange } = differencesOf(name);
  const entriesIn = (collection, range) => Array.from(iterate(collection, range), keyOf);

  it.each([
    ['a symbol, under the default order', undefined, Symbol('s'), 'a symbol has no default order'],
    ['a string, under numberComp', Comp.numberComp(), 'a', "cannot order the key 'a'"],
    ['NaN, under a subtraction', (a, b) => a - b, NaN, 'comp answered NaN'],
    [
      'undefined, under a subtraction',
      (a, b) => a - b,
      undefined,
      'cannot order the key undefined',
    ],
  ])('and finds no neighbour or rank for %s', (_, comp, key, message) => {
    const collection = from([1, 2, 3], comp);
    for (const method of NEIGHBOURS) {
      expect([collection[method](key), collection[method](key, () => 'none')]).toEqual([
        undefined,
        'none',
      ]);
    }
    expectError(() => collection.rank(key), TypeError, message);
    if (key === undefined) return;
    for (const method of ['count', 'first', 'last', 'page'])
      expectError(() => collection[method]({ gte: key, limit: 1 }), TypeError, message);
    expectError(() => entriesIn(collection, { lt: key }), TypeError, message);
  });

  it.each([0.5, -0.5, -1e-20, NaN, Infinity, -Infinity, '1', null, undefined])(
    'and has no entry at the index %p',
    (index) => {
      expect(from([1, 2, 3]).getAtIndex(index, 'none')).toBe('none');
    },
  );

  it('and has no entry at all if it is empty', () => {
    const empty = from([]);
    expect(NEIGHBOURS.map((method) => empty[method](1, 'none')).join()).toBe('none,none,none,none');
    expect([empty.min(), empty.max(), empty.first(), empty.last()]).toEqual(
      Array(4).fill(undefined),
    );
    expect([empty.rank(1), empty.count(), empty.page({ limit: 1, reversed: true })]).toEqual([
      0,
      0,
      [],
    ]);
  });

  it('and calls otherwise only on a miss, with no argument', () => {
    const collection = from([1]);
    expect(keyOf(collection.floor(1, boom))).toBe(1);
    expect(collection.lower(1, (...args) => args)).toEqual([]);
  });

  it.each([[2], ['a'], [[2]], [new Date(0)], [{ from: 2 }]])(
    'and takes %j for no range',
    (range) => {
      const collection = from([1, 2, 3]);
      const message = /a range is an object|the option from is not gt/;
      for (const method of ['count', 'first', 'last'])
        expectError(() => collection[method](range), TypeError, message);
      if (iteratorIgnoresNonRange) expect(entriesIn(collection, range)).toEqual([1, 2, 3]);
      else expectError(() => entriesIn(collection, range), TypeError, message);
    },
  );

  it('and takes null for the whole range, and crossed ends for an empty one', () => {
    const [collection, crossed] = [from([1, 2, 3]), { gt: 2, lt: 2 }];
    expect([collection.count(null), entriesIn(collection, null)]).toEqual([3, [1, 2, 3]]);
    expect([collection.count(crossed), collection.last(crossed)]).toEqual([0, undefined]);
    expect(collection.page({ ...crossed, limit: 9 })).toEqual([]);
  });

  it('and ignores a property of a page that it does not know', () => {
    const query = { limit: 2, from: 2, ...(!hasAfter && { after: 1 }) };
    expect(from([1, 2, 3]).page(query).map(keyOf)).toEqual([1, 2]);
  });

  it("and passes on its comparator's error, and still answers afterwards", () => {
    const collection = from([1, 2, 3], (a, b) => (a === 9 || b === 9 ? boom() : a - b));
    for (const method of [...NEIGHBOURS, 'rank'])
      expect(() => collection[method](9)).toThrow('boom');
    expect(() => collection.count({ lt: 9 })).toThrow('boom');
    add(collection, 4);
    expect(collection.rank(3)).toBe(2);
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
}
