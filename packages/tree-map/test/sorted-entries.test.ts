// What `inOrder()` promises to an IndexedMap, whose own tests cover the two together.
import { expectError } from '@relmap/test-kit';
import { inOrder } from '../src/index.js';

const RECORDS = [
  { id: 'b', due: 1 },
  { id: 'c', due: 0 },
  { id: 'a', due: 1 },
];
const idsOf = (records) => Array.from(records, ({ id }) => id).join('');

function sample() {
  const keysById = new Map();
  const entries = inOrder().relmap$createSortedEntries({
    idOf: ({ id }) => id,
    keyOf: ({ due }) => due,
    keysById,
  });
  for (const record of RECORDS) {
    keysById.set(record.id, entries.keyFor(record.due, record.id));
    entries.set(keysById.get(record.id), record);
  }
  return entries;
}

it('is a Map from a key and an id to a record', () => {
  const entries = sample();
  const [present, absent] = [entries.keyFor(1, 'b'), entries.keyFor(0, 'b')];
  expect([entries.get(present), entries.get(absent)]).toEqual([RECORDS[0], undefined]);
  expect([absent, entries.keyFor(1, 'b')].map((key) => !!entries.storedKey(key))).toEqual([
    false,
    true,
  ]);
  expect([entries.delete(present), idsOf(new Map(entries).values())]).toEqual([true, 'ca']);
  entries.clear();
  expect(entries.list.size).toBe(0);
  expectError(() => entries.keyFor(1, Symbol()), TypeError, 'has no default order');
});

it('has a list that finds records by id, and pages on from one', () => {
  const { list } = sample();
  expect(['b', 'z'].map((id) => [list.has({ id }), list.findIndex({ id })])).toEqual([
    [true, 2],
    [false, -1],
  ]);
  const pageOf = (query) => idsOf(list.page({ ...query, limit: 9 }));
  const [present, absent] = [RECORDS[2], { id: 'aa', due: 1 }];
  expect(
    [{}, { after: present }, { after: absent }, { after: absent, reversed: true }].map(pageOf),
  ).toEqual(['cab', 'b', 'b', 'ac']);
  for (const due of [undefined, Symbol()])
    expect(() => pageOf({ after: { id: 'a', due } })).toThrow(TypeError);
});

it('has a list that refuses changes, and keeps its records when another is assigned to it', () => {
  const [{ list }, other] = [sample(), sample()];
  other.clear();
  for (const method of ['add', 'delete', 'clear', 'popMin', 'popMax', 'deleteRange'])
    expectError(() => list[method](RECORDS[0]), TypeError, 'a sorted index is read-only');
  expect(idsOf(Object.assign(list, other.list))).toBe('cab');
});

it.each([
  ['is as it was', 0, false, true],
  ['was edited and is still in order', 1, false, true],
  ['was edited after it was noted', 1, true, false],
  ['was edited past its neighbour', 15, false, false],
])('says whether a key that %s is in place', (_, shift, isNoted, expected) => {
  const store = inOrder({ comp: (a, b) => a - b });
  const keys = [10, 20, 30].map((time) => new Date(time));
  const map = store.createMap();
  for (const key of keys) map.set(key, {});
  store.relmap$noteGroup(isNoted ? keys[1] : 'no object', map.get(keys[1]));
  const values = [map.get(keys[1]), 'another'];
  keys[1].setTime(20 + shift);
  expect(values.map((record) => store.relmap$isInPlace(map, keys[1], record))).toEqual([
    expected,
    expected && undefined,
  ]);
});

it('needs no search to vouch for a key that cannot change, under the default order alone', () => {
  const keys = [1, sample().keyFor(1, 'a')];
  const answersOf = (store) => keys.map((key) => store.relmap$isInPlace(undefined, key));
  expect(answersOf(inOrder())).toEqual([true, true]);
  expect(answersOf(inOrder({ comp: (a, b) => a - b }))).toEqual([undefined, undefined]);
});
