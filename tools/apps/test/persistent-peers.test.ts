// What the manual says of the entity adapter, Immutable.js, redux-persist and Effect, on the real
// ones.
import { createEntityAdapter } from '@reduxjs/toolkit';
import { HashMap, HashSet, KEY } from '@relmap/hash-map';
import { ImmutableIndexedMap } from '@relmap/immutable-indexed-map';
import { Comp, SortedMap, SortedSet } from '@relmap/sorted-map';
import { ValueMap } from '@relmap/value-map';
import * as effect4 from 'effect';
import * as effect3 from 'effect3';
import Immutable from 'immutable';
import { DateTime } from 'luxon';
import autoMergeLevel2 from 'redux-persist/es/stateReconciler/autoMergeLevel2.js';
import autoMergeLevel1 from 'redux-persist/es/stateReconciler/autoMergeLevel1.js';
import { describe, expect, it } from 'vitest';

describe("Redux Toolkit's entity adapter", () => {
  const selectId = (book) => book.isbn;
  const sortComparer = (a, b) => a.title.localeCompare(b.title);
  const adapter = createEntityAdapter({ selectId, sortComparer });
  const selectors = adapter.getSelectors();
  const Books = ImmutableIndexedMap.createContext({ id: selectId }).sorted('all', (book) => book, {
    comp: sortComparer,
  });
  const books = [
    { isbn: 1, title: 'Tides', year: 1990 },
    { isbn: 2, title: 'Ferns', year: 2001 },
  ];
  const [theirs, ours] = [adapter.setAll(adapter.getInitialState(), books), Books.from(books)];
  const given = [1, 3].map((isbn) => ({ isbn, title: `Moss ${isbn}` }));
  const changes = { title: 'Algae' };
  const partial = [
    { isbn: 1, title: 'Algae' },
    { isbn: 1, year: 2020 },
  ];

  const add = (map, book) => (map.has(book.isbn) ? map : map.put(book));
  const upsert = (map, book) => map.put({ ...map.get(book.isbn), ...book });

  it('lists the same ids, but keeps ties in the order given', () => {
    const idsOf = (map) => Array.from(map.indexes.all, selectId);
    const tied = ['b', 'a'].map((isbn) => ({ isbn, title: 'Moss' }));
    expect(idsOf(ours)).toEqual(selectors.selectIds(theirs));
    expect([selectors.selectIds(adapter.setAll(theirs, tied)), idsOf(Books.from(tied))]).toEqual([
      ['b', 'a'],
      ['a', 'b'],
    ]);
  });

  it.each([
    ...given.flatMap((book) => [
      ['setOne', book, ours.put(book)],
      ['addOne', book, add(ours, book)],
      ['upsertOne', book, upsert(ours, book)],
      [
        'updateOne',
        { id: book.isbn, changes },
        ours.update(book.isbn, (each) => ({ ...each, ...changes })),
      ],
      ['removeOne', book.isbn, ours.delete(book.isbn)],
    ]),
    ['setMany', given, ours.putAll(given)],
    ['upsertMany', partial, partial.reduce(upsert, ours)],
    [
      'updateMany',
      partial.map((changes) => ({ id: 1, changes })),
      partial.reduce((map, changes) => map.update(1, (book) => ({ ...book, ...changes })), ours),
    ],
    ['setAll', given, Books.from(given)],
    ['removeMany', [1, 3], ours.batch({ delete: [1, 3] })],
    ['removeAll', undefined, Books.empty()],
    [
      'updateOne',
      { id: 1, changes: { isbn: 9 } },
      ours.batch({ delete: [1], put: [{ ...books[0], isbn: 9 }] }),
    ],
  ])('%s of %j has a counterpart', (method, argument, map) => {
    const state = adapter[method](theirs, argument);
    expect([[...map.indexes.all], map.size, map.get(1), Object.fromEntries(map)]).toEqual([
      selectors.selectAll(state),
      selectors.selectTotal(state),
      selectors.selectById(state, 1),
      selectors.selectEntities(state),
    ]);
  });

  it('has state that loads, and takes 1 and "1" for one id', () => {
    expect(Books.from(Object.values(theirs.entities)).equals(ours)).toBe(true);
    expect([selectors.selectById(theirs, '1'), ours.get('1')]).toEqual([books[0], undefined]);
  });

  it('takes a comparer that never answers 0, as ours does', () => {
    const comp = (a, b) => (a.title > b.title ? 1 : -1);
    const lenient = createEntityAdapter({ selectId, sortComparer: comp });
    const { other } = Books.sorted('other', (book) => book, { comp }).from(books).indexes;
    expect(Array.from(other, selectId)).toEqual(
      lenient.setAll(lenient.getInitialState(), books).ids,
    );
  });

  it('keeps the order of insertion without a comparer, where ours is by id', () => {
    const unsorted = createEntityAdapter({ selectId });
    const reversed = books.toReversed();
    expect(unsorted.setAll(unsorted.getInitialState(), reversed).ids).toEqual([2, 1]);
    expect([...Books.from(reversed).keys()]).toEqual([1, 2]);
  });
});

describe("Immutable.js's Set", () => {
  const [theirs, ours] = [Immutable.Set([1, 2, 3]), HashSet.from([1, 2, 3])];
  const plain = (result) => (typeof result === 'boolean' ? result : new Set(result));

  it.each([
    ['add', 'add', 4],
    ['has', 'has', 2],
    ['delete', 'remove', 2],
    ['union', 'union', [3, 4]],
    ['intersect', 'intersection', [3, 4]],
    ['subtract', 'difference', [3, 4]],
    ['isSubset', 'isSubsetOf', [1, 2, 3, 4]],
    ['isSuperset', 'isSupersetOf', [1, 4]],
  ])('%s is %s', (their, our, argument) => {
    expect(plain(ours[our](argument))).toEqual(plain(theirs[their](argument)));
  });

  it('has map, several arguments, arrays by identity and an OrderedSet', () => {
    const double = (n) => 2 * n;
    expect(plain(HashSet.from(ours.stream().map(double)))).toEqual(plain(theirs.map(double)));
    expect([theirs.union([4], [5]).size, ours.union([4]).union([5]).size]).toEqual([5, 5]);
    expect([Immutable.Set([[1]]).has([1]), HashSet.of([1]).has([1])]).toEqual([false, true]);
    expect([...Immutable.OrderedSet([2, 1])]).toEqual([2, 1]);
  });
});

describe('Effect', () => {
  const { Option, Order, SortedMap: TheirMap, SortedSet: TheirSet } = effect3;
  const entries = [
    [2, 'b'],
    [1, 'a'],
    [3, 'c'],
  ];
  const comp = Order.reverse(Order.number);

  it('has sorted collections in version 3, and none in version 4', () => {
    const namesIn = (effect) =>
      ['SortedMap', 'SortedSet', 'RedBlackTree', 'HashMap'].filter((name) => name in effect);
    expect([namesIn(effect3).length, namesIn(effect4)]).toEqual([4, ['HashMap']]);
  });

  it('has an Order that serves as comp in both versions', () => {
    for (const order of [Order.number, effect4.Order.Number, Comp.numberComp()])
      expect(SortedSet.createContext({ comp: order }).of(10, 9).min()).toBe(9);
  });

  it("has a counterpart for each function of version 3's SortedMap", () => {
    const context = SortedMap.createContext({ comp });
    const [theirs, ours] = [TheirMap.fromIterable(entries, comp), context.from(entries)];
    const maps = [
      [TheirMap.empty(comp), context.empty()],
      [TheirMap.set(theirs, 0, 'z'), ours.set(0, 'z')],
      [TheirMap.remove(theirs, 2), ours.delete(2)],
      [
        TheirMap.map(theirs, (value, key) => value + key),
        ours.mapValues((value, key) => value + key),
      ],
      [TheirMap.keys(theirs), ours.keys()],
      [TheirMap.values(theirs), ours.values()],
      [TheirMap.entries(theirs), ours.entries()],
    ];
    for (const [their, our] of maps) expect([...our]).toEqual([...their]);
    const options = [
      [TheirMap.get(theirs, 2), ours.get(2)],
      [TheirMap.get(theirs, 9), ours.get(9)],
      [TheirMap.headOption(theirs), ours.min()],
      [TheirMap.lastOption(theirs), ours.max()],
    ];
    for (const [their, our] of options) expect(our).toEqual(Option.getOrUndefined(their));
    expect([ours.has(2), ours.size]).toEqual([TheirMap.has(theirs, 2), TheirMap.size(theirs)]);
  });

  it("has a counterpart for each function of version 3's SortedSet", () => {
    const context = SortedSet.createContext({ comp });
    const [theirs, ours] = [TheirSet.fromIterable([1, 3, 2], comp), context.of(1, 3, 2)];
    const isOdd = (n) => n % 2 === 1;
    const calls = {
      add: 4,
      remove: 2,
      filter: isOdd,
      union: [4],
      intersection: [2, 4],
      difference: [2],
    };
    for (const [name, argument] of Object.entries(calls))
      expect([...ours[name](argument)]).toEqual([...TheirSet[name](theirs, argument)]);
    for (const n of [2, 4]) {
      expect([...ours.symmetricDifference([n])]).toEqual([...TheirSet.toggle(theirs, n)]);
      expect([ours.has(n), ours.isSubsetOf(ours.remove(n))]).toEqual([
        TheirSet.has(theirs, n),
        TheirSet.isSubset(theirs, TheirSet.remove(theirs, n)),
      ]);
    }
  });
});

describe("Immutable.js's Map", () => {
  const entries = Object.entries({ a: { count: 1 }, b: { count: 2 }, c: { count: 1 } });
  const [theirs, ours] = [Immutable.Map(entries), HashMap.from(entries)];

  it('gives the same results from updateIn, toJS and groupBy', () => {
    const updated = ours.updateAt('a', (value) => ({ ...value, count: value.count + 1 }));
    expect(Object.fromEntries(updated)).toEqual(
      theirs.updateIn(['a', 'count'], (n) => n + 1).toJS(),
    );
    const groups = ValueMap.groupBy(ours, ([, value]) => value.count);
    expect(Object.fromEntries(groups.get(1))).toEqual(
      theirs
        .groupBy((value) => value.count)
        .get(1)
        .toJS(),
    );
  });

  it('compares a Luxon key by its valueOf, where ours needs a KEY method', () => {
    const finds = (from, day) => from([[day(), 1]]).has(day());
    const plain = () => DateTime.fromMillis(0);
    const keyed = () => Object.assign(plain(), { [KEY]: () => new Date(0) });
    expect([
      finds(Immutable.Map, plain),
      finds(HashMap.from, plain),
      finds(HashMap.from, keyed),
    ]).toEqual([true, false, true]);
  });
});

it("redux-persist's autoMergeLevel2 strips the class of a slice that is a map, and its default does not", () => {
  const initial = { cart: HashMap.empty() };
  const merged = [autoMergeLevel1, autoMergeLevel2].map((merge) =>
    merge({ cart: HashMap.of(['figs', 2]) }, initial, initial, {}),
  );
  expect(merged.map(({ cart }) => typeof cart.get)).toEqual(['function', 'undefined']);
});
