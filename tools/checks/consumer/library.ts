// A library that writes declarations for types that it infers, and adds a member to one of ours.
import { BiMap } from '@relmap/bimap';
import { HashMap } from '@relmap/hash-map';
import { ImmutableIndexedMap } from '@relmap/immutable-indexed-map';
import { SequencedMap } from '@relmap/sequenced-map';
import { Summary } from '@relmap/summary';
import { inOrder, TreeMap } from '@relmap/tree-map';

declare module '@relmap/bimap' {
  interface BiMap<L, R> {
    firstPair?(): [L, R];
  }
}

export const pair = new BiMap([['a', 1]]).firstPair?.();
export const hashed = HashMap.of(['a', 1]);
export const changes = hashed.diff(hashed);
export const list = SequencedMap.of(['a', 1]).toBuilder();
export const Records = ImmutableIndexedMap.createContext({ id: (n: number) => n }).group(
  'byText',
  String,
);
export const longest = Summary.max((word: string) => word.length);
export const tree = new TreeMap([[1, 'a']]);
export const store = inOrder<number>();
