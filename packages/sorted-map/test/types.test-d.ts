import { expectType } from '@relmap/test-kit/types';
import { Comp, SortedMap, type ImmutableMap } from '../src/index.js';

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
