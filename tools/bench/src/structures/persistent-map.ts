// The workloads of HashMap and SortedMap, for any library that can spell the few operations below.
import { once, type Data, type Key } from '../data.js';
import { candidate, type Candidate, type KeyedJob, type Structure } from '../structure.js';
import { removeEach, setEach, sumEach, sumEntries, sumIterated, sumValues } from './loops.js';

export type Entries = [Key, number][];

export interface Library<M> {
  /** `key` is a sample, for a library that has a faster way for each type. */
  empty: (key: Key) => M;
  load: (entries: Entries) => M;
  /** Only for a sorted map. */
  loadSorted?: (entries: Entries) => M;
  get: (map: M, key: Key) => number | undefined;
  set: (map: M, key: Key, value: number) => M;
  remove: (map: M, key: Key) => M;
  size: (map: M) => number;
  /** Adds up the values through the library's `forEach`. */
  sum: (map: M) => number;
  entries: (map: M) => Iterable<readonly [Key, number]>;
  /** A key in both gets the value in `b`. */
  union: (a: M, b: M) => M;
}

/** Lets TypeScript infer the type of the map, and then forget it. */
export const library = <M>(definition: Library<M>): Library<unknown> =>
  definition as Library<unknown>;

interface RimbuLike extends Iterable<readonly [Key, number]> {
  readonly size: number;
  get(key: Key): number | undefined;
  set(key: Key, value: number): RimbuLike;
  removeKey(key: Key): RimbuLike;
  addEntries(entries: RimbuLike): RimbuLike;
  forEach(visit: (entry: readonly [Key, number]) => void): void;
}

/** Our HashMap and SortedMap, and Rimbu's, all spell these operations alike. */
export function rimbuLike(
  contextFor: (key: Key) => { empty(): unknown; from(entries: Entries): unknown },
): Library<RimbuLike> {
  return {
    empty: (key) => contextFor(key).empty() as RimbuLike,
    load: (entries) => contextFor(entries[0][0]).from(entries) as RimbuLike,
    get: (map, key) => map.get(key),
    set: (map, key, value) => map.set(key, value),
    remove: (map, key) => map.removeKey(key),
    size: (map) => map.size,
    sum: sumEntries,
    entries: (map) => map,
    union: (a, b) => a.addEntries(b),
  };
}

export interface MapLike<M> extends Iterable<[Key, number]> {
  readonly size: number;
  get(key: Key): number | undefined;
  set(key: Key, value: number): M;
  forEach(visit: (value: number) => void): unknown;
}

/** The operations of a library that spells them as a native Map does. */
export function mapLike<M extends MapLike<M>>(): Pick<
  Library<M>,
  'get' | 'set' | 'size' | 'sum' | 'entries'
> {
  return {
    get: (map, key) => map.get(key),
    set: (map, key, value) => map.set(key, value),
    size: (map) => map.size,
    sum: sumValues,
    entries: (map) => map,
  };
}

const byKey = ([a]: Entries[0], [b]: Entries[0]): number => (a < b ? -1 : 1);

/** Through JSON, as sorted rows would come from a file or a database. */
const sorted = once(
  ({ entries }) => JSON.parse(JSON.stringify(entries.toSorted(byKey))) as Entries,
);

/** The data as many maps of `size`: each is loaded, read twice, changed once a key, and walked. */
function smallMaps<M>(
  { load, get, set, sum }: Library<M>,
  size: number,
): (unused: unknown, data: Data) => number {
  const parts = once(({ entries }) =>
    Array.from({ length: entries.length / size }, (_, index) =>
      entries.slice(index * size, (index + 1) * size),
    ),
  );
  return (_, data) => {
    let total = 0;
    for (const entries of parts(data)) {
      let map = load(entries);
      for (let read = 0; read < 2 * size; read++)
        total = (total + (get(map, entries[read % size][0]) ?? 0)) | 0;
      for (let index = 0; index < size; index++) map = set(map, entries[index][0], -1 - index);
      total = (total + sum(map)) | 0;
    }
    return total;
  };
}

function basics<M>(library: Library<M>): Candidate {
  const { empty, load, loadSorted, get, set, remove, size, sum, entries } = library;
  return candidate<M>({
    build: {
      load: (data) => load(data.entries),
      ...(loadSorted && { 'load sorted': (data: Data) => loadSorted(sorted(data)) }),
      set: (data) => setEach(empty(data.keys[0]), data, set),
    },
    use: {
      get: (map, data) => sumEach(data, (key) => get(map, key)),
      'get in order'(map, { keys }) {
        let total = 0;
        for (let index = 0; index < keys.length; index++)
          total = (total + (get(map, keys[index]) ?? 0)) | 0;
        return total;
      },
      remove: (full, data) => size(removeEach(full, data, (map, key) => remove(map, key))),
      forEach: sum,
      'for…of': (map) => sumIterated(entries(map)),
    },
    heaps: {
      heap: (data) => (loadSorted ? loadSorted(data.entries.toSorted(byKey)) : load(data.entries)),
    },
    contents: entries,
  });
}

function small<M>(library: Library<M>): Candidate {
  const use = { '8 entries': smallMaps(library, 8), '100 entries': smallMaps(library, 100) };
  return candidate<unknown>({
    build: {},
    heaps: {},
    start: () => 'nothing',
    use,
    contents: () => [],
  });
}

function unions<M>({ load, get, set, union }: Library<M>): Candidate {
  // By lookups, since seedtactics miscounts the size of a union of maps that share nodes.
  const digest = (map: M, { keys }: Data): number =>
    [keys[0], keys[1], keys[keys.length >> 1], keys[keys.length - 1]].reduce<number>(
      (total, key) => total + (get(map, key) ?? 0),
      0,
    );
  return candidate({
    build: {},
    heaps: {},
    start({ entries }) {
      const third = Math.floor(entries.length / 3);
      const whole = load(entries);
      const edits = entries.slice(0, 10);
      return {
        halves: [
          load(entries.slice(0, 2 * third)),
          load(entries.slice(third).map(([key, value]) => [key, value + 1])),
        ],
        versions: [
          whole,
          edits.reduce((map, [key], index) => set(map, index % 2 ? key : `${key}!`, -1), whole),
        ],
      };
    },
    use: {
      'half the keys shared': ({ halves }, data) => digest(union(halves[0], halves[1]), data),
      'ten edits apart': ({ versions }, data) => digest(union(versions[0], versions[1]), data),
    },
    contents: () => [],
  });
}

/**
 * Large maps, small maps and unions. Each has its own processes, since one trains V8 for another.
 */
export function persistentMaps(
  name: KeyedJob,
  libraries: Record<string, Library<unknown>>,
): Structure[] {
  const structure = (
    title: string,
    workloads: (library: Library<unknown>) => Candidate,
  ): Structure => ({
    name: title,
    mutable: false,
    warmUps: [name],
    candidates: Object.fromEntries(
      Object.entries(libraries).map(([key, each]) => [key, workloads(each)]),
    ),
  });
  return [
    structure(name, basics),
    structure(`Small ${name}s`, small),
    structure(`${name} union`, unions),
  ];
}
