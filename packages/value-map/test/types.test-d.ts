import { expectType } from '@relmap/test-kit/types';
import { byValue, ValueMap, ValueSet, type KeyStore } from '../src/index.js';

export const map: Map<number[], string> = new ValueMap([[[1], 'a']]);
export const set: Set<number[]> = new ValueSet([[1]]);
expectType(ValueMap.groupBy(['oak'], (word) => [word.length])).toBe<ValueMap<number[], string[]>>();
expectType(new ValueSet([1]).union(new Set(['a']))).toBe<ValueSet<number | string>>();
expectType(new ValueSet(['a'], { key: (tag) => tag.toLowerCase() })).toBe<ValueSet<string>>();
expectType(byValue({ key: (url: string) => url })).toBe<KeyStore<string>>();
expectType(ValueMap.fromJSON(null)).toBe<ValueMap<unknown, unknown>>();

// @ts-expect-error the keys are numbers
new ValueMap<number, string>(null, { key: (tag: string) => tag });

expectType([{}].map(ValueMap.fromJSON)).toBe<ValueMap<unknown, unknown>[]>();

expectType([{}].map(ValueSet.fromJSON)).toBe<ValueSet<unknown>[]>();
