// Each peer has a hand-written comparator, and TreeMap has none unless the order is not the
// default.
import { OrderedMap } from '@js-sdsl/ordered-map';
import { TreeMap, type Order } from '@relmap/tree-map';
import { AvlMap } from 'sonic-forest/lib/avl/AvlMap.js';
import { RbMap } from 'sonic-forest/lib/red-black/RbMap.js';
import sortedBTree from 'sorted-btree';
import { bulkLoad } from 'sorted-btree/extended/bulkLoad.js';
import { SortedMap } from 'sorted-containers';
import { once, type Data } from '../data.js';
import { candidate, type Candidate, type Structure } from '../structure.js';
import { mixed } from './loops.js';
import { columnsOf, shapesNamed, type Shape } from './shapes.js';

type Entry = [unknown, number];

/** How one library does each operation. */
interface Library<M> {
  empty: () => M;
  loadSorted: (entries: Entry[]) => M;
  set: (map: M, key: unknown, value: number) => unknown;
  get: (map: M, key: unknown) => number | undefined;
  remove: (map: M, key: unknown) => boolean;
  /** The value of the least key, which it removes. */
  popMin: (map: M) => number;
  /** {@link mixed} over all the values, in order. */
  walk: (map: M) => number;
  /** The same from `low` to `high`, both included. */
  scan: (map: M, low: unknown, high: unknown) => number;
}

const library = <M>(definition: Library<M>): Library<unknown> => definition as Library<unknown>;

function mixedAll(values: Iterable<number>): number {
  let sum = 0;
  for (const value of values) sum = mixed(sum, value);
  return sum;
}

function walkByCallback(map: { forEach(visit: (value: number) => void): unknown }): number {
  let sum = 0;
  map.forEach((value) => {
    sum = mixed(sum, value);
  });
  return sum;
}

/** For a library that names these as a native Map does. */
const AS_MAP = {
  set: (map: { set(key: unknown, value: number): unknown }, key: unknown, value: number) =>
    map.set(key, value),
  get: (map: { get(key: unknown): number | undefined }, key: unknown) => map.get(key),
  remove: (map: { delete(key: unknown): boolean }, key: unknown) => map.delete(key),
  walk: walkByCallback,
};

type SonicMap = InstanceType<typeof AvlMap<unknown, number>>;

function sonicForest(empty: () => SonicMap): Library<unknown> {
  return library<SonicMap>({
    ...AS_MAP,
    empty,
    loadSorted(entries) {
      const map = empty();
      for (const entry of entries) map.set(entry[0], entry[1]);
      return map;
    },
    remove: (map, key) => map.del(key),
    popMin(map) {
      const { k: key, v: value } = map.first() as { k: unknown; v: number };
      map.del(key);
      return value;
    },
    walk(map) {
      let sum = 0;
      for (let node = map.first(); node; node = map.next(node)) sum = mixed(sum, node.v);
      return sum;
    },
    scan(map, low, high) {
      let sum = 0;
      const last = map.getOrNextLower(high);
      for (let node = map.getOrNextLower(low); node; node = map.next(node)) {
        sum = mixed(sum, node.v);
        if (node === last) break;
      }
      return sum;
    },
  });
}

const treeMapWith = (comp: Order<unknown> | undefined): Library<unknown> =>
  library<TreeMap<unknown, number>>({
    ...AS_MAP,
    empty: () => new TreeMap(null, { comp }),
    loadSorted: (entries) => new TreeMap(entries, { comp }),
    popMin: (map) => (map.popMin() as Entry)[1],
    scan: (map, gte, lte) => mixedAll(map.values({ gte, lte })),
  });

function librariesFor({ name, compare, comp }: Shape): Record<string, Library<unknown>> {
  const BTree = sortedBTree.default<unknown, number>;
  return {
    relmap: treeMapWith(comp),
    ...(name === 'Instant' && { 'TreeMap with Instant.compare': treeMapWith(compare) }),
    'js-sdsl': library<OrderedMap<unknown, number>>({
      empty: () => new OrderedMap([], compare),
      loadSorted: (entries) => new OrderedMap(entries, compare),
      set: (map, key, value) => map.setElement(key, value),
      get: (map, key) => map.getElementByKey(key),
      remove: (map, key) => map.eraseElementByKey(key),
      popMin(map) {
        const first = map.begin();
        const value = first.pointer[1];
        map.eraseElementByIterator(first);
        return value;
      },
      walk(map) {
        let sum = 0;
        map.forEach((entry) => {
          sum = mixed(sum, entry[1]);
        });
        return sum;
      },
      scan(map, low, high) {
        let sum = 0;
        const end = map.upperBound(high);
        for (const at = map.lowerBound(low); !at.equals(end); at.next())
          sum = mixed(sum, at.pointer[1]);
        return sum;
      },
    }),
    'sonic-forest AVL': sonicForest(() => new AvlMap(compare)),
    'sonic-forest red-black': sonicForest(() => new RbMap(compare)),
    'sorted-btree': library<InstanceType<typeof BTree>>({
      ...AS_MAP,
      empty: () => new BTree([], compare),
      loadSorted: (entries) =>
        bulkLoad(
          entries.map((entry) => entry[0]),
          entries.map((entry) => entry[1]),
          32,
          compare,
          1,
        ),
      popMin(map) {
        const key = map.minKey();
        const value = map.get(key) as number;
        map.delete(key);
        return value;
      },
      scan(map, low, high) {
        let sum = 0;
        map.forRange(low, high, true, (_key, value) => {
          sum = mixed(sum, value);
        });
        return sum;
      },
    }),
    'sorted-containers': library<SortedMap<unknown, number>>({
      ...AS_MAP,
      empty: () => new SortedMap([], { comparator: compare }),
      loadSorted: (entries) => new SortedMap(entries, { comparator: compare }),
      popMin: (map) => (map.popEntry(0) as Entry)[1],
      scan(map, low, high) {
        // It has ranges of keys only, and reading by position beats looking each of those up.
        let sum = 0;
        for (let at = map.bisectLeft(low), end = map.bisectRight(high); at < end; at++)
          sum = mixed(sum, (map.entryAt(at) as Entry)[1]);
        return sum;
      },
    }),
  };
}

const SCAN_LENGTH = 100;

function jobsOf(shape: Shape, operations: Library<unknown>): Candidate {
  const { stored, wanted, compare } = shape;
  const { empty, loadSorted, set, get, remove, popMin, walk, scan } = operations;
  const columns = columnsOf(shape);
  const entriesIn = once((data): Entry[] => {
    const [firsts, seconds] = columns(data);
    return firsts.map((first, at) => [stored(first, seconds[at]), at]);
  });
  const sorted = once((data) => entriesIn(data).toSorted((a, b) => compare(a[0], b[0])));

  function fill(data: Data): unknown {
    const map = empty();
    for (const entry of entriesIn(data)) set(map, entry[0], entry[1]);
    return map;
  }
  const full = once(fill);

  return candidate<unknown>({
    build: {},
    heaps: { heap: fill },
    start: () => 'nothing',
    contents: () => [],
    use: {
      'set, get, walk, delete'(_, data) {
        const [firsts, seconds, wantedFirsts, wantedSeconds] = columns(data);
        const map = empty();
        const { length } = firsts;
        let sum = 0;
        for (let at = 0; at < length; at++) set(map, stored(firsts[at], seconds[at]), at);
        for (let at = 0; at < length; at++)
          sum = mixed(sum, get(map, wanted(wantedFirsts[at], wantedSeconds[at])));
        sum = mixed(sum, walk(map));
        for (let at = 0; at < length; at++)
          sum += Number(remove(map, wanted(wantedFirsts[at], wantedSeconds[at])));
        return sum;
      },
      queue(_, data) {
        const [firsts, seconds] = columns(data);
        const map = empty();
        const { length } = firsts;
        let sum = 0;
        for (let at = 0; at < length; at++) set(map, stored(firsts[at], seconds[at]), at);
        for (let at = 0; at < length; at++) sum = mixed(sum, popMin(map));
        return sum;
      },
      forEach: (_, data) => walk(full(data)),
      'range scan'(_, data) {
        const [map, entries] = [full(data), sorted(data)];
        let sum = 0;
        for (let turn = 0; turn < entries.length / SCAN_LENGTH; turn++) {
          const from = data.order[turn] % (entries.length - SCAN_LENGTH);
          sum = mixed(sum, scan(map, entries[from][0], entries[from + SCAN_LENGTH - 1][0]));
        }
        return sum;
      },
      'load sorted'(_, data) {
        const entries = sorted(data);
        return get(loadSorted(entries), entries[0][0]) ?? -1;
      },
    },
  });
}

export const JOBS = {
  TreeMap: (shape: Shape): Record<string, Candidate> =>
    Object.fromEntries(
      Object.entries(librariesFor(shape)).map(([name, each]) => [name, jobsOf(shape, each)]),
    ),
};

const SHAPES = ['word', 'number', 'Date', 'Instant', '[x, y]', '[x descending, y]'];

export const treeMaps = shapesNamed(...SHAPES).map((shape): Structure => ({
  name: 'TreeMap',
  shape: shape.name,
  mutable: false,
  warmUps: ['TreeMap'],
  candidates: JOBS.TreeMap(shape),
}));
