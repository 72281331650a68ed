import { deepStrictEqual, notDeepStrictEqual } from 'node:assert';
import { inspect } from 'node:util';
import { expectError, setMethodsContract } from '@relmap/test-kit';
import { groupInto, INBOX, storedKeyInTable, unwrapped } from '../src/index.js';
import { ListMap, ListSet } from './list-table.js';

setMethodsContract('ListSet', ListSet, (numbers) => numbers);

describe('a map over a table', () => {
  const sample = () => new ListMap().set([1], 'a').set([2], undefined);

  it('finds and removes what the table does', () => {
    const map = sample();
    expect([map.get([1]), map.get([3]), map.has([2]), map.has([3])]).toEqual([
      'a',
      undefined,
      true,
      false,
    ]);
    expect([map.delete([1]), map.delete([1]), map.size]).toEqual([true, false, 1]);
    map.clear();
    expect([map.size, map.has([2])]).toEqual([0, false]);
  });

  it('inserts only what is absent, and gives the callback 0 for -0', () => {
    const map = sample();
    expect([map.getOrInsert([2], 'b'), map.getOrInsert([3], 'c')]).toEqual([undefined, 'c']);
    expect(map.getOrInsertComputed(-0, (key) => key)).toBe(0);
    expectError(() => map.getOrInsertComputed([1], 'a'), TypeError, 'ListMap: ');
  });

  it('calls back as a Map does, and shows its entries', () => {
    const [map, visit] = [sample(), jest.fn()];
    map.forEach(visit, 'self');
    expect([visit.mock.calls[0], visit.mock.contexts[1]]).toEqual([['a', [1], map], 'self']);
    expect(inspect(map)).toBe("ListMap(2) { [ 1 ] => 'a', [ 2 ] => undefined }");
    expect(map.toJSON()).toEqual({ dataType: 'ListMap', value: [...map] });
  });

  it('is filled with groups', () => {
    const groups = groupInto(new ListMap(), 'abc', (_, index) => [index % 2]);
    expect([groups.get([0]), groups.get([1])]).toEqual([['a', 'c'], ['b']]);
  });

  it('gives a store the key that the table holds', () => {
    const key = [1];
    const map = new ListMap([[key, 'a']]);
    expect(storedKeyInTable('inList', map, [1])).toBe(key);
    expect(storedKeyInTable('inList', map, -0)).toBe(0);
    expectError(
      () => storedKeyInTable('inList', new Map(), 1),
      TypeError,
      'inList: the map was filled from one without this store',
    );
  });
});

it('makes a Set of a table', () => {
  const [set, visit] = [new ListSet([[1], [1], [2]]), jest.fn()];
  expect([set.delete([2]), set.has([2]), set.size]).toEqual([true, false, 1]);
  set.forEach(visit, 'self');
  expect([visit.mock.calls, visit.mock.contexts]).toEqual([[[[1], [1], set]], ['self']]);
  expect([[...set.entries()], set.toJSON(), inspect(set)]).toEqual([
    [[[1], [1]]],
    { dataType: 'ListSet', value: [[1]] },
    'ListSet(1) { [ 1 ] }',
  ]);
});

it.each([ListMap, ListSet])('shows a %p to deep equality, and fills it by assignment', (Class) => {
  const [a, b] = [1, 2].map((n) => new Class([[n, n]]));
  notDeepStrictEqual(a, b);
  deepStrictEqual(Object.assign(Object.freeze(a), b), b);
  expect([[...a], Object.prototype.toString.call(a)]).toEqual([[[2, 2]], '[object Object]']);
});

it("refuses a change through Vue's readonly, which would leave the size behind", () => {
  const set = Object.assign(new ListSet([1]), { __v_isReadonly: true });
  for (const method of ['add', 'delete', 'clear'])
    expectError(() => set[method](1), TypeError, 'ListSet: it is readonly');
});

it('passes an object through the inbox of a collection, and keeps nothing there', () => {
  const [item, collection] = [{}, { 'relmap.inbox': INBOX }];
  expect([unwrapped(collection, item) === item, unwrapped(collection, 1), INBOX[0]]).toEqual([
    true,
    1,
    undefined,
  ]);
});
