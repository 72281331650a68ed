import { expectError, upTo, viaJSON } from '@relmap/test-kit';
import * as api from '../src/index.js';
import { idsOf, issue, Issues } from './issues.js';

const map = Issues.from(upTo(6).map((id) => issue(id, { due: id % 3, open: id !== 4 })));
const { byDue } = map.indexes;

it('reads by position, with ties in the order of their ids', () => {
  expect(idsOf(byDue)).toEqual([0, 3, 1, 2, 5]);
  expect(idsOf([byDue.min(), byDue.max(), byDue.getAtIndex(-2)])).toEqual([0, 5, 2]);
  expect([byDue.size, byDue.getAtIndex(5, () => 'none'), byDue.comp]).toEqual([
    5,
    'none',
    api.Comp.defaultComp(),
  ]);
  expect(viaJSON(byDue)).toEqual([...byDue]);
  const calls = [];
  byDue.forEach(function (record, position, list) {
    calls.push([record === byDue.getAtIndex(position), list === byDue, this]);
  }, 'this');
  expect(calls).toEqual(Array(5).fill([true, true, 'this']));
});

it('finds a record by its id alone', () => {
  expect([3, 4, 9].map((id) => [byDue.has({ id, due: 7 }), byDue.findIndex({ id })])).toEqual([
    [true, 1],
    [false, -1],
    [false, -1],
  ]);
});

it('has no neighbour for a key without an order, and refuses to rank it', () => {
  expect([byDue.floor(Symbol(), 'none'), byDue.higher(Symbol())]).toEqual(['none', undefined]);
  expectError(() => byDue.rank(Symbol()), TypeError, 'ImmutableIndexedMap: cannot order the key');
});

it('starts at the beginning without after, and refuses one that has no place', () => {
  for (const after of [undefined, null])
    expect(idsOf(byDue.page({ after, limit: 1 }))).toEqual([0]);
  for (const [after, message] of [
    [{ id: 1 }, 'after needs a record that has a key'],
    [{ due: 1 }, 'has no id'],
    [{ id: 1, due: Symbol() }, 'cannot order the key'],
  ])
    expectError(() => byDue.page({ after, limit: 1 }), TypeError, message);
});

it('names the id of after, if that is what has no order', () => {
  const { list } = api.ImmutableIndexedMap.createContext({
    id: ({ id }) => id,
    comp: (a, b) => a - b,
  })
    .sorted('list', () => 1)
    .from([{ id: 1 }]).indexes;
  expectError(() => list.page({ after: { id: 'x' }, limit: 1 }), TypeError, "the key 'x'");
});
