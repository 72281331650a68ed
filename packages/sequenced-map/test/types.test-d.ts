import { HashMap } from '@relmap/hash-map';
import { expectType } from '@relmap/test-kit/types';
import {
  asReadonlyMap,
  patch,
  SequencedMap,
  SequencedSet,
  type ImmutableMap,
  type ImmutableSet,
} from '../src/index.js';

let list = SequencedMap.of(['a', 1], ['b', 2]);
expectType(list).toBe<SequencedMap<string, number>>();
expectType(list.set('c', 3)).toBe<SequencedMap<string, number>>();
expectType(SequencedMap.from([['a', 1]])).toBe<SequencedMap<string, number>>();
list = list.delete('a').move('b', 0).insertAt(0, 'x', 0);
expectType(list.keyList()).toBe<readonly string[]>();
expectType(list.first()).toBe<readonly [string, number] | undefined>();
expectType(list.getAtIndex(0, null)).toBe<readonly [string, number] | null>();
expectType(list.mapValues(String)).toBe<SequencedMap<string, string>>();
expectType(patch(list, list.diff(list))).toBe<SequencedMap<string, number>>();
expectType(asReadonlyMap(list)).toBe<ReadonlyMap<string, number>>();
expectType(['a'].reduce((map, key) => map.set(key, 1), list)).toBe<SequencedMap<string, number>>();
expectType(['a'].reduce((map, key) => map.delete(key), SequencedMap.of(['a', 1]))).toBe<
  SequencedMap<string, number>
>();

export const anyMap: ImmutableMap<string, number> = list;
export const anyContext: ImmutableMap.Context<string> = list.context;
const keysOf = <K, V>(map: ImmutableMap<K, V>): K[] => [...map.keys()];
expectType(keysOf(list)).toBe<string[]>();
const toFront = <K, V>(map: SequencedMap<K, V>, key: K): SequencedMap<K, V> => map.move(key, 0);
expectType(toFront(list, 'a')).toBe<SequencedMap<string, number>>();

declare const either: SequencedMap<string, number> | HashMap<string, number>;
either.set('a', 1).delete('a').get('a');
either.equals(HashMap.of(['a', 1]));

// @ts-expect-error immer's types would turn a ReadonlyMap into a Map
export const native: ReadonlyMap<string, number> = list;
// @ts-expect-error the keys are strings
list.move(1, 0);
// @ts-expect-error it has no ranges
list.page({ gte: 'a', limit: 1 });
// @ts-expect-error a builder has no positions
export const move: unknown = list.toBuilder().move;

let recent = SequencedSet.of('a');
recent = recent.insertAt(0, 'b').move('a', -1).union(['c']);
expectType(recent).toBe<SequencedSet<string>>();
expectType(recent.page({ limit: 1 })).toBe<string[]>();
expectType(recent.toJSON().dataType).toBe<'SequencedSet'>();
export const anySet: ImmutableSet<string> = recent;
