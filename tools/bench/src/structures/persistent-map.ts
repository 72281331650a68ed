import type { Data, Key } from '../data.js';
import { candidate, type Candidate } from '../structure.js';
import { removeEach, setEach, sumEach, sumEntries, sumIterated } from './loops.js';

interface PersistentMap extends Iterable<readonly [Key, number]> {
  readonly size: number;
  get(key: Key): number | undefined;
  set(key: Key, value: number): PersistentMap;
  removeKey(key: Key): PersistentMap;
  forEach(visit: (entry: readonly [Key, number]) => void): void;
}

interface Context {
  empty(): unknown;
  from(entries: [Key, number][]): unknown;
}

/** Our HashMap and SortedMap, and Rimbu's, all spell these workloads alike. */
export function persistentMap(contextFor: (key: Key) => Context): Candidate {
  return candidate({
    build: {
      load: ({ keys, entries }: Data) => contextFor(keys[0]).from(entries) as PersistentMap,
      set: (data) =>
        setEach(contextFor(data.keys[0]).empty() as PersistentMap, data, (map, key, value) =>
          map.set(key, value),
        ),
    },
    use: {
      get: (map, data) => sumEach(data, (key) => map.get(key)),
      remove: (full, data) => removeEach(full, data, (map, key) => map.removeKey(key)).size,
      forEach: sumEntries,
      'for…of': sumIterated,
    },
    contents: (map) => map,
  });
}
