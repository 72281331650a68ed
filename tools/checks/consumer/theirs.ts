// What `copies.ts` gets from another version of the packages.
import { HashMap, HashSet } from '@relmap/hash-map';
import { BiMap } from '@relmap/immutable-bimap';
import { ImmutableIndexedMap } from '@relmap/immutable-indexed-map';
import { SequencedMap } from '@relmap/sequenced-map';
import { Comp, SortedMap } from '@relmap/sorted-map';
import { HashTableHashColumn } from '@relmap/table';

export const hashed = HashMap.of([1, 2]);
export const sorted = SortedMap.of([1, 2]);
export const bimap = BiMap.of([1, 2]);
export const table = HashTableHashColumn.of([1, 2, 3]);
export const comp = Comp.defaultComp<string>();
export const set = HashSet.of(1, 2);
export const records = ImmutableIndexedMap.createContext({ id: (n: number) => n }).from([1, 2]);
export const sequenced = SequencedMap.of([1, 2], [3, 4]);
