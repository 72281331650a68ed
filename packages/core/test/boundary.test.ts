import { computed, effect, reactive, reactiveMapContract } from '@relmap/test-kit';
import { AbstractMap, mapIterator, read, readValue, setEntry } from '../src/index.js';
import { ListMap, ListSet } from './list-table.js';

/**
 * The least that a map's table needs. Keys compare by their JSON, and an entry is its own cursor.
 */
class JSONTable {
  entries = new Map();
  get size() {
    return this.entries.size;
  }
  find = (key) => this.entries.get(JSON.stringify(key));
  keyAt = (entry) => entry.key;
  valueAt = (entry) => entry.value;
  setValueAt = (entry, value) => (entry.value = value);
  add = (key, value) =>
    this.find(key) ?? void this.entries.set(JSON.stringify(key), { key, value });
  remove = (key) => this.entries.delete(JSON.stringify(key));
  clear = () => this.entries.clear();
}

class JSONMap extends AbstractMap {
  constructor() {
    super(new JSONTable());
  }
  set(key, value) {
    setEntry(this, key, value);
    return this;
  }
  keys() {
    return mapIterator(read(this).entries.values(), (entry) => entry.key);
  }
  values() {
    return mapIterator(read(this).entries.values(), (entry) => readValue(this, entry));
  }
}

reactiveMapContract('A map over a table', JSONMap);

it('lets Vue track a subclass over a KeyTable, also through the size that Tabled declares', () => {
  const [map, set] = [reactive(new ListMap()), reactive(new ListSet())];
  const seen = computed(() => [map.has(1), map['relmap.size'], set.size]);
  const changes = [
    () => {},
    () => map.set(1, 'a'),
    () => map.delete(1),
    () => map.set(1, 'b'),
    () => set.add(1),
  ];
  expect(changes.map((change) => (change(), seen.value))).toEqual([
    [false, 0, 0],
    [true, 1, 0],
    [false, 0, 0],
    [true, 1, 0],
    [true, 1, 1],
  ]);
});

it("keeps a KeyTable's announcedSize, and announces only a new size", () => {
  const map = reactive(new ListMap().set(1, 'a').set(2, 'b'));
  const sizes = [];
  effect(() => sizes.push(map.size));
  map.set(1, 'c').delete(2);
  expect([sizes, new ListSet([1, 2])['relmap.table'].announcedSize]).toEqual([[2, 1], 2]);
});
