// Calls methods on unions of collections, and passes collections to generic helpers.
import { HashMap, HashSet, type ImmutableMap, type ImmutableSet } from '@relmap/hash-map';
import { ImmutableIndexedMap } from '@relmap/immutable-indexed-map';
import { IndexedMap } from '@relmap/indexed-map';
import { SortedMap, SortedSet, type ItemLookups, type OrderedLookups } from '@relmap/sorted-map';
import { TreeList, TreeMap, TreeSet } from '@relmap/tree-map';
import type { ReadonlyTreeList, ReadonlyTreeMap, TreeLookups } from '@relmap/tree-map';
import { ValueMap } from '@relmap/value-map';

const hashed = HashMap.of([1, 'a'], [2, 'b']).asNormal();
const sorted = SortedMap.from(hashed);
const tree = new TreeMap(hashed);
const sortedSet = SortedSet.of(2, 1);
const list = new TreeList([1, 1, 2]);

// Two kinds of collection in one union.
for (const map of [hashed, sorted]) {
  check([map.get(1), map.has(3), map.set(3, 'c').size], ['a', false, 3]);
  check([map.removeKey(1).size, map.updateAt(2, 'z').get(2)], [1, 'z']);
}
for (const set of [HashSet.of(1, 2), SortedSet.of(1, 2)])
  check([set.add(3).size, set.remove(1).size, set.union([5]).size], [3, 1, 3]);
for (const map of [tree, new ValueMap(hashed), new Map(hashed)]) check(map.get(2), 'b');
for (const map of [tree, sorted, sorted.toBuilder()])
  check([map.count({ gt: 1 }), map.first(), map.rank(2)], [1, [1, 'a'], 1]);
for (const map of [sorted, sorted.toBuilder()]) check([map.floor(5), map.minKey()], [[2, 'b'], 1]);
for (const items of [new TreeSet([1, 3]), new TreeList([1, 3]), SortedSet.of(1, 3)])
  check([items.floor(2), items.higher(3, 'none'), items.getAtIndex(-1)], [1, 'none', 3]);

// One kind of collection with two kinds of value.
for (const map of [tree, new TreeMap([[1, true]])])
  check([map.floor(1)?.[0], map.max()?.length, map.page({ limit: 1 }).length], [1, 2, 1]);
for (const map of [sorted, SortedMap.of([1, true]).asNormal()])
  check([map.getAtIndex(0)?.[0], map.first()?.[0], map.has(1)], [1, 1, true]);

// Generic helpers infer the keys and the values.
const keysOfHashed = <K, V>(map: HashMap<K, V>): K[] => Array.from(map.keys()).sort();
const leastOfSorted = <K, V>(map: SortedMap<K, V>): K | undefined => map.minKey();
const valueOf = <K, V>(map: ImmutableMap<K, V>, key: K): V | undefined => map.get(key);
function itemsOf<T>(set: ImmutableSet<T>): T[] {
  return set.toArray();
}
const below = <K, V>(map: ReadonlyTreeMap<K, V>, key: K): V | undefined => map.lower(key)?.[1];
const middle = <T, K>(items: ReadonlyTreeList<T, K>): T | undefined =>
  items.getAtIndex(items.size >> 1);
const floorOfTree = <K, E>(from: TreeLookups<K, E>, key: K): E | undefined => from.floor(key);
const floorOfItems = <K, T>(from: ItemLookups<K, T>, key: K): T | undefined => from.floor(key);
const floorOfPairs = <K, V>(from: OrderedLookups<K, V>, key: K): V | undefined =>
  from.floor(key)?.[1];
const popBoth = <K, V>(map: TreeMap<K, V>): ([K, V] | undefined)[] => [map.popMin(), map.popMax()];
const withItem = <T, S extends ImmutableSet<T>>(set: S, item: T): S => set.add(item);
const recordsOf = <Id, T>(map: ReadonlyMap<Id, T>): T[] => Array.from(map.values());

check(typed<number[]>()(keysOfHashed(hashed), true), [1, 2]);
check(typed<number | undefined>()(leastOfSorted(sorted), true), 1);
check(valueOf(sorted, 2)?.toUpperCase(), 'B');
check(itemsOf(sortedSet), [1, 2]);
check(typed<string | undefined>()(below(tree, 2), true), 'a');
check(typed<number | undefined>()(middle(list), true), 1);
check(typed<[number, string] | undefined>()(floorOfTree(tree, 5), true), [2, 'b']);
check(typed<number | undefined>()(floorOfItems(SortedSet.of(1, 3), 2), true), 1);
check(typed<string | undefined>()(floorOfPairs(sorted, 5), true), 'b');
check(popBoth(tree.clone()).join(' '), '1,a 2,b');
check(withItem(SortedSet.of(2), 1 as number).min(), 1);

const id = (record: { id: number }): number => record.id;
const records = [{ id: 1 }];
check(recordsOf(new IndexedMap(records, { id }))[0].id, 1);
check(recordsOf(ImmutableIndexedMap.createContext({ id }).from(records))[0].id, 1);

// A collection passes for one with wider values, and is the seed of a `reduce`.
const wider: [
  TreeMap<number, unknown>,
  ReadonlyTreeMap<unknown, unknown>,
  TreeList<unknown, number>,
] = [tree, tree, new TreeList([1, 2])];
check(
  wider.map((collection) => collection.size),
  [2, 2, 2],
);
check([3, 4].reduce((map, key) => map.set(key, 'c'), sorted).size, 4);
check([1].reduce((map, key) => map.removeKey(key), hashed).size, 1);

done();
