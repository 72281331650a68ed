import { expectType } from '@relmap/test-kit/types';
import {
  Comp,
  endOf,
  inOrder,
  startOf,
  startsWith,
  TreeList,
  TreeMap,
  TreeSet,
  type KeyRange,
  type KeyStore,
  type NativeIterator,
  type ReadonlyTreeList,
  type ReadonlyTreeMap,
  type ReadonlyTreeSet,
} from '../src/index.js';

type Key = [price: number, id: string];
const book = new TreeMap<Key, boolean>();

export const map: Map<Key, boolean> = book;
export const set: Set<number> = new TreeSet([1]);
export const view: ReadonlyTreeMap<unknown, unknown> = book;
export const setView: ReadonlyTreeSet<number> = new TreeSet([1]);
export const store: KeyStore<string> = inOrder();

expectType(new TreeMap([['a', 1]])).toBe<TreeMap<string, number>>();
expectType(new TreeSet([1], { comp: (a, b) => b - a })).toBe<TreeSet<number>>();
expectType(TreeMap.groupBy(['oak'], (word) => word.length)).toBe<TreeMap<number, string[]>>();
expectType([{}].map(TreeMap.fromJSON)).toBe<TreeMap<unknown, unknown>[]>();
expectType([{}].map(TreeSet.fromJSON)).toBe<TreeSet<unknown>[]>();
expectType(new TreeSet([1]).union(new Set(['a']))).toBe<TreeSet<number | string>>();
expectType(inOrder({ comp: Comp.dateComp() }).createMap<1>()).toBe<TreeMap<Date, 1>>();

expectType(book.popMin()).toBe<[Key, boolean] | undefined>();
expectType(book.floor([100], () => null)).toBe<[Key, boolean] | null>();
expectType(new TreeSet([1]).max(0)).toBe<number>();
expectType(book.values({ prefix: [101], reversed: true })).toBe<NativeIterator<boolean>>();
expectType(book.toJSON().dataType).toBe<'TreeMap'>();
book.count({ gte: [100] as const, lt: [105, 'a'] });
book.rank([100]);
new TreeSet<'oak' | 'ash'>().count({ prefix: 'o' });
new TreeSet<string[]>().count({ prefix: ['usr'] });
new TreeSet().count({ prefix: 'o' });
new TreeMap(book, { comp: book.comp });
export const inGeneral = <K>(any: TreeSet<K>, key: K): number =>
  any.count({ gt: key }) + any.rank(key);

// @ts-expect-error a price comes first
book.count({ gte: ['a'] });
// @ts-expect-error a whole key is needed to find one
book.get([100]);
// @ts-expect-error numbers have no prefix
new TreeSet([1]).count({ prefix: 1 });
// @ts-expect-error those are the ends of a SortedMap
book.keys({ start: [1, 'a'] });
// @ts-expect-error it needs a range
book.deleteRange();
// @ts-expect-error the order is of Dates
new TreeSet([1], { comp: Comp.dateComp() });
// @ts-expect-error it only reads
export const pop: unknown = view.popMin;

book.count({ gt: startOf([100]), lte: endOf([105, startsWith('a')]) });
book.page({ prefix: [100, startsWith('a')], offset: 1, limit: 2 });
book.floor(endOf([100]));
new TreeSet<string>().rank(endOf('a'));
new TreeSet<string[]>().count({ prefix: ['usr', startsWith('l')] });
new TreeSet<[string | null, number]>().count({ prefix: [startsWith('l')] });
export const older = (range: KeyRange<Key>): number => book.count(range);
expectType(book.first()).toBe<[Key, boolean] | undefined>();
expectType(new TreeSet([1]).page({ limit: 1 })).toBe<number[]>();

const mixed = Comp.tupleComp(Comp.missingLast(Comp.dateComp()), (a: string, b: string) =>
  a.localeCompare(b),
);
expectType(mixed).toBe<Comp<[Date | null | undefined, string]>>();
expectType(new TreeSet(null, { comp: Comp.invert(mixed) })).toBe<
  TreeSet<[Date | null | undefined, string]>
>();

// @ts-expect-error a key starts with a price
book.count({ lte: endOf(['a']) });
// @ts-expect-error a price is no text
book.count({ prefix: [startsWith('1')] });
// @ts-expect-error only the last item of a prefix may be a startsWith
new TreeSet<[string, string]>().count({ prefix: [startsWith('a'), 'b'] });
// @ts-expect-error an end is no prefix
book.count({ gte: [100, startsWith('a')] });
// @ts-expect-error a bound is no key
book.set(endOf([100]), true);
// @ts-expect-error a page needs a limit
book.page({ offset: 1 });

interface Job {
  priority: number;
  name: string;
}
declare const jobs: Job[];

expectType(new TreeList([1])).toBe<TreeList<number>>();
expectType(new TreeList([1], { comp: (a, b) => b - a })).toBe<TreeList<number>>();
expectType(new TreeList(null, { comp: Comp.dateComp() })).toBe<TreeList<Date>>();
expectType(new TreeList(jobs, { key: (job) => [job.priority, job.name] })).toBe<
  TreeList<Job, [number, string]>
>();
const queue = new TreeList(jobs, { key: (job) => job.priority, comp: (a, b) => b - a });
expectType(queue).toBe<TreeList<Job, number>>();
expectType(queue.floor(1)).toBe<Job | undefined>();
expectType([{}].map(TreeList.fromJSON)).toBe<TreeList<unknown>[]>();
expectType(TreeList.fromJSON({}, { key: (job: Job) => job.name })).toBe<TreeList<Job, string>>();
export const listView: ReadonlyTreeList<Job, number> = queue;
export const anyList = <T>(items: T[]): TreeList<T> => new TreeList<T>(items);
export class Multiset<T> extends TreeList<T> {}
export const multiset: Multiset<number> = new Multiset([1]);

// @ts-expect-error a job is not a number, so it needs a key
new TreeList<Job, number>(jobs);
// @ts-expect-error a comp does not make one
new TreeList<Job, number>(jobs, { comp: () => 0 });
// @ts-expect-error ranges take keys
queue.count({ gte: jobs[0] });
