// A program should not change a record in place. If it does, it gets right indexes or an error.
import { changedKeyContract, expectError, upTo } from '@relmap/test-kit';
import { Comp, ImmutableIndexedMap } from '../src/index.js';
import { ById, idsOf, issue, Issues } from './issues.js';

const KINDS = ['unique', 'group', 'groupEach', 'sorted'];

function contextOf(kind, options) {
  const by = kind === 'groupEach' ? (record) => [record.key] : (record) => record.key;
  return ById[kind]('index', by, options);
}

function orderIn({ indexes: { index } }, kind) {
  const values = [...index.values()];
  return idsOf(kind.startsWith('group') ? values.flatMap((group) => [...group.values()]) : values);
}

changedKeyContract('ImmutableIndexedMap', (kind, by, comp, records) => {
  let map = ById[kind]('index', by, { comp }).from(records);
  return {
    put: (record) => (map = map.put(record)),
    delete: (id) => (map = map.delete(id)),
    batch: (changes) => (map = map.batch(changes)),
    ids: () => [...map.keys()],
    index: () => map.indexes.index,
  };
});

describe.each(KINDS)('in a %s index', (kind) => {
  it.each([
    ['a Date', (n) => new Date(n), (key, n) => key.setTime(n)],
    ['an array', (n) => ['a', [n]], (key, n) => (key[1][0] = n)],
    ['a plain object', (n) => ({ at: new Date(n) }), (key, n) => key.at.setTime(n)],
  ])('%s that is edited moves at the next put, and stays in older versions', (_, make, edit) => {
    const records = upTo(50).map((id) => ({ id, key: make(id) }));
    const before = contextOf(kind).from(records);
    edit(records[3].key, 99);
    const moved = [...upTo(50).filter((id) => id !== 3), 3];
    expect(orderIn(before.put(records[3]), kind)).toEqual(moved);
    expect(orderIn(before.delete(3), kind)).toEqual(moved.slice(0, -1));
    expect(before.indexes.index.count({ lt: make(10) })).toBe(10);
  });
});

it('keeps a group under its Date when the record that brought the Date is edited', () => {
  const records = [1, 2].map((id) => ({ id, key: new Date(5) }));
  const rest = contextOf('group').from(records).delete(1);
  records[0].key.setTime(9);
  const { index } = rest.put(records[0]).indexes;
  expect([5, 9].map((time) => [...index.get(new Date(time)).keys()])).toEqual([[2], [1]]);
});

it('follows a list of labels that is edited, and keeps the groups that stay', () => {
  const record = issue(1, { labels: ['bug', 'ui'] });
  const before = Issues.from([record]);
  record.labels.pop();
  const after = before.put(record);
  expect([...after.indexes.byLabel.keys()]).toEqual(['bug']);
  expect(after.indexes.byLabel.get('bug')).toBe(before.indexes.byLabel.get('bug'));
  expect(after.indexes.byDue).toBe(before.indexes.byDue);
});

it('deletes a record whose id was changed, under its old id', () => {
  const record = issue(1);
  const before = Issues.from([record]);
  record.id = 2;
  expectError(() => before.put(record), TypeError, 'an id was changed in place');
  const after = before.batch({ put: [record], delete: [1] });
  expect([[...after.keys()], after.indexes.byDue.size, before.delete(1).size]).toEqual([[2], 1, 0]);
});

it('keeps its own copy of an id', () => {
  const record = { id: [1] };
  const map = ById.from([record]);
  record.id[0] = 2;
  expect([map.has([1]), map.has([2])]).toEqual([true, false]);
});

it("shares a key that the user's comp may tell by its identity, even a cycle", () => {
  const ring = [];
  ring.push(ring);
  const levels = [{}, {}];
  const map = ImmutableIndexedMap.createContext({ id: (record) => record.id })
    .group('byLevel', (record) => record.level, {
      comp: (a, b) => levels.indexOf(a) - levels.indexOf(b),
    })
    .sorted('byRing', () => ring, { comp: (a, b) => a.length - b.length })
    .from(levels.map((level, id) => ({ id, level })))
    .delete(0);
  expect(map.indexes.byLevel.minKey()).toBe(levels[1]);
  expect(map.indexes.byRing.size).toBe(1);
});

describe.each(['group', 'groupEach'])('in a %s index, an object that is not copied', (kind) => {
  function pairOfAdas() {
    const records = [1, 2].map((id) => ({ id, key: { name: 'ada' } }));
    const context = contextOf(kind, { comp: (a, b) => a.name.localeCompare(b.name) });
    return [context.from(records), records[0]];
  }
  const membersIn = ({ indexes }) =>
    ['ada', 'bo'].map((name) => [...(indexes.index.get({ name })?.keys() ?? [])]);

  it('gets an error if its edit would take the other records along', () => {
    const [map, record] = pairOfAdas();
    expect(map.put(record)).toBe(map);
    record.key.name = 'bo';
    expectError(() => map.put(record), TypeError, 'a key was changed in place');
    expect(membersIn(map.delete(1))).toEqual([[2], []]);
  });

  it('may be edited once its record has been deleted or replaced', () => {
    const [map, record] = pairOfAdas();
    const [deleted, replaced] = [map.delete(1), map.put({ id: 1, key: { name: 'ada' } })];
    record.key.name = 'bo';
    expect([membersIn(deleted.put(record)), membersIn(replaced)]).toEqual([
      [[2], [1]],
      [[1, 2], []],
    ]);
  });
});

it('keeps the KEY method of a plain object', () => {
  const keyOf = (n) => ({ [Symbol.for('relmap.key')]: () => n });
  const map = contextOf('unique').from([1, 2].map((n) => ({ id: keyOf(n), key: [keyOf(n)] })));
  expect([map.size, map.has(keyOf(2)), map.indexes.index.has([keyOf(1)])]).toEqual([2, true, true]);
});

it("gives the user's comp the array itself, and copies the Dates of a tupleComp", () => {
  const levels = [['low'], ['high']];
  const byLevel = contextOf('group', { comp: (a, b) => levels.indexOf(a) - levels.indexOf(b) });
  const { index } = byLevel.from(levels.map((key, id) => ({ id, key }))).indexes;
  expect(levels.map((level) => index.get(level).size)).toEqual([1, 1]);

  const records = upTo(3).map((id) => ({ id, key: [new Date(id)] }));
  const map = contextOf('sorted', { comp: Comp.tupleComp(Comp.dateComp()) }).from(records);
  records[0].key[0].setTime(9);
  expect(idsOf(map.put(records[0]).indexes.index)).toEqual([1, 2, 0]);
});

it('deletes a record in one batch with another whose edited key has no order', () => {
  const records = [0, 1, 2, 3, 4].map((id) => ({ id, box: { n: id } }));
  const map = ImmutableIndexedMap.createContext({ id: (record) => record.id })
    .sorted('byBox', (record) => record.box, { comp: (a, b) => a.n - b.n })
    .from(records);
  records[0].box.n = undefined;
  expect(() => map.delete(1)).toThrow('cannot order');
  const { byBox } = map.batch({ delete: [1, 0] }).indexes;
  expect(Array.from(byBox, (record) => record.id)).toEqual([2, 3, 4]);
});
