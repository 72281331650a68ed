// A relation holds a Set for each key, and most of those are small.
import { ManyToManyMap } from '@relmap/many-to-many';
import { byValue, ValueMap, ValueSet } from '@relmap/value-map';
import type { Data, Key } from '../data.js';
import { candidate, type Candidate, type Structure } from '../structure.js';

/** The keys, `size` to each collection. */
const inParts =
  (size: number, collect: (keys: Key[]) => unknown) =>
  ({ keys }: Data): unknown[] =>
    Array.from({ length: Math.ceil(keys.length / size) }, (_, index) =>
      collect(keys.slice(index * size, (index + 1) * size)),
    );

function small(
  SetClass: new (items: Key[]) => unknown,
  MapClass: new (entries: [Key, number][]) => unknown,
  store?: ReturnType<typeof byValue>,
): Candidate {
  const toSet = (keys: Key[]): unknown => new SetClass(keys);
  const toMap = (keys: Key[]): unknown => new MapClass(keys.map((key, index) => [key, index]));
  return candidate<unknown>({
    build: {},
    use: {},
    contents: () => [],
    heaps: {
      'heap, sets of 1': inParts(1, toSet),
      'heap, sets of 4': inParts(4, toSet),
      'heap, sets of 16': inParts(16, toSet),
      'heap, maps of 1': inParts(1, toMap),
      'heap, maps of 4': inParts(4, toMap),
      'heap, sparse ManyToManyMap': ({ entries }) =>
        new ManyToManyMap(entries, { lefts: store, rights: store }),
    },
  });
}

export const smallSets: Structure = {
  name: 'Small, by value',
  mutable: true,
  candidates: { relmap: small(ValueSet, ValueMap, byValue()), native: small(Set, Map) },
};
