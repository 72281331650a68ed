import { expectType } from '@relmap/test-kit/types';
import { Reducer, Stream } from '../src/index.js';

declare const maybe: Stream<number | string>;
const isString = (item: unknown): item is string => typeof item === 'string';
const some = Stream.of(1, 2);

expectType(some.map(String).concat(undefined)).toBe<Stream.NonEmpty<string>>();
expectType(some.first()).toBe<number>();
expectType(some.take(1).first()).toBe<number | undefined>();
expectType(some.take(1).last(() => null)).toBe<number | null>();
expectType(Stream.from([1])).toBe<Stream.NonEmpty<number>>();
expectType(Stream.from(some)).toBe<Stream.NonEmpty<number>>();
expectType(Stream.from(maybe)).toBe<Stream<number | string>>();
expectType(Stream.from([] as number[])).toBe<Stream<number>>();
expectType(maybe.filter(isString)).toBe<Stream<string>>();
expectType(maybe.filter(isString, { negate: true })).toBe<Stream<number | string>>();
expectType(maybe.find(isString)).toBe<string | undefined>();
expectType(
  some.reduce(
    Reducer.create(
      0,
      (sum, n: number) => sum + n,
      (sum) => [sum],
    ),
  ),
).toBe<number[]>();
expectType(Reducer.create(0, (sum, n: number) => sum + n, String)).toBe<Reducer<number, string>>();
expectType(some.fold(0, (sum: number, n: number) => sum + n)).toBe<number>();
