// Uses what came with this release as an application would.
import { HashSet } from '@relmap/hash-map';
import { ConflictError, ImmutableIndexedMap, patch } from '@relmap/immutable-indexed-map';
import { IndexedMap } from '@relmap/indexed-map';
import { SortedMap, SortedSet } from '@relmap/sorted-map';
import { Comp, endOf, inOrder, startOf, startsWith, TreeList, TreeMap } from '@relmap/tree-map';
import { ValueMap } from '@relmap/value-map';

interface Task {
  id: number;
  slug: string;
  owner: string;
  due: number;
  tags: string[];
}
const tasks: Task[] = [
  { id: 1, slug: 'dig', owner: 'ada', due: 5, tags: ['yard'] },
  { id: 2, slug: 'sow', owner: 'bo', due: 3, tags: ['yard', 'seed'] },
  { id: 3, slug: 'mow', owner: 'ada', due: 5, tags: [] },
];
const idsOf = (list: Iterable<Task | undefined>): string =>
  Array.from(list, (task) => task?.id).join();

const Tasks = ImmutableIndexedMap.createContext({ id: (task: Task) => task.id })
  .unique('bySlug', (task) => task.slug)
  .group('byOwner', (task) => task.owner)
  .groupEach('byTag', (task) => task.tags)
  .sorted('byDue', (task) => task.due);
const first = Tasks.from(tasks);
const next = first.update(2, (task) => ({ ...task, due: 9 })).delete(3);
check([idsOf(next.indexes.byDue), patch(first, first.diff(next)).equals(next)], ['1,2', true]);
check([first.indexes.byOwner.get('ada')?.size, first.indexes.byTag.minKey()], [2, 'seed']);
let conflict: unknown;
try {
  first.put({ ...tasks[0], id: 4 });
} catch (error) {
  conflict = error instanceof ConflictError && [error.index, error.key];
}
check(conflict, ['bySlug', 'dig']);

const table = new IndexedMap(tasks, { id: (task) => task.id });
const liveByDue = table.sorted((task) => task.due, { keys: inOrder() });
for (const byDue of [first.indexes.byDue, liveByDue])
  check(idsOf(byDue.page({ after: tasks[0], limit: 5 })), '3');
for (const byDue of [
  first.indexes.byDue,
  liveByDue,
  new TreeList(tasks, { key: (task) => task.due }),
]) {
  check(idsOf([byDue.min(), byDue.max(), byDue.getAtIndex(-2)]), '2,3,1');
  check(idsOf([byDue.lower(5), byDue.floor(5), byDue.ceiling(5), byDue.higher(3)]), '2,3,1,1');
  check(idsOf([byDue.first({ gt: 3 }), byDue.last({ reversed: true })]), '1,2');
  check([byDue.rank(6), byDue.count({ gte: 5 }), byDue.findIndex(tasks[2])], [3, 2, 2]);
}

type Place = [country: string, name: string];
const comp = Comp.tupleComp(Comp.invert(Comp.defaultComp<string>()), Comp.defaultComp<string>());
const places: [Place, number][] = [
  [['IS', 'Vík'], 1],
  [['SE', 'Lund'], 2],
  [['SE', 'Umeå'], 3],
];
const sorted = SortedMap.createContext({ comp }).from(places);
for (const map of [new TreeMap(places, { comp }), sorted, sorted.toBuilder()]) {
  check([map.rank(endOf(['SE'])), map.first({ gte: startOf(['IS']) })?.[1]], [2, 1]);
  check(Array.from(map.values({ prefix: ['SE', startsWith('U')] })), [3]);
}

const increment = (count = 0): number => count + 1;
for (const counts of [new ValueMap<string, number>(), new TreeMap<string, number>()])
  check(counts.update('a', increment).update('a', increment).get('a'), 2);

const floors = SortedSet.of(7, 2, 12).remove(2).add(9);
check([floors.ceiling(8), floors.slice({ gt: 7 }).toArray(), floors.max()], [9, [9, 12], 12]);
check(
  HashSet.of([0, 0], [0, 1])
    .difference([[0, 0]])
    .toArray(),
  [[0, 1]],
);

done();
