// What works in this release, though the obvious fix for a fault nearby would break it.
import { HashMap, HashSet } from '@relmap/hash-map';
import { Hasher } from '@relmap/hasher';
import { IndexedMap } from '@relmap/indexed-map';
import { ResourceMap } from '@relmap/resource-map';
import { SortedMap, SortedSet } from '@relmap/sorted-map';
import { inOrder, TreeList, TreeMap, TreeSet } from '@relmap/tree-map';
import { byValue, ValueMap, ValueSet } from '@relmap/value-map';

// A set whose comparator never answers 0 serves as a queue: it holds every object, ties too.
const jobs = Array.from({ length: 300 }, (_, id) => ({ id, rank: (id * 7) % 5 }));
type Job = (typeof jobs)[number];
const neverEqual = (a: Job, b: Job): number => (a.rank > b.rank ? 1 : -1);
const Queues = SortedSet.createContext({ comp: neverEqual });
for (const queue of [
  new TreeSet(jobs, { comp: neverEqual }),
  Queues.from(jobs),
  jobs.reduce((set, job) => set.add(job), Queues.empty<Job>()),
]) {
  const seen: Job[] = [];
  for (const job of queue) seen.push(job);
  check([queue.size, seen.length, new Set(seen).size], [300, 300, 300]);
  check(
    seen.map((job) => job.rank),
    jobs.map((job) => job.rank).sort(),
  );
}

// A class with a static `comp`, `key` or `hasher` serves as options.
class Word {
  static comp = (a: string, b: string): number => b.localeCompare(a);
  static key = (word: string): string => word.toLowerCase();
  readonly text = '';
}
class Hashed {
  static hasher = Hasher.stringCaseInsensitiveHasher();
  readonly text = '';
}
check(
  [
    SortedSet.createContext<string>(Word).of('a', 'b').toArray(),
    SortedMap.createContext<string>(Word).of(['a', 1], ['b', 2]).minKey(),
    new ValueSet(['a', 'A'], Word).size,
    new ValueMap<string, number>([['a', 1]], Word).get('A'),
    byValue<string>(Word).createSet().add('a').has('A'),
    new ValueSet(['a', 'A'], Hashed).size,
    HashSet.createContext<string>(Hashed).of('a', 'A').size,
    HashMap.createContext<string>(Hashed).of(['a', 1]).get('A'),
  ],
  [['b', 'a'], 'b', 1, 1, true, 1, 1, 1],
);

// `mapValues` passes the key after the value, and that key may be a class.
class Tag {
  readonly text = '';
}
const storedSets = HashMap.of([Tag, new ValueSet([[1], [2]]).toJSON()]);
check(storedSets.mapValues(ValueSet.fromJSON).get(Tag)?.has([2]), true);

// A comparator in `inOrder` needs no annotation, even where its arguments are Dates.
const events = new IndexedMap(
  [1, 3, 2].map((id) => ({ id, at: new Date(id) })),
  { id: (event) => event.id },
);
const latestFirst = events.sorted((event) => event.at, {
  keys: inOrder({ comp: (a, b) => b - a }),
});
check(
  Array.from(latestFirst, (event) => event.id),
  [3, 2, 1],
);

// `page` ignores a property that it does not know, and an end follows the collection's own order.
const comp = (a: number, b: number): number => b - a;
const numbers = [1, 2, 3, 4];
const pairs = numbers.map((number) => [number, 0] as const);
const request = { limit: 2, after: 3, search: 'mine' };
for (const items of [
  new TreeSet(numbers, { comp }),
  new TreeList(numbers, { comp }),
  SortedSet.createContext({ comp }).from(numbers),
]) {
  check(items.page(request), [4, 3]);
  check(items.page({ gt: 3, limit: 9 }), [2, 1]);
}
const descending = SortedMap.createContext({ comp }).from(pairs);
for (const map of [new TreeMap(pairs, { comp }), descending, descending.toBuilder()]) {
  check(map.page(request).join(' '), '4,0 3,0');
  check(map.page({ gt: 3, limit: 9 }).join(' '), '2,0 1,0');
}

// The methods of a persistent set read a Map as its pairs.
const united = HashSet.from<[string, number]>([['a', 1]]).union(new Map([['b', 2]]));
check([united.size, united.has(['b', 2])], [2, true]);

// A negative constant `idleMs` is a mistake, which the constructor reports.
let failure: unknown;
try {
  new ResourceMap({ open: String, idleMs: -1 });
} catch (error) {
  failure = error;
}
check(failure instanceof RangeError, true);

done();
