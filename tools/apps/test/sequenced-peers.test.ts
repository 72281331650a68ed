// What the manual says of moving to a SequencedMap or a SequencedSet, on the real libraries.
import { createEntityAdapter } from '@reduxjs/toolkit';
import { SequencedMap, SequencedSet } from '@relmap/sequenced-map';
import { generateKeyBetween } from 'fractional-indexing';
import Immutable from 'immutable';
import { describe, expect, it } from 'vitest';

describe("Immutable.js's OrderedMap", () => {
  const entries = Object.entries({ c: 2, a: 3, b: 1 });
  const [theirs, ours] = [Immutable.OrderedMap(entries), SequencedMap.from(entries)];
  const more = Object.entries({ z: 9, a: 0 });

  it.each([
    ['set', (map) => map.set('d', 4).set('c', 5)],
    ['delete and set again', (map) => map.delete('c').set('c', 2)],
    ['update', (map) => map.update('e', (n = 0) => n + 1)],
    ['merge', (map) => map.merge(more), (map) => map.addEntries(more)],
    ['map', (map) => map.map(String), (map) => map.mapValues(String)],
    ['filter', (map) => map.filter((n) => n < 3), (map) => map.filter(([, n]) => n < 3)],
    [
      'sort',
      (map) => map.sort((a, b) => a - b),
      (map) => SequencedMap.from(map.toArray().sort(([, a], [, b]) => a - b)),
    ],
    ['reverse', (map) => map.reverse(), (map) => SequencedMap.from(map.toArray().reverse())],
    ['slice', (map) => map.slice(1, -1), (map) => SequencedMap.from(map.toArray().slice(1, -1))],
    ['take', (map) => map.take(2), (map) => SequencedMap.from(map.page({ limit: 2 }))],
    [
      'mergeWith',
      (map) => map.mergeWith((a, b) => a - b, more),
      (map) =>
        more.reduce(
          (all, [key, value]) =>
            all.modifyAt(key, { ifNew: () => value, ifExists: (old) => old - value }),
          map,
        ),
    ],
  ])('%s gives the same order', (_, theirWay, ourWay = theirWay) => {
    expect([...ourWay(ours)]).toEqual([...theirWay(theirs)]);
  });

  it('gives values from first and last, where ours gives entries', () => {
    expect([theirs.first(), theirs.last()]).toEqual([ours.first()[1], ours.last()[1]]);
  });

  it('has the same positions', () => {
    expect([
      theirs.keySeq().toArray(),
      theirs.keySeq().indexOf('a'),
      theirs.entrySeq().get(2),
    ]).toEqual([ours.keyList(), ours.findIndex('a'), ours.getAtIndex(2)]);
  });

  it('needs the same order to be equal, and never equals an unordered map', () => {
    expect([theirs.equals(theirs.reverse()), ours.equals(ours.move('c', -1))]).toEqual([
      false,
      false,
    ]);
    expect(theirs.equals(Immutable.Map(entries))).toBe(false);
  });
});

it.each([
  ['union', 'union'],
  ['intersect', 'intersection'],
  ['subtract', 'difference'],
])("%s on Immutable.js's OrderedSet gives the order of %s", (theirName, ourName) => {
  const [items, other] = [
    [3, 1, 4, 2],
    [9, 2, 3, 8],
  ];
  expect([...SequencedSet.from(items)[ourName](other)]).toEqual([
    ...Immutable.OrderedSet(items)[theirName](other),
  ]);
});

it("sort and map on Immutable.js's OrderedSet give the order of their recipes", () => {
  const items = ['ba', 'z', 'ab'];
  const [theirs, ours] = [Immutable.OrderedSet(items), SequencedSet.from(items)];
  const [compare, double] = [(a, b) => a.localeCompare(b), (text) => text + text];
  expect([...SequencedSet.from(ours.toArray().sort(compare))]).toEqual([...theirs.sort(compare)]);
  expect([...SequencedSet.from(ours.stream().map(double))]).toEqual([...theirs.map(double)]);
});

describe("Redux Toolkit's entity adapter with no comparer", () => {
  const adapter = createEntityAdapter();
  const { selectAll, selectIds } = adapter.getSelectors();
  const books = [3, 1, 2].map((id) => ({ id, title: `part ${id}` }));
  const theirs = adapter.setAll(adapter.getInitialState(), books);
  const ours = SequencedMap.from(theirs.ids.map((id) => [id, theirs.entities[id]]));
  const pairsOf = (books) => books.map((book) => [book.id, book]);

  describe.each([1, 0])('for the id %d', (id) => {
    const [book, changes] = [{ id, pages: 5 }, { pages: 7 }];

    it.each([
      ['setOne', book, (map) => map.set(id, book)],
      ['setMany', [book], (map) => map.addEntries(pairsOf([book]))],
      ['addOne', book, (map) => map.modifyAt(id, { ifNew: book })],
      ['upsertOne', book, (map) => map.update(id, (old) => ({ ...old, ...book }))],
      ['updateOne', { id, changes }, (map) => map.updateAt(id, (old) => ({ ...old, ...changes }))],
      ['removeOne', id, (map) => map.delete(id)],
      ['removeMany', [id, 2], (map) => map.removeKeys([id, 2])],
    ])('%s gives the same records in the same order', (name, payload, ourWay) => {
      const [state, map] = [adapter[name](theirs, payload), ourWay(ours)];
      expect([map.keyList(), [...map.values()]]).toEqual([selectIds(state), selectAll(state)]);
    });
  });
});

it('fractional-indexing throws on two equal positions', () => {
  expect(() => generateKeyBetween('a1', 'a1')).toThrow();
});
