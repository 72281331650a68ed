import { createRequire } from 'node:module';
import { HashMap } from '@relmap/hash-map';
import { Eq } from '@rimbu/common';
import { Hasher, HashMap as RimbuHashMap } from '@rimbu/hashed';
import { List, Map as ImmutableMap } from 'immutable';
import type { Data, Key } from '../data.js';
import { candidate, type Candidate, type Structure } from '../structure.js';
import { removeEach, setEach, sumEach, sumIterated, sumValues } from './loops.js';
import { persistentMap } from './persistent-map.js';
import { hashedLike } from './rimbu.js';

interface Hamt extends Iterable<[Key, number]> {
  size: number;
  get(key: Key): number | undefined;
  set(key: Key, value: number): Hamt;
  remove(key: Key): Hamt;
  mutate(change: (map: Hamt) => void): Hamt;
  forEach(visit: (value: number) => void): void;
}

const hamt = createRequire(import.meta.url)('hamt_plus') as { make(): Hamt };

/** Immutable.js and hamt_plus spell these workloads alike. */
function transientMap(
  empty: () => Hamt,
  mutate: (map: Hamt, change: (map: Hamt) => void) => Hamt,
): Candidate {
  const fill = (start: Hamt, data: Data): Hamt =>
    setEach(start, data, (map, key, value) => map.set(key, value));
  return candidate<Hamt>({
    build: {
      load: (data) => mutate(empty(), (map) => fill(map, data)),
      set: (data) => fill(empty(), data),
    },
    use: {
      get: (map, data) => sumEach(data, (key) => map.get(key)),
      remove: (full, data) => removeEach(full, data, (map, key) => map.remove(key)).size,
      forEach: sumValues,
      'for…of': sumIterated,
    },
    contents: (map) => map,
  });
}

export const hashMap: Structure = {
  name: 'HashMap',
  mutable: false,
  goals: { load: 2, set: 2, get: 1.5 },
  candidates: {
    relmap: persistentMap(() => HashMap),
    Rimbu: persistentMap(hashedLike),
    'Immutable.js': transientMap(
      () => ImmutableMap() as unknown as Hamt,
      (map, change) => (map as unknown as { withMutations: Hamt['mutate'] }).withMutations(change),
    ),
    hamt_plus: transientMap(
      () => hamt.make(),
      (map, change) => map.mutate(change),
    ),
  },
};

interface Grid<K> extends Iterable<readonly [K, number]> {
  get(key: K): number | undefined;
}

/** The points of a square grid. Each key is made where it is used, so no lookup is by identity. */
function grid<K extends Iterable<number>, B extends { set(key: K, value: number): unknown }>(
  point: (x: number, y: number) => K,
  open: () => B,
  close: (builder: B) => Grid<K>,
): Candidate {
  const widthOf = (data: Data): number => Math.ceil(Math.sqrt(data.order.length));
  return candidate({
    build: {
      load(data) {
        const [builder, width] = [open(), widthOf(data)];
        for (const index of data.order)
          builder.set(point(index % width, Math.floor(index / width)), index);
        return close(builder);
      },
    },
    use: {
      get(map, data) {
        const width = widthOf(data);
        return sumEach(data, (_key, index) =>
          map.get(point(index % width, Math.floor(index / width))),
        );
      },
    },
    contents: (map) => Array.from(map, ([key, value]) => [...key, value]),
  });
}

const pair = (x: number, y: number): readonly number[] => [x, y];
const rimbuPoints = RimbuHashMap.createContext<readonly number[]>({
  hasher: Hasher.arrayHasher({ itemHasher: Hasher.numberHasher() }),
  eq: Eq.iterableEq(Eq.objectIs),
});

export const tupleKeys: Structure = {
  name: 'HashMap [x, y]',
  mutable: false,
  ownKeys: true,
  goals: { load: 5, get: 5 },
  candidates: {
    relmap: grid(
      pair,
      () => HashMap.builder<readonly number[], number>(),
      (builder) => builder.build(),
    ),
    Rimbu: grid(
      pair,
      () => rimbuPoints.builder<readonly number[], number>(),
      (builder) => builder.build(),
    ),
    'Immutable.js': grid(
      (x, y) => List([x, y]),
      () => ImmutableMap<List<number>, number>().asMutable(),
      (map) => map.asImmutable(),
    ),
  },
};
