import { Stream, TraverseState } from '@relmap/stream';
import { collectionContract, expectError, mapContract, pairSubject, upTo } from '@relmap/test-kit';
import {
  ABSENT,
  checkBlockSize,
  checkEntry,
  checkMapContext,
  Edit,
  FlatTree,
  PersistentMap,
  withGap,
  withItems,
  withSlot,
} from '../src/index.js';
import { ListMap } from './list-map.js';

collectionContract('ListMap', ListMap, {
  ...pairSubject('ListMap'),
  Stream,
  TraverseState,
  loadCopy: () => jest.requireActual('./list-map.js').ListMap,
});

mapContract('A list', ListMap.defaultContext(), {
  checkShape: (map) => expect(map.root.length).toBe(map.size),
  keyStyles: 1,
});

describe('an edit', () => {
  it('owns only the nodes of its own builder', () => {
    const [persistent, inPlace] = [new Edit(), new Edit({})];
    expect([
      inPlace.owns(inPlace.owner),
      inPlace.owns({}),
      persistent.owns(persistent.owner),
    ]).toEqual([true, false, false]);
  });

  it('lets a guard see the old value and refuse', () => {
    const builder = ListMap.of([1, 'a']).toBuilder();
    const ifAbsent = (previous) => previous === ABSENT;
    expect([1, 2].map((key) => builder.write(key, 'b', ifAbsent).changed)).toEqual([false, true]);
    expect(builder.build().toArray()).toEqual([
      [1, 'a'],
      [2, 'b'],
    ]);
  });
});

describe('a flat node', () => {
  it('is copied for a change, unless the edit owns it', () => {
    const edit = new Edit({ builder: 1 });
    const node = Object.freeze([0, 0, {}, 'a', 'b']);
    const copy = withSlot(node, 3, 'x', edit);
    expect(withSlot(copy, 4, 'y', edit)).toBe(copy);
    expect(copy).toEqual([0, 0, edit.owner, 'x', 'y']);
    expect(withGap(node, 3, 1, 2, edit)).toEqual([0, 0, edit.owner, undefined, undefined, 'b']);
  });

  it.each([
    ['with', {}],
    ['without', { toSpliced: undefined }],
  ])('gains and loses items in a copy, %s toSpliced', (_, engine) => {
    const edit = new Edit({ builder: 1 });
    const node = Object.freeze(Object.assign([1, 2, {}, 'a', 'b', 'c'], engine));
    expect(withItems(node, 4, 1, edit, 'x', ['y'])).toEqual([
      1,
      2,
      edit.owner,
      'a',
      'x',
      ['y'],
      'c',
    ]);
    expect(withItems(node, 3, 2, edit)).toEqual([1, 2, edit.owner, 'c']);
  });
});

describe('a flat tree', () => {
  const leaf = (...keys) => [0, 0, {}, ...keys.flatMap((key) => [key, key * 10, 'extra'])];
  const branch = (...children) => [0, 1, {}, ...children];
  const root = branch(leaf(), branch(leaf(1, 2), leaf(), leaf(3)), leaf(4), leaf());
  const tree = new FlatTree(3);
  const map = new PersistentMap(ListMap.defaultContext(), tree, root, 4);

  it('gives each part of its entries, in either direction, and stays done', () => {
    const next = tree.iterate(root, 'key', true);
    expect(upTo(6).map(() => next().value)).toEqual([4, 3, 2, 1, undefined, undefined]);
    expect(map.streamValues().toArray()).toEqual([10, 20, 30, 40]);
    expect([...map]).toEqual([1, 2, 3, 4].map((key) => [key, key * 10]));
  });

  it.each([1, 2, 3, 4])('halts forEach at entry %i', (last) => {
    const seen = [];
    map.forEach(([key, value], index, halt) => {
      seen.push([index, value]);
      if (key === last) halt();
    });
    expect(seen).toEqual(upTo(last).map((index) => [index, index * 10 + 10]));
  });

  it('counts on from the state that forEach is given', () => {
    const indexes = [];
    map.forEach((_, index) => indexes.push(index), { state: TraverseState(5) });
    expect(indexes).toEqual([5, 6, 7, 8]);
  });

  it('shares the nodes whose values mapValues keeps', () => {
    const mapped = map.mapValues((value, key) => (key === 4 ? 0 : value));
    expect(mapped.streamValues().toArray()).toEqual([10, 20, 30, 0]);
    expect(mapped.root[4]).toBe(root[4]);
  });
});

describe('errors', () => {
  it('give the position of a bad key', () => {
    const load = () => ListMap.of([1, 1], [Symbol('s'), 2]);
    expectError(load, TypeError, 'ListMap: entry 1: cannot list the key Symbol(s)');
  });

  it('name the shape of an entry', () => {
    expectError(() => checkEntry('Box', [1, 2], 3), TypeError, 'Box: the entry is not a triple');
  });

  it('name the range of blockSizeBits', () => {
    expect([2, 4].map((bits) => checkBlockSize('Box', bits, 2, 4))).toEqual([2, 4]);
    for (const bits of [1, 2.5, 5]) {
      expectError(
        () => checkBlockSize('Box', bits, 2, 4),
        RangeError,
        'not an integer from 2 to 4',
      );
    }
  });

  it('name the context that was expected', () => {
    checkMapContext('Box', 'rows', { typeTag: 'SortedMap' });
    expectError(
      () => checkMapContext('Box', 'rows'),
      TypeError,
      'Box: rows is not a HashMap or SortedMap context',
    );
  });
});
