import { Hasher } from '@relmap/hasher';
import { Stream } from '@relmap/stream';
import { expectType } from '@relmap/test-kit/types';
import {
  asReadonlyMap,
  HashMap,
  intersection,
  patch,
  union,
  type ImmutableMap,
} from '../src/index.js';

type Plain = HashMap<number, string>;
type Full = HashMap.NonEmpty<number, string>;
const full = HashMap.of([1, 'a']);
const plain = HashMap.empty<number, string>();
declare const entries: [number, string][];

expectType(full).toBe<Full>();
expectType(plain.set(1, 'a')).toBe<Full>();
expectType(full.removeKey(1)).toBe<Plain>();
expectType(full.updateAt(1, 'b')).toBe<Full>();
expectType(full.addEntries(entries)).toBe<Full>();
expectType(plain.addEntries(entries)).toBe<Plain>();
expectType(plain.addEntries(full)).toBe<Full>();
expectType(HashMap.from(entries)).toBe<Plain>();
expectType(HashMap.from(plain)).toBe<Plain>();
expectType(HashMap.from(full)).toBe<Full>();
expectType(HashMap.from([[1, 'a']])).toBe<Full>();
expectType(full.mapValues(Number)).toBe<HashMap.NonEmpty<number, number>>();
expectType(plain.mapValues(Number)).toBe<HashMap<number, number>>();
expectType(full.streamKeys().first()).toBe<number>();
expectType(plain.streamKeys().first()).toBe<number | undefined>();
expectType(plain.get(1)).toBe<string | undefined>();
expectType(plain.get(1, () => null)).toBe<string | null>();
expectType(plain.toBuilder().removeKey(1)).toBe<string | undefined>();
expectType(plain.toBuilder().removeKey(1, null)).toBe<string | null>();
expectType(plain.modifyAt(1, { ifExists: (old, remove) => old || remove })).toBe<Plain>();
expectType(Stream.from(entries).reduce(HashMap.reducer())).toBe<Plain>();
expectType(HashMap.fromJSON(null)).toBe<HashMap<unknown, unknown>>();

if (plain.nonEmpty()) expectType(plain).toBe<Full>();
else expectType(plain).toBe<Plain>();

for (const change of plain.diff(full)) {
  if (change.type === 'added') expectType(change.after).toBe<string>();
}

const words = HashMap.createContext({ hasher: Hasher.stringHasher() });
expectType(words.of(['a', 1])).toBe<HashMap.NonEmpty<string, number>>();
expectType(words.from([['a', 1]])).toBe<HashMap.NonEmpty<string, number>>();
expectType(HashMap.of([[0, 0], 'rook'])).toBe<HashMap.NonEmpty<number[], string>>();
export const copy = <K, V>(map: HashMap<K, V>): HashMap<K, V> => map.context.from(map.toArray());

export const anyMap: ImmutableMap.NonEmpty<number, string> = full;
HashMap.empty<'a' | 'b', number>().hasKey('any string' as string);

// @ts-expect-error the keys are numbers
plain.get('one');
// @ts-expect-error it may be empty
export const notFull: Full = plain;
// @ts-expect-error the context hashes only strings
HashMap.createContext({ hasher: Hasher.stringHasher() }).of([1, 1]);

expectType(HashMap.from([1].map((n) => [n, String(n)]))).toBe<Plain>();
expectType(plain.addEntries([1].map((n) => [n, String(n)]))).toBe<Plain>();
expectType(union(full, plain, (a, b) => a + b)).toBe<Plain>();
expectType(intersection(full, plain.mapValues(Number), (a, b) => a.repeat(b))).toBe<Plain>();
expectType(patch(full, plain.diff(full))).toBe<Plain>();
expectType(asReadonlyMap(full)).toBe<ReadonlyMap<number, string>>();
expectType([...full.toBuilder()]).toBe<(readonly [number, string])[]>();

const counts = HashMap.empty<string, number>();
expectType(['a'].reduce((all, word) => all.update(word, (n = 0) => n + 1), counts)).toBe<
  HashMap<string, number>
>();
expectType(HashMap.of(['a', 1]).update('b', () => 2)).toBe<HashMap.NonEmpty<string, number>>();
expectType(HashMap.of(['a', 1]).delete('a')).toBe<HashMap<string, number>>();
// @ts-expect-error the key may be absent
counts.update('a', (n: number) => n + 1);

// A generic function infers the keys and values of any HashMap.
declare function pairOf<K, V>(map: HashMap<K, V>): [K, V];
declare function firstOf<K, V>(map: HashMap.NonEmpty<K, V>): [K, V];
declare function anyPairOf<K, V>(map: ImmutableMap<K, V>): [K, V];
expectType(pairOf(full)).toBe<[number, string]>();
expectType(pairOf(plain.set(1, 'a'))).toBe<[number, string]>();
expectType(pairOf(HashMap.from([[1, 'a']]))).toBe<[number, string]>();
expectType(firstOf(full)).toBe<[number, string]>();
expectType(anyPairOf(full)).toBe<[number, string]>();
