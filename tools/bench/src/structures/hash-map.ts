import { HashMap, union } from '@relmap/hash-map';
import { HashMap as Seedtactics } from '@seedtactics/immutable-collections';
import * as Effect from 'effect/HashMap';
import { Map as Immutable } from 'immutable';
import type { Key } from '../data.js';
import { hamt, setAll, type Hamt } from './hamt.js';
import { sumValues } from './loops.js';
import { library, mapLike, persistentMaps, rimbuLike } from './persistent-map.js';
import { hashedLike } from './rimbu.js';

export const [hashMap, smallHashMaps, hashMapUnions] = persistentMaps('HashMap', {
  relmap: {
    ...library(rimbuLike(() => HashMap)),
    union: (a, b) => union(a as HashMap<Key, number>, b as HashMap<Key, number>),
  },
  Effect: library<Effect.HashMap<Key, number>>({
    empty: () => Effect.empty(),
    load: (entries) => Effect.fromIterable(entries),
    // Unlike `get`, it makes no Option.
    get: (map, key) => Effect.getUnsafe(map, key),
    set: (map, key, value) => Effect.set(map, key, value),
    remove: (map, key) => Effect.remove(map, key),
    size: (map) => Effect.size(map),
    sum: (map) =>
      sumValues({
        forEach: (visit) => {
          Effect.forEach(map, visit);
        },
      }),
    entries: (map) => map,
    union: (a, b) => Effect.union(a, b),
  }),
  seedtactics: library<Seedtactics<Key, number>>({
    ...mapLike(),
    empty: () => Seedtactics.empty(),
    load: (entries) => Seedtactics.from(entries),
    remove: (map, key) => map.delete(key),
    union: (a, b) => a.union(b),
  }),
  hamt_plus: library<Hamt<Key>>({
    ...mapLike(),
    empty: () => hamt.make(),
    load: (entries) => hamt.make<Key>().mutate(setAll(entries)),
    remove: (map, key) => map.remove(key),
    union: (a, b) =>
      a.mutate((map) => {
        b.forEach((value, key) => map.set(key, value));
      }),
  }),
  'Immutable.js': library<Immutable<Key, number>>({
    ...mapLike(),
    empty: () => Immutable(),
    load: (entries) => Immutable<Key, number>().withMutations(setAll(entries)),
    remove: (map, key) => map.remove(key),
    union: (a, b) => a.merge(b),
  }),
  Rimbu: library(rimbuLike(hashedLike)),
});
