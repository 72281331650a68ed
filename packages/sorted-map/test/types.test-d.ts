import { expectType } from '@relmap/test-kit/types';
import type { KeyBound, KeyRange } from '@relmap/order';
import { Comp, endOf, SortedMap, startsWith, type ImmutableMap } from '../src/index.js';

const full = SortedMap.of([1, 'a']);
const plain = full.asNormal();

expectType(full.minKey()).toBe<number>();
expectType(full.max()).toBe<readonly [number, string]>();
expectType(plain.minKey()).toBe<number | undefined>();
expectType(plain.maxValue(() => null)).toBe<string | null>();
expectType(full.toBuilder().minKey()).toBe<number | undefined>();
expectType(full.floor(0)).toBe<readonly [number, string] | undefined>();
expectType(full.take(1)).toBe<SortedMap<number, string>>();
expectType(full.streamKeys({ reversed: true }).first()).toBe<number>();
expectType(plain.set(2, 'b')).toBe<SortedMap.NonEmpty<number, string>>();
if (plain.nonEmpty()) expectType(plain.minValue()).toBe<string>();

export const anyMap: ImmutableMap<number, string> = plain;
expectType(SortedMap.createContext({ comp: (a: number, b) => a - b })).toBe<
  SortedMap.Context<number>
>();

// @ts-expect-error the context orders only Dates
SortedMap.createContext({ comp: Comp.dateComp() }).of([1, 1]);
// @ts-expect-error the bounds are keys
plain.slice({ start: 'a' });

expectType(SortedMap.from([1].map((n) => [n, String(n)]))).toBe<SortedMap<number, string>>();
expectType(SortedMap.createContext({ comp: (a: bigint, b) => a - b })).toBe<
  SortedMap.Context<bigint>
>();

const book = SortedMap.empty<[price: number, id: string], 1>();
expectType(book.slice({ gte: [100], lt: [105, 'a'] }).rank([100])).toBe<number>();
book.toBuilder().rank([100]);
export const startOf: typeof book.slice = ({ start }) => book.slice({ start });
export const inRange = (range: KeyRange<[number, string]>): unknown => book.streamRange(range);
// @ts-expect-error a price comes first
book.slice({ prefix: ['a'] });

// The types of the ends leave a map assignable to a wider one.
export const wider: SortedMap<number | string, string> = plain;
export const widerBook: SortedMap<unknown, 1> = book;
export const inGeneral = <K>(map: SortedMap<K, 1>, key: K): SortedMap<unknown, 1> =>
  map.slice({ gt: key }).take(map.rank(key) + Number(map.floor(key)));

const bookings = SortedMap.empty<[room: string, day: number], boolean>();
expectType(bookings.page({ prefix: [startsWith('a')], limit: 1 })).toBe<
  (readonly [[room: string, day: number], boolean])[]
>();
expectType([...bookings.toBuilder().values({ lte: endOf(['a']) })]).toBe<boolean[]>();
bookings.slice({ start: ['a', 1], end: endOf(['b']) }).floor(endOf(['a']));
[1].map(bookings.keys.bind(bookings));

// @ts-expect-error a key starts with a room
bookings.count({ lte: endOf([1]) });

declare function keyOf<K>(map: { floor(key: K): unknown }): K;
expectType(keyOf(full)).toBe<number>();

const counts = SortedMap.empty<string, number>();
expectType(['a'].reduce((all, word) => all.update(word, (n = 0) => n + 1), counts)).toBe<
  SortedMap<string, number>
>();
expectType(SortedMap.of(['a', 1]).update('b', () => 2)).toBe<SortedMap.NonEmpty<string, number>>();
expectType(SortedMap.of(['a', 1]).delete('a')).toBe<SortedMap<string, number>>();
// @ts-expect-error the key may be absent
counts.update('a', (n: number) => n + 1);

// A generic function infers the keys and values of any SortedMap.
declare function pairOf<K, V>(map: SortedMap<K, V>): [K, V];
declare function firstOf<K, V>(map: SortedMap.NonEmpty<K, V>): [K, V];
declare function anyPairOf<K, V>(map: ImmutableMap<K, V>): [K, V];
expectType(pairOf(full)).toBe<[number, string]>();
expectType(pairOf(plain.set(1, 'a'))).toBe<[number, string]>();
expectType(pairOf(SortedMap.from([[1, 'a']]))).toBe<[number, string]>();
expectType(firstOf(full)).toBe<[number, string]>();
expectType(anyPairOf(full)).toBe<[number, string]>();

// The neighbours can be called on a union of two maps, or of two builders.
const mixed = [SortedMap.of([1, 10]), SortedMap.of([1, 'a'])];
type Either = readonly [number, number] | readonly [number, string] | undefined;
for (const map of [...mixed, ...mixed.map((each) => each.toBuilder())]) {
  for (const entry of [map.lower(1), map.floor(1), map.ceiling(1), map.higher(1)])
    expectType(entry).toBe<Either>();
}

export function around<K, V>(map: SortedMap<K, V>, key: K, bound: KeyBound<K>): unknown[] {
  return [map.floor(key), map.floor(bound), map.toBuilder().higher(bound)];
}
