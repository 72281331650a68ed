import { Hasher } from '@relmap/hasher';
import { Stream } from '@relmap/stream';
import { expectType } from '@relmap/test-kit/types';
import { HashMap, HashSet, type ImmutableSet, type SetChange } from '../src/index.js';

let words = HashSet.of('a');
words = words.remove('a').add('b');
expectType(words).toBe<HashSet<string>>();
expectType(HashSet.from([1], new Set([2]))).toBe<HashSet<number>>();
expectType(words.union(['c']).filter(Boolean).toBuilder().build()).toBe<HashSet<string>>();
expectType(words.diff(words).toArray()).toBe<SetChange<string>[]>();
expectType(words.toJSON().dataType).toBe<'HashSet'>();
expectType(Stream.of(1).reduce(HashSet.reducer())).toBe<HashSet<number>>();
expectType(HashSet.fromJSON(null)).toBe<HashSet<unknown>>();
export const anySet: ImmutableSet<string> = words;

declare const letters: HashSet<'a' | 'b'>;
letters.has(String(words));
// @ts-expect-error a number is never in it
letters.has(1);
// @ts-expect-error it would hold another letter
letters.union(['c']);
// @ts-expect-error a map is no set
HashSet.of(['a', 1] as const).equals(HashMap.of(['a', 1]));

const Strings = HashSet.createContext({ hasher: Hasher.stringHasher() });
expectType(Strings.of('a')).toBe<HashSet<string>>();
expectType(Strings.of()).toBe<HashSet<string>>();
// @ts-expect-error the context takes strings
Strings.of(1);

expectType(HashSet.empty<string>().delete('a')).toBe<HashSet<string>>();

declare function itemOf<T>(set: HashSet<T>): T;
declare function anyItemOf<T>(set: ImmutableSet<T>): T;
expectType([itemOf(HashSet.of(1)), anyItemOf(HashSet.of(1).add(2))]).toBe<number[]>();
