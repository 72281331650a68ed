// Inputs that several packages must treat alike.
import { CountingMap } from '@relmap/counting-map';
import { BiMap } from '@relmap/immutable-bimap';
import { ImmutableIndexedMap } from '@relmap/immutable-indexed-map';
import { IndexedMap } from '@relmap/indexed-map';
import { MultiValueMap } from '@relmap/multivalue-map';
import { OneToManyMap } from '@relmap/one-to-many';
import { SortedMap, SortedSet } from '@relmap/sorted-map';
import { SortedTableSortedColumn } from '@relmap/table';
import { inOrder } from '@relmap/tree-map';
import { byValue } from '@relmap/value-map';
import { describe, expect, it } from 'vitest';
import { reactive, watch } from 'vue';

const id = (record) => record.id;
const key = (record) => record.key;
const ById = ImmutableIndexedMap.createContext({ id });

describe.each([
  [
    'IndexedMap',
    (json) => IndexedMap.fromJSON(json, { id }),
    (records) => new IndexedMap(records, { id }).unique(key, { keys: byValue() }),
  ],
  ['ImmutableIndexedMap', ById.fromJSON, ById.unique('byKey', key).from],
])('%s', (name, fromJSON, withUniqueKeys) => {
  it("reads the JSON of both indexed maps, and no other's", () => {
    const records = [{ id: 1 }, { id: 2 }];
    for (const source of [new IndexedMap(records, { id }), ById.from(records)])
      expect([...fromJSON(JSON.parse(JSON.stringify(source))).values()]).toEqual(records);
    expect(() => fromJSON(SortedSet.of(1).toJSON())).toThrow(`${name}: the JSON is not`);
  });

  it.each([
    [['o', undefined], '["o",undefined]'],
    [['o', NaN], '["o",NaN]'],
    [{ end: Infinity, note: undefined }, '{"end":Infinity,"note":undefined}'],
    [['o', null], '["o",null]'],
  ])('shows the key %o of a conflict as it is', (key, shown) => {
    expect(() => withUniqueKeys([1, 2].map((id) => ({ id, key })))).toThrow(`the key ${shown} in`);
  });
});

describe.each([
  ['a > b ? 1 : -1', (a, b) => (a > b ? 1 : -1)],
  ['a < b ? -1 : 1', (a, b) => (a < b ? -1 : 1)],
])('under the comparator %s', (_, comp) => {
  const words = Array.from({ length: 2000 }, (_, n) => `word ${(n * 37) % 2000}`);
  const context = SortedMap.createContext({ comp });

  it('a SortedMap finds, replaces and removes each key', () => {
    const map = context.from(words.map((word) => [word, 0]));
    const replaced = words.reduce((result, word) => result.set(word, 1), map);
    expect([replaced.size, words.every((word) => replaced.get(word) === 1)]).toEqual([2000, true]);
    expect([map.diff(replaced).count(), replaced.removeKeys(words).size]).toEqual([2000, 0]);
  });

  it('two SortedSets meet at the same items', () => {
    const { from } = SortedSet.createContext({ comp });
    const [a, b] = [from(words.slice(0, 1500)), from(words.slice(1000))];
    const results = ['union', 'intersection', 'difference'].map((method) => a[method](b).size);
    expect([results, from(words.slice(0, 9)).isSubsetOf(a)]).toEqual([[2000, 500, 1000], true]);
  });

  it('the collections that are made of SortedMaps find their keys', () => {
    const pairs = BiMap.createContext({ keyValueContext: context, valueKeyContext: context });
    const table = SortedTableSortedColumn.createContext({
      rowContext: context,
      columnContext: context,
    });
    expect([
      pairs.of(['a', 1], ['b', 1]).toArray(),
      table.of(['a', 1, 'x'], ['a', 1, 'y']).toArray(),
    ]).toEqual([[['b', 1]], [['a', 1, 'y']]]);
  });

  it('both sorted indexes let go of records with equal Dates', () => {
    const records = words.map((_, id) => ({ id, key: new Date(id % 3) }));
    const mutable = new IndexedMap(records, { id });
    const index = mutable.sorted(key, { keys: inOrder({ comp }) });
    let persistent = ById.sorted('byKey', key, { comp }).from(records);
    for (const record of records.slice(1)) {
      mutable.delete(record.id);
      persistent = persistent.delete(record.id);
    }
    expect([[...index], [...persistent.indexes.byKey]]).toEqual([[records[0]], [records[0]]]);
  });
});

it.each([
  ['CountingMap', new CountingMap(), (map) => map.acquire('a', () => 1).release()],
  ['MultiValueMap', new MultiValueMap(null, { values: byValue() }), (map) => map.set('a', 1)],
])('%s is left empty by a watcher that deletes each key as it comes', (_, raw, add) => {
  const map = reactive(raw);
  watch(
    () => map.size,
    () => map.clear(),
    { flush: 'sync' },
  );
  add(map);
  expect([map.size, [...map]]).toEqual([0, []]);
});

it('OneToManyMap is left empty by a watcher that deletes each one as it comes', () => {
  const map = reactive(new OneToManyMap());
  watch(
    () => map.sizeOne(),
    () => map.deleteByOne('a'),
    { flush: 'sync' },
  );
  expect([map.set('a', 'x').sizeOne(), map.sizeMany()]).toEqual([0, 0]);
});
