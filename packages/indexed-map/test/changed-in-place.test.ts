// A program should not change a record's key in place. If it does, the indexes stay right.
import { changedKeyContract, expectError, reactive, upTo } from '@relmap/test-kit';
import { Comp, inOrder } from '@relmap/tree-map';
import { byValue } from '@relmap/value-map';
import { ConflictError, IndexedMap } from '../src/index.js';

const id = (record) => record.id;

const subjectOf =
  (storeFor, wrap = (map) => map) =>
  (kind, by, comp, records) => {
    const map = wrap(new IndexedMap(records, { id }));
    const index = map[kind](by, { keys: storeFor(comp) });
    return {
      put: (record) => map.put(record),
      delete: (id) => map.delete(id),
      batch: (changes) => map.batch(changes),
      ids: () => [...map.keys()].sort((a, b) => a - b),
      index: () => index,
    };
  };

const ordered = (comp) => inOrder({ comp });
changedKeyContract('IndexedMap with inOrder()', subjectOf(ordered));
changedKeyContract('IndexedMap with inOrder(), behind Vue', subjectOf(ordered, reactive));
changedKeyContract(
  'IndexedMap with byValue()',
  subjectOf(() => byValue()),
  { isOrdered: false },
);

it('moves a record in a sorted index when its edited Date is put again', () => {
  const records = [1, 2, 3].map((id) => ({ id, due: new Date(id) }));
  const map = new IndexedMap(records, { id });
  const byDue = map.sorted((record) => record.due, { keys: inOrder() });
  map.update(1, (record) => (record.due.setTime(9), record));
  expect(Array.from(byDue, id)).toEqual([2, 3, 1]);
});

it('refuses a whole batch that puts a lost record, and runs one that deletes it', () => {
  const records = [1, 2, 3].map((id) => ({ id, due: new Date(id) }));
  const map = new IndexedMap(records, { id });
  const byDue = map.unique((record) => record.due, { keys: byValue() });
  const added = { id: 4, due: new Date(4) };
  records[0].due.setTime(9);
  expectError(() => map.putAll([added, records[0]]), TypeError, 'entry 1: a key was changed');
  expect(map.size).toBe(3);
  map.batch({ put: [added], delete: [1] });
  expect(Array.from(byDue.values(), id)).toEqual([2, 3, 4]);
});

it.each([inOrder, byValue])('deletes while two other edited keys conflict, with %p', (store) => {
  const records = [0, 1, 2, 3, 4].map((id) => ({ id, due: new Date(10 * id) }));
  const map = new IndexedMap(records, { id });
  const byDue = map.unique((record) => record.due, { keys: store() });
  records[0].due.setTime(99);
  records[1].due.setTime(30);
  expect([0, 4, 1].map((id) => map.delete(id))).toEqual([true, true, true]);
  expect(Array.from(byDue.values(), id)).toEqual([2, 3]);
});

it.each([inOrder, byValue])(
  'keeps an unedited record while an edited key conflicts, with %p',
  (store) => {
    const records = [0, 1, 2, 3].map((id) => ({ id, due: new Date(10 * id) }));
    const map = new IndexedMap(records, { id });
    const byDue = map.unique((record) => record.due, { keys: store() });
    records[0].due.setTime(99);
    records[1].due.setTime(30);
    map.delete(0);
    expect(Array.from(byDue.values(), id)).toEqual(expect.arrayContaining([1, 2, 3]));
    expect(() => map.put({ id: 9, due: new Date(30) })).toThrow('30');
  },
);

it.each(['sorted', 'group', 'unique'])(
  'loses nothing from a %s index while an edited key has no order',
  (kind) => {
    const records = upTo(100).map((id) => ({ id, due: new Date(10 * id) }));
    const map = new IndexedMap(records, { id });
    const index = map[kind]((record) => record.due, { keys: inOrder({ comp: (a, b) => a - b }) });
    records[0].due.setTime(NaN);
    map.delete(1);
    expect(index.size).toBeGreaterThanOrEqual(99);
    map.delete(0);
    expect([map.size, index.size]).toEqual([98, 98]);
  },
);

describe.each([inOrder, byValue])("with %p, after a key is edited to another record's", (store) => {
  function create() {
    const records = upTo(4).map((id) => ({ id, due: new Date(10 * id) }));
    const map = new IndexedMap(records, { id });
    const byDue = map.unique((record) => record.due, { keys: store() });
    records[0].due.setTime(30);
    records[1].due.setTime(20);
    return [map, byDue];
  }
  const duplicate = { id: 9, due: new Date(30) };

  it("keeps that record's entry, and is right once the edited records are gone", () => {
    const [map, byDue] = create();
    map.delete(0);
    expect(byDue.get(new Date(30)).id).toBe(3);
    expect(() => map.put(duplicate)).toThrow(ConflictError);
    map.delete(1);
    expect(Array.from(byDue.values(), id)).toEqual([2, 3]);
  });

  it("does not give that record's key to a batch", () => {
    const [map] = create();
    expect(() => map.batch({ delete: [0], put: [duplicate] })).toThrow(ConflictError);
  });
});

it('rebuilds an index with the options that it was given, even if their object has changed', () => {
  const records = upTo(3).map((id) => ({ id, due: new Date(id) }));
  const map = new IndexedMap(records, { id });
  const options = { keys: inOrder() };
  const byDue = map.unique((record) => record.due, options);
  options.keys = inOrder({ comp: Comp.numberComp() });
  records[0].due.setTime(9);
  map.delete(0);
  expect(Array.from(byDue.values(), id)).toEqual([1, 2]);
});

it("gives the user's comp the Dates themselves, and no copies", () => {
  const records = [1, 2].map((id) => ({ id, at: new Date(id) }));
  const ranks = new Map(records.map(({ id, at }) => [at, -id]));
  const keys = inOrder({ comp: (a, b) => ranks.get(a) - ranks.get(b) });
  const map = new IndexedMap(records, { id });
  const [sorted, groups] = ['sorted', 'group'].map((kind) => map[kind](({ at }) => at, { keys }));
  map.put({ ...records[0] });
  expect([Array.from(sorted, id), Array.from(groups.keys(), Number)]).toEqual([
    [2, 1],
    [2, 1],
  ]);
});
