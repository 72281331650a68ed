// Uses TreeMap, TreeSet, IndexedMap and `@relmap/order` as an application would.
import { ArrayMap } from '@relmap/array-map';
import { ConflictError, IndexedMap } from '@relmap/indexed-map';
import { createReplacer, createReviver } from '@relmap/json';
import { ManyToManyMap } from '@relmap/many-to-many';
import * as order from '@relmap/order';
import { SortedMap } from '@relmap/sorted-map';
import { Comp, inOrder, KEY, TreeMap, TreeSet } from '@relmap/tree-map';
import type { KeyRange, ReadonlyTreeMap, ReadonlyTreeSet } from '@relmap/tree-map';
import { byValue } from '@relmap/value-map';

function check(actual: unknown, expected: unknown): void {
  const [got, wanted] = [JSON.stringify(actual), JSON.stringify(expected)];
  if (got !== wanted) throw new Error(`Got ${got}, not ${wanted}`);
}

const list = Array.from;

const tides = new TreeMap([30, 10, 40, 20].map((hour) => [hour, `at ${hour}`] as const));
const asMap: Map<number, string> = tides;
const view: ReadonlyTreeMap<number, string> = tides;
const middle: KeyRange<number> = { gt: 10, lte: 30, reversed: true };
check(
  [list(asMap.keys()), list(view.values(middle)), view.count(middle)],
  [[10, 20, 30, 40], ['at 30', 'at 20'], 2],
);
check(
  [view.floor(25), view.ceiling(25), view.lower(10, 'none'), view.higher(40, () => 'none')],
  [[20, 'at 20'], [30, 'at 30'], 'none', 'none'],
);
check([view.rank(25), view.findIndex(25), view.getAtIndex(-1)?.[0]], [2, -1, 40]);
const copy = tides.clone();
check(
  [copy.popMin()?.[0], copy.popMax()?.[0], copy.deleteRange({ lt: 25 }), copy.min(), tides.size],
  [10, 40, 1, [30, 'at 30'], 4],
);
check(list(TreeMap.groupBy(['pine', 'oak', 'elm'], (tree) => tree.length).values()), [
  ['oak', 'elm'],
  ['pine'],
]);

const orders = new TreeMap<[number, number], string>();
orders.set([105, 2], 'b').set([105, 1], 'a').set([106, 0], 'c');
check(
  [
    list(orders.values({ prefix: [105] })),
    list(orders.values({ lte: [105, Infinity] })),
    orders.ceiling([106])?.[1],
  ],
  [['a', 'b'], ['a', 'b'], 'c'],
);

class Version {
  constructor(readonly parts: number[]) {}
  [KEY]() {
    return this.parts;
  }
}
const versions = new TreeSet([new Version([1, 10]), new Version([1, 9]), new Version([1, 9])]);
check([versions.size, versions.max()?.parts], [2, [1, 10]]);

const words = new TreeSet(['fir', 'Fern', 'oak'], { comp: Comp.stringCaseInsensitiveComp() });
const wordView: ReadonlyTreeSet<string> = words;
const asSet: Set<string> = words;
check(
  [asSet.has('FERN'), list(wordView.values({ gte: 'fi' })), list(words.union(new Set(['Ash'])))],
  [true, ['fir', 'oak'], ['Ash', 'Fern', 'fir', 'oak']],
);
check(
  list(new TreeSet([undefined, 'a', 2n, 1, null, new Date(0), [0], true]), (key) => typeof key),
  ['undefined', 'object', 'boolean', 'number', 'bigint', 'string', 'object', 'object'],
);

// Factories passed to `map`, and options with further properties.
const wider = { comp: (a: number, b: number) => b - a, label: 'latest first', size: 3 };
check(new TreeMap(tides, wider).min()?.[0], 40);
check(
  [[tides.toJSON()].map(TreeMap.fromJSON)[0].size, [words.toJSON()].map(TreeSet.fromJSON)[0].size],
  [4, 3],
);
check(ArrayMap.groupBy([1, 2], (n) => n, { keys: inOrder(wider) }).toKeys(), [2, 1]);
check(list(new ManyToManyMap([[2, 'a'] as const, [1, 'a']], { lefts: inOrder() }).lefts()), [1, 2]);
check(SortedMap.from(tides).maxKey(0), 40);

interface Task {
  id: number;
  slug: string;
  owner?: string;
  due: number;
  tags: string[];
}
const taskOptions = { id: (task: Task) => task.id, label: 'tasks' };
const tasks = new IndexedMap<number, Task>(
  [
    { id: 1, slug: 'dig', owner: 'ada', due: 5, tags: ['garden', 'heavy'] },
    { id: 2, slug: 'sow', owner: 'ada', due: 3, tags: ['garden'] },
    { id: 3, slug: 'rest', due: 9, tags: [] },
  ],
  taskOptions,
);
const bySlug = tasks.unique((task) => task.slug, { name: 'slug' });
const byOwner = tasks.group((task) => task.owner);
const byTag = tasks.groupEach((task) => task.tags, { where: (task) => task.due < 9 });
const byDue = tasks.unique((task) => [task.due, task.id], { keys: inOrder() });
const byBoth = tasks.group((task) => [task.owner, task.due], { keys: byValue() });
const asReadonly: ReadonlyMap<number, Task> = tasks;
check(
  [bySlug.get('sow')?.id, byOwner.size, byTag.get('garden')?.size, byBoth.get(['ada', 5])?.size],
  [2, 1, 2, 1],
);
check(
  list(byDue.values({ lt: [9] }), (task) => task.id),
  [2, 1],
);

let conflict: unknown;
try {
  tasks.putAll([4, 5].map((id) => ({ id, slug: 'mow', due: 1, tags: [] })));
} catch (error) {
  if (error instanceof ConflictError) conflict = [error.name, error.index, error.key];
}
check([conflict, asReadonly.size, bySlug.has('mow')], [['ConflictError', 'slug', 'mow'], 3, false]);
check(
  [tasks.delete(1), byTag.has('heavy'), tasks.dropIndex(byTag), byTag.size],
  [true, false, true, 0],
);

const kinds = {
  TreeMap,
  tasks: {
    matches: (collection: unknown) => collection === tasks,
    fromJSON: (json: unknown) => IndexedMap.fromJSON(json, taskOptions),
  },
};
const text = JSON.stringify({ tides, tasks }, createReplacer(kinds));
const loaded = JSON.parse(text, createReviver(kinds));
check([loaded.tides.max()[0], loaded.tasks.get(2).slug], [40, 'sow']);

// The helpers for a sorted collection of one's own.
const comp = order.toComp<number>('Mine', (a, b) => a - b);
const sorted = [1, 2, 3, 4];
const cuts = order.cutsOf('Mine', comp, { gte: 2, lt: 4 });
check(
  [
    order.spanWithin(cuts, 4, (cut) => sorted.filter((key) => cut.compare(key) > 0).length),
    sorted.map(order.comparing(order.defaultComp(), 2)),
    order.compareBy(comp, Infinity, Infinity),
    order.markOf('a') < order.markOf('b') && order.isUnique(order.markOf('a')),
    order.unordered('Mine', comp, NaN) instanceof TypeError,
  ],
  [[1, 3], [1, 0, -1, -1], 0, true, true],
);

(globalThis as unknown as { console: { log(text: string): void } }).console.log('relmap works');
