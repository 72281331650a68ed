import { ImmutableIndexedMap } from '@relmap/immutable-indexed-map';
import { IndexedMap } from '@relmap/indexed-map';
import { SortedMap, SortedSet } from '@relmap/sorted-map';
import { expectType } from '@relmap/test-kit/types';
import { inOrder, startsWith, TreeList, TreeMap, TreeSet } from '@relmap/tree-map';
import type { OrderedQueries } from '@relmap/tree-map';
import {
  Summary,
  type RangeQuery,
  type RankingSummary,
  type SummaryMatch,
  type SummarySource,
} from '../src/index.js';

interface City {
  id: number;
  name: string;
  country: string;
  population: number;
}

const asks = new TreeMap<number, number>();
const bids = SortedMap.of([1, 2]);
const volume = Summary.sum(([, amount]: [number, number]) => amount);

expectType(volume).toBe<Summary<[number, number], number>>();
expectType(volume.of(asks, { lte: 101 })).toBe<number>();
expectType(volume.of(bids, { gt: 1, reversed: true })).toBe<number>();
expectType(volume.find(asks, (total) => total >= 500)).toBe<
  SummaryMatch<[number, number], number> | undefined
>();
expectType(volume.filter(bids, (total) => total > 0)).toBe<(readonly [number, number])[]>();
Summary.sum(([, amount]: readonly [unknown, number]) => amount).of(asks);

declare const either: TreeMap<number, number> | SortedMap<number, number>;
expectType(volume.of(either, { lt: 1 })).toBe<number>();

// A result has the collection's entries, though `by` asks for less.
const population = Summary.max((city: { population: number }) => city.population);
const cities = new IndexedMap(null, { id: (city: City) => city.id });
const byName = cities.sorted((city) => city.name, { keys: inOrder() });
const byPlace = cities.sorted((city) => [city.country, city.name] as const, { keys: inOrder() });
const { indexes } = ImmutableIndexedMap.createContext({ id: (city: City) => city.id })
  .sorted('byName', (city) => city.name)
  .group('byCountry', (city) => city.country)
  .empty();

expectType(population).toBe<RankingSummary<{ population: number }, number>>();
expectType(population.of(byName)).toBe<number | undefined>();
expectType(population.top(byName, 10, { prefix: 'Spr' })).toBe<City[]>();
expectType(population.top(byPlace, 10, { prefix: ['US', startsWith('S')] })).toBe<City[]>();
expectType(population.top(indexes.byName, 1, { gte: 'a' })).toBe<City[]>();
expectType(population.find(byName, (most) => most > 1)?.before).toBe<number | undefined>();
population.of(new TreeList(null, { key: (city: City) => city.name }), { prefix: 'a' });
Summary.sum(([, group]: [string, { size: number }]) => group.size).of(indexes.byCountry);
Summary.sum(([, group]: [string, ReadonlySet<City>]) => group.size).of(
  cities.group((city) => city.country, { keys: inOrder() }),
);

expectType(Summary.min((at: Date | null) => at).of(new TreeSet<Date>())).toBe<Date | undefined>();
expectType(Summary.sum(() => 1).of(SortedSet.of('a'), { prefix: 'a' })).toBe<number>();

const text = Summary.create({ from: (n: number) => `${n}`, combine: (a, b) => a + b, empty: null });
expectType(text.of(SortedSet.of(1))).toBe<string | null>();
const product = Summary.create({ from: (n: number) => n, combine: (a, b) => a * b, empty: 1 });
expectType(product.of(new TreeSet([1]))).toBe<number>();

export function totalOf<K, T>(
  summary: Summary<T, number>,
  sources: [OrderedQueries<K, T>, SummarySource<K, T>, TreeList<T, K & string>],
  range: RangeQuery<K>,
): [number, T[], number] {
  const [queries, source, list] = sources;
  return [summary.of(queries, range), summary.filter(source, Boolean, range), summary.of(list)];
}

// @ts-expect-error the values are of another type
volume.of(new TreeMap<number, string>());
// @ts-expect-error the values are of another type
volume.filter(SortedMap.of([1, 'a']), Boolean);
// @ts-expect-error a set's entries are its items
volume.of(new TreeSet([1]));
// @ts-expect-error an item may be undefined
product.of(new TreeSet([1, undefined]));
// @ts-expect-error a native Map has no ranges
volume.of(new Map<number, number>());
// @ts-expect-error the keys are numbers
volume.of(asks, { lte: '101' });
// @ts-expect-error a range has no such end
volume.of(asks, { lte: 101, from: 1 });
// @ts-expect-error only numbers are added
Summary.sum((city: City) => city.name);
// @ts-expect-error an array is not compared
Summary.max((city: City) => [city.name]);
// @ts-expect-error only max and min have top
export const top: unknown = volume.top;

const lengths = Summary.create({
  from: (word: string) => [word.length],
  combine: (a, b) => a.concat(b),
  empty: [],
});
expectType(lengths).toBe<Summary<string, number[]>>();
const letters = Summary.create<string, Set<string>>({
  from: (word) => new Set(word),
  combine: (a, b) => new Set([...a, ...b]),
  empty: new Set(),
});
expectType(letters).toBe<Summary<string, Set<string>>>();
