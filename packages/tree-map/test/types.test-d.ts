import { expectType } from '@relmap/test-kit/types';
import {
  Comp,
  inOrder,
  TreeMap,
  TreeSet,
  type KeyStore,
  type NativeIterator,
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
book.count({ gte: [100], lt: [105, 'a'] as const });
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
