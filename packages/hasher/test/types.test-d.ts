import { expectType } from '@relmap/test-kit/types';
import { Eq, Hasher } from '../src/index.js';

type Row = { id: number };
export const own: Hasher<Row> = { isValid: () => true, hash: ({ id }) => id };
export const words: Hasher<readonly string[]> = Hasher.arrayHasher({
  itemHasher: Hasher.stringHasher(),
});
export const dates: Hasher<Date> = Hasher.createValueOfHasher(Date);
expectType(Hasher.tupleSymmetric(own).eq).toBe<Eq<readonly [Row, Row]>>();
expectType(Eq.defaultEq()).toBe<Eq<unknown>>();

declare const value: unknown;
if (Hasher.numberHasher().isValid(value)) expectType(value).toBe<number>();

// @ts-expect-error a string hasher takes strings
Hasher.stringHasher().hash(1);
