// A user's program. The checks copy it beside the installed packages, compile it as ESM and as
// CommonJS, and run it on each runtime. It prints one line if all is well, and throws otherwise.
import { ArrayMap } from '@relmap/array-map';
import { BiMap } from '@relmap/bimap';
import { CountingMap } from '@relmap/counting-map';
import { HashMap, HashSet, type ImmutableMap } from '@relmap/hash-map';
import { Hasher } from '@relmap/hasher';
import { BiMap as PersistentBiMap } from '@relmap/immutable-bimap';
import { ImmutableIndexedMap, patch } from '@relmap/immutable-indexed-map';
import { ConflictError, IndexedMap } from '@relmap/indexed-map';
import { createReviver } from '@relmap/json';
import { ManyToManyMap } from '@relmap/many-to-many';
import { MultiValueMap, SetCollection } from '@relmap/multivalue-map';
import { OneToManyMap } from '@relmap/one-to-many';
import { ResourceMap } from '@relmap/resource-map';
import { SequencedMap, SequencedSet } from '@relmap/sequenced-map';
import { SortedMap, SortedSet, union } from '@relmap/sorted-map';
import { Stream } from '@relmap/stream';
import { Summary } from '@relmap/summary';
import { SortedTableHashColumn, type Table } from '@relmap/table';
import {
  Comp,
  endOf,
  inOrder,
  startsWith,
  TreeList,
  TreeMap,
  TreeSet,
  type ReadonlyTreeMap,
} from '@relmap/tree-map';
import { byValue, KEY, ValueMap, ValueSet } from '@relmap/value-map';

function check(actual: unknown, expected: unknown): void {
  const [got, wanted] = [JSON.stringify(actual), JSON.stringify(expected)];
  if (got !== wanted) throw new Error(`Got ${got}, not ${wanted}`);
}

const feeds = new CountingMap([
  ['tide', 1],
  ['tide', 2],
]);
const asMap: Map<string, number> = feeds;
asMap.delete('tide');
check([...new Map(asMap)], [['tide', 2]]);
check(ArrayMap.groupBy(['oak', 'pine', 'elm'], 'length').sortValues().get(3), ['elm', 'oak']);
check(new MultiValueMap([['a', [1, 1, 2]]], { valueType: SetCollection }).get('a'), [1, 2]);
check([...new OneToManyMap([['hall', 'ada']]).set('attic', 'ada')], [['attic', 'ada']]);

const ports = new BiMap([['http', 80]]);
check(PersistentBiMap.fromJSON(JSON.parse(JSON.stringify(ports))).getKey(80), 'http');
check(BiMap.fromJSON(PersistentBiMap.from(ports).toJSON()).getByRight(80), 'http');

const squares = Stream.range({ amount: 2000 }).map((n) => [n, n * n] as const);
const sorted = SortedMap.from(squares);
const hashed: ImmutableMap<number, number> = squares.reduce(HashMap.reducer());
check(
  [hashed.equals(sorted), sorted.slice({ start: 1998 }).minValue(0) + 1],
  [true, 1998 * 1998 + 1],
);

const keys: unknown[] = [
  { at: new Date(1), tags: new Set([1n]) },
  new Uint8Array(2),
  sorted.take(2),
];
const lookUps = [
  { tags: new Set([1n]), at: new Date(1) },
  new Uint8Array(2),
  SortedMap.of([0, 0], [1, 1]),
];
const byContent = HashMap.from(keys.map((key, index) => [key, index] as const));
check(
  lookUps.map((key) => byContent.get(key)),
  [0, 1, 2],
);
check(
  HashMap.createContext({ hasher: Hasher.stringCaseInsensitiveHasher() }).of(['A', 1]).get('a'),
  1,
);

const marks = SortedTableHashColumn.of(['bo', 'art', 7], ['ada', 'art', 9]);
const anyTable: Table<string, string, number> = marks.set('bo', 'art', 8);
const firstRow: string = marks.rowMap.minKey();
check(
  [
    firstRow,
    marks
      .diff(anyTable)
      .map((change) => change.after)
      .toArray(),
  ],
  ['ada', [8]],
);

const tallies = [new ValueMap<[string], number>(), new TreeMap<[string], number>()].map((counts) =>
  counts.update(['a'], (count = 0) => count + 1).update(['a'], (count = 0) => count + 1),
);
check(
  tallies.map((counts) => counts.get(['a'])),
  [2, 2],
);

class Point {
  constructor(readonly x: number) {}
  [KEY]() {
    return ['Point', this.x];
  }
}
const byPoint: Map<Point, string> = new ValueMap([[new Point(1), 'found']]);
const points: Set<Point> = new ValueSet([new Point(1)]).union(new Set([new Point(1)]));
check([byPoint.get(new Point(1)), points.size], ['found', 1]);
check(
  new ManyToManyMap(
    [
      [[1], 'a'],
      [[1], 'b'],
    ],
    { lefts: byValue() },
  ).getByLeft([1])?.size,
  2,
);
check(union(sorted, SortedMap.of([-1, 1])).minKey(), -1);
check(JSON.parse(JSON.stringify([ports]), createReviver({ BiMap }))[0].getByRight(80), 'http');

const book = new TreeMap<[price: number, id: number], string>().set([101, 10], 'late');
const view: ReadonlyTreeMap<[number, number], string> = book
  .set([101, 9], 'early')
  .set([99, 1], '');
const bookAsMap: Map<[number, number], string> = book;
check(
  [[...view.values({ prefix: [101] })], view.rank([100]), book.popMin(), bookAsMap.size],
  [['early', 'late'], 1, [[99, 1], ''], 2],
);
export const wider: TreeMap<unknown, unknown> = book;
const years: Set<number> = new TreeSet([1999, 2026], { comp: Comp.invert(Comp.numberComp()) });
check([...years], [2026, 1999]);
check([...new BiMap(ports, { lefts: inOrder() }).set('ftp', 21).lefts()], ['ftp', 'http']);

const users = new IndexedMap([{ id: 1, room: 'a', seat: 4, tags: ['new'] }], {
  id: (user) => user.id,
});
const bySeat = users.unique((user) => [user.room, user.seat], { keys: byValue() });
const byRank = users.unique((user) => [user.seat, user.id], { keys: inOrder() });
const byTag = users.groupEach((user) => user.tags);
const usersAsMap: ReadonlyMap<number, { room: string }> = users.put({
  id: 2,
  room: 'b',
  seat: 3,
  tags: [],
});
const seats: [room: string, seat: number][] = [...bySeat.keys()];
check([seats.length, byRank.rank([4]), byTag.get('new')?.size, usersAsMap.size], [2, 1, 1, 2]);
// @ts-expect-error the key's type comes from the function, and not from the store
bySeat.get([4, 'a']);
try {
  users.put({ id: 3, room: 'a', seat: 4, tags: [] });
} catch (error) {
  check(error instanceof ConflictError && error.key, ['a', 4]);
}
check(users.size, 2);

const seating = users.sorted((user) => [user.room, user.seat], { keys: inOrder() });
const seated: { id: number }[] = seating.page({
  prefix: [startsWith('a')],
  after: undefined,
  limit: 9,
});
check(seated.length, seating.count({ gte: ['a'], lte: endOf(['a']) }));
// @ts-expect-error a key starts with a room
seating.count({ lte: endOf([4]) });

const mixed = Comp.tupleComp(Comp.invert(Comp.numberComp()), Comp.missingLast(Comp.stringComp()));
const ranked: TreeSet<[number, string | null | undefined]> = new TreeSet(null, { comp: mixed });
check(
  ranked
    .add([1, 'a'])
    .add([2, null])
    .add([2, 'b'])
    .floor(endOf([2])),
  [2, null],
);
check(
  SortedMap.createContext({ comp: mixed })
    .from([[[2, 'b'], 0] as [[number, string], number]])
    .count({ prefix: [2] }),
  1,
);

const chores = new TreeList(['wash', 'dry', 'fold'], { key: (chore) => [chore.length, 0] });
const typedChores: TreeList<string, [number, number]> = chores;
check(typedChores.page({ prefix: [4], limit: 2 }), ['wash', 'fold']);
function listOf<T>(items: T[]): TreeList<T> {
  return new TreeList<T>(items);
}
check(listOf([2, 1, 2]).count({ gte: 2 }), 2);
// @ts-expect-error a string is not a number, so it needs a key
new TreeList<string, number>([]);

let visited = HashSet.of([0, 0], [0, 1]);
visited = visited.remove([0, 0]).union([[2, 2]]);
const ordered: SortedSet<number[]> = SortedSet.from(visited);
check(
  [ordered.equals(visited), ordered.higher([0, 1]), HashSet.of(visited).has(HashSet.from(ordered))],
  [true, [2, 2], true],
);
const letters: SortedSet<string> = SortedSet.createContext({ comp: Comp.stringComp() }).of('b');
check(letters.add('a').min(), 'a');

type Task = { id: number; slug?: string; owner: string; tags: string[]; due: Date | null };
const Tasks = ImmutableIndexedMap.createContext({ id: (task: Task) => task.id })
  .unique('bySlug', (task) => task.slug)
  .group('byOwner', (task) => task.owner, { comp: (a, b) => a.localeCompare(b) })
  .groupEach('byTag', (task) => task.tags)
  .sorted('byDue', (task) => task.due, { comp: Comp.missingLast(Comp.dateComp()) })
  .sorted('board', (task) => [task.owner, task.id], { where: (task) => task.due });
const planned = Tasks.from([{ id: 1, slug: 'a', owner: 'ada', tags: ['new'], due: null }]);
const extended = planned.put({ id: 2, owner: 'bo', tags: [], due: new Date(0) });
const tasksAsMap: ReadonlyMap<number, Task> = patch(planned, planned.diff(extended));
const { bySlug, byOwner, byDue, board } = extended.indexes;
const owned: SortedMap<string, SortedMap<number, Task>> = byOwner;
check(
  [tasksAsMap.size, bySlug.get('a')?.id, byDue.min()?.id, board.count({ prefix: ['bo'] })],
  [2, 1, 2, 1],
);
check(
  [
    owned.get('ada') === planned.indexes.byOwner.get('ada'),
    extended.indexes.byTag === planned.indexes.byTag,
  ],
  [true, true],
);
try {
  check(
    extended.update(2, (task) => ({ ...task, slug: 'a' })),
    'a conflict',
  );
} catch (error) {
  check(error instanceof ConflictError && error.index, 'bySlug');
}
// @ts-expect-error there is no such index
check(extended.indexes.byTitle, undefined);
// @ts-expect-error a key starts with an owner
board.count({ prefix: [2] });
// @ts-expect-error a slug is a string
bySlug.rank(1);
// @ts-expect-error the order is for another type of key
Tasks.sorted('wrong', (task) => task.owner, { comp: Comp.numberComp() });

const deep = (): unknown => Array.from({ length: 1024 }).reduce((inner) => new Set([inner]), 0);
check(HashMap.of([deep(), 'found']).get(deep()), 'found');

// Whatever the engine's own iterators have, ours have too.
const helpersOf = (iterator: object): boolean[] => ['map', 'take'].map((name) => name in iterator);
for (const iterator of [feeds.values(), marks[Symbol.iterator]()]) {
  check(helpersOf(iterator), helpersOf(new Map().keys()));
}

check(SequencedMap.of(['a', 1], ['b', 2]).insertAt(1, 'x', 0).keyList(), ['a', 'x', 'b']);
check(SequencedSet.of(3, 1).union([2]).move(3, -1).page({ limit: 2 }), [1, 2]);

const longest = Summary.max((word: string) => word.length);
check(longest.top(new TreeSet(['elder', 'elm', 'spruce']), 1, { prefix: 'el' }), ['elder']);
check(longest.of(SortedSet.of('ash', 'pine')), 4);

// Its idle timer must not keep the process alive.
const resources = new ResourceMap({ open: (name: string) => name.length, idleMs: 2 ** 30 });
void resources.acquire('tide').then((lease) => {
  lease.release();
  check([lease.value, resources.has('tide')], [4, true]);
  (globalThis as unknown as { console: { log(text: string): void } }).console.log('relmap works');
});
