import { expectEqual, expectError, queriesContract, upTo, viaJSON } from '@relmap/test-kit';
import fc from 'fast-check';
import * as api from '../src/index.js';
import { ById, idsOf, issue, Issues } from './issues.js';

const mapsByList = new WeakMap();

queriesContract('A sorted index', api, {
  iterator: 'values',
  keepsTies: true,
  leavesOutUndefined: true,
  from(keys, comp) {
    const map = ById.sorted('list', (record) => record.key, { comp }).from(
      keys.map((key, id) => ({ id, key })),
    );
    mapsByList.set(map.indexes.list, map);
    return map.indexes.list;
  },
  keyOf: (record) => record.key,
  add: (list, key) => mapsByList.get(list).put({ id: -1, key }),
});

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

it('goes on after a record, whether or not that is present', () => {
  const record = fc
    .record({ id: fc.nat(20), due: fc.nat(3) })
    .map(({ id, due }) => issue(id, { due }));
  const end = fc.option(fc.nat(3), { nil: undefined });
  const query = fc.record({
    gte: end,
    lte: end,
    reversed: fc.boolean(),
    offset: fc.nat(2),
    limit: fc.nat(5),
  });
  const compare = (a, b) => a.due - b.due || a.id - b.id;
  const property = fc.property(
    fc.array(record, { size: 'medium' }),
    record,
    query,
    (records, after, query) => {
      const { gte = 0, lte = 3, reversed, offset, limit } = query;
      const sign = reversed ? -1 : 1;
      const issues = Issues.from(records);
      const expected = [...issues.values()]
        .filter((each) => each.due >= gte && each.due <= lte && sign * compare(each, after) > 0)
        .sort((a, b) => sign * compare(a, b));
      expectEqual(
        issues.indexes.byDue.page({ ...query, after: { ...after, open: false } }),
        expected.slice(offset, offset + limit),
      );
    },
  );
  fc.assert(property, { numRuns: 300 });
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
