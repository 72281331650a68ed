import { HashMap } from '@relmap/hash-map';
import { Comp, SortedMap } from '@relmap/sorted-map';
import { expectType } from '@relmap/test-kit/types';
import { BiMap, type ImmutableMap } from '../src/index.js';

type Plain = BiMap<number, string>;
type Full = BiMap.NonEmpty<number, string>;
const full = BiMap.of([1, 'a']);
const plain = full.asNormal();

expectType(full).toBe<Full>();
expectType(plain.set(1, 'a')).toBe<Full>();
expectType(full.updateKeyAtValue((key) => key + 1, 'a')).toBe<Full>();
expectType(plain.updateValueAtKey(1, 'b')).toBe<Plain>();
expectType(full.removeValue('a')).toBe<Plain>();
expectType(full.inverse()).toBe<BiMap.NonEmpty<string, number>>();
expectType(full.valueKeyMap).toBe<ImmutableMap.NonEmpty<string, number>>();
expectType(full.toArray()[0]).toBe<readonly [number, string]>();
expectType(plain.getKey('a', null)).toBe<number | null>();
expectType(plain.toBuilder()).toBe<BiMap.Builder<number, string>>();
if (plain.nonEmpty()) expectType(plain).toBe<Full>();

const context = BiMap.createContext({
  keyValueContext: SortedMap.createContext({ comp: Comp.numberComp() }),
  valueKeyContext: HashMap.defaultContext<string>(),
});
expectType(context).toBe<BiMap.Context<number, string>>();

// @ts-expect-error the keys are numbers
context.of(['a', 'b']);

expectType(BiMap.from([1].map((n) => [n, String(n)]))).toBe<Plain>();

// A generic function infers the keys and values of any BiMap.
declare function pairOf<K, V>(map: BiMap<K, V>): [K, V];
declare function firstOf<K, V>(map: BiMap.NonEmpty<K, V>): [K, V];
expectType(pairOf(full)).toBe<[number, string]>();
expectType(pairOf(plain.set(1, 'a'))).toBe<[number, string]>();
expectType(pairOf(BiMap.from([[1, 'a']]))).toBe<[number, string]>();
expectType(firstOf(full)).toBe<[number, string]>();
