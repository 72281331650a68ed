// Mixes two versions of the packages. The test puts the other one, and `theirs.ts`, in `other/`.
import { HashMap, HashSet, union } from '@relmap/hash-map';
import { BiMap } from '@relmap/immutable-bimap';
import { ImmutableIndexedMap } from '@relmap/immutable-indexed-map';
import { SequencedMap } from '@relmap/sequenced-map';
import { SortedMap, SortedSet } from '@relmap/sorted-map';
import { Summary } from '@relmap/summary';
import { HashTableHashColumn, Table } from '@relmap/table';
import { TreeSet } from '@relmap/tree-map';
import * as theirs from './other/theirs.cjs';

declare const console: { log(text: string): void };

const [hashed, sorted] = [theirs.hashed.context, theirs.sorted.context];
const { comp } = theirs;
const Numbers = ImmutableIndexedMap.createContext({ id: (n: number) => n });
const results = [
  SortedSet.of(2, 1).equals(theirs.set),
  HashSet.of(3).union(theirs.set).diff(theirs.set).count() === 1,
  HashSet.of<unknown>(HashSet.of(2, 1)).has(theirs.set),
  Numbers.from([1]).diff(theirs.records).count() === 1,
  HashMap.of([1, 2]).equals(theirs.hashed),
  SortedMap.of([1, 3]).diff(theirs.sorted).count() === 1,
  union(HashMap.of([3, 4]), theirs.hashed).size === 2,
  Summary.sum(([, value]: [number, number]) => value).of(theirs.sorted, { gte: 1 }) === 2,
  SequencedMap.of([3, 4], [1, 2]).move(1, 0).equals(theirs.sequenced),
  !SequencedMap.of([3, 4], [1, 2]).equals(theirs.sequenced),
  BiMap.of([1, 2]).equals(theirs.bimap),
  HashTableHashColumn.of([1, 2, 3]).equals(theirs.table),
  BiMap.createContext({ keyValueContext: hashed, valueKeyContext: sorted }).of([1, 2]).getKey(2) ===
    1,
  Table.createContext({ rowContext: hashed, columnContext: sorted }).of([1, 2, 3]).get(1, 2) === 3,
  HashTableHashColumn.createContext({ rowContext: hashed }).of([1, 2, 3]).size === 1,
  new TreeSet(['ab', 'b'], { comp }).count({ prefix: 'a' }) === 1,
  SortedMap.createContext({ comp }).of(['ab', 1], ['b', 2]).slice({ prefix: 'a' }).size === 1,
];
console.log(results.includes(false) ? results.join() : 'relmap works');

export function wrong(): void {
  // @ts-expect-error the values are of another type
  HashMap.of([1, 'a']).equals(theirs.hashed);
  // @ts-expect-error the items are of another type
  HashSet.of('a').equals(theirs.set);
  // @ts-expect-error a map has no indexes
  Numbers.empty().equals(theirs.hashed);
  // @ts-expect-error a BiMap is no map
  HashMap.of([1, 2]).equals(theirs.bimap);
  // @ts-expect-error the rows of this table are hashed
  HashTableHashColumn.createContext({ rowContext: sorted });
}
