import { dataOf, kindOf, rowsOf } from '@relmap/core';
import { Stream, TraverseState } from '@relmap/stream';
import { persistentSetContract } from '@relmap/test-kit';
import { LeafMap } from './leaf-map.js';
import { LeafSet } from './leaf-set.js';

const spying = (spy) => LeafSet.createContext({ spy });

persistentSetContract('LeafSet', LeafSet, {
  Stream,
  TraverseState,
  Map: LeafMap,
  spying,
  anyCase: LeafSet.createContext({ anyCase: true }),
  loadCopy: () => jest.requireActual('./leaf-set.js').LeafSet,
});

it('sends each set method to the merge of two trees, or to lookups', () => {
  const [a, b] = [LeafSet.of(1, 2), LeafSet.of(2, 3)];
  for (const other of [b, [2, 3]]) {
    const sets = [a.union(other), a.intersection(other), a.difference(other)];
    expect(sets.map((set) => set.toArray())).toEqual([[1, 2, 3], [2], [1]]);
    expect([
      a.isSubsetOf(other),
      sets[0].isSupersetOf(other),
      sets[2].isDisjointFrom(other),
      a.isDisjointFrom(other),
    ]).toEqual([false, true, true, false]);
  }
  expect(a.isSubsetOf(LeafSet.of(1))).toBe(false);
});

it('stands in a key for one row for each item', () => {
  const set = LeafSet.of([1, 2]);
  const data = dataOf(set);
  expect([rowsOf(data, kindOf(data)), String(data), data.toJSON()]).toEqual([
    [[[1, 2]]],
    String(set),
    set.toJSON(),
  ]);
});
