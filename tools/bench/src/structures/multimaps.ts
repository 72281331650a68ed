import { ArrayMap } from '@relmap/array-map';
import { MultiValueMap } from '@relmap/multivalue-map';
import { ArrayMultimap } from '@teppeis/multimaps';
import { MultiMap } from 'mnemonist';
import type { Data, Key } from '../data.js';
import { candidate, type Candidate, type Structure } from '../structure.js';
import { sumEach } from './loops.js';

interface Library<M> {
  create: () => M;
  add: (map: M, key: Key, value: number) => unknown;
  /** Only for a library that has one of its own. */
  groupBy?: (values: number[], by: (value: number) => Key) => M;
  /** The values of a key, by the library's cheapest way to get them all. */
  get: (map: M, key: Key) => number[] | null | undefined;
  /** Removes one value. */
  remove: (map: M, key: Key, value: number) => boolean;
  iterate: (map: M) => number;
  contents: (map: M) => Iterable<unknown>;
}

function sumOf(values: number[]): number {
  let sum = 0;
  for (let index = 0; index < values.length; index++) sum = (sum + values[index]) | 0;
  return sum;
}

function sumGroups(map: { forEach(visit: (values: number[]) => void): void }): number {
  let sum = 0;
  map.forEach((values) => {
    sum = (sum + sumOf(values)) | 0;
  });
  return sum;
}

function multimap<M>(addName: string, library: Library<M>): Candidate {
  const { create, add, get, remove, iterate, contents } = library;
  const groupBy =
    library.groupBy ??
    ((values, by) => {
      const map = create();
      for (const value of values) add(map, by(value), value);
      return map;
    });
  return candidate<M>({
    build: {
      [addName]({ groups }: Data) {
        const map = create();
        for (let index = 0; index < groups.length; index++) add(map, groups[index], index);
        return map;
      },
      ...(addName === 'set' && {
        // Unlike a small integer, a word has to be fetched by any code that looks at it.
        'set words'({ groups, keys }: Data) {
          const map = create();
          for (let index = 0; index < groups.length; index++)
            add(map, groups[index], keys[index] as number);
          return map;
        },
      }),
      ...(addName === 'push' && {
        groupBy: ({ groups, order }: Data) => groupBy(order, (index) => groups[index]),
      }),
    },
    use: {
      'look up': (map, data) => sumEach(data, (_key, _value, group) => get(map, group)?.[0]),
      remove: (map, data) => sumEach(data, (_key, value, group) => remove(map, group, value)),
      iterate,
    },
    contents,
  });
}

function others(addName: string): Record<string, Candidate> {
  return {
    native: multimap(addName, {
      create: () => new Map<Key, number[]>(),
      add(map, key, value) {
        const values = map.get(key);
        if (values) values.push(value);
        else map.set(key, [value]);
      },
      get: (map, key) => map.get(key),
      remove(map, key, value) {
        const values = map.get(key);
        const index = values?.indexOf(value) ?? -1;
        if (!values || index < 0) return false;
        values.splice(index, 1);
        if (values.length === 0) map.delete(key);
        return true;
      },
      iterate: sumGroups,
      contents: (map) => map,
    }),
    mnemonist: multimap(addName, {
      create: () => new MultiMap<Key, number>(),
      add: (map, key, value) => map.set(key, value),
      get: (map, key) => map.get(key),
      remove: (map, key, value) => map.remove(key, value),
      iterate: (map) =>
        sumGroups({
          forEach: (visit) => {
            map.forEachAssociation(visit);
          },
        }),
      contents: (map) => map.associations(),
    }),
    '@teppeis/multimaps': multimap(addName, {
      create: () => new ArrayMultimap<Key, number>(),
      add: (map, key, value) => map.put(key, value),
      get: (map, key) => map.get(key),
      remove: (map, key, value) => map.deleteEntry(key, value),
      iterate(map) {
        let sum = 0;
        for (const key of map.keys()) sum = (sum + sumOf(map.get(key))) | 0;
        return sum;
      },
      contents: (map) => map.asMap(),
    }),
  };
}

export const multiValueMap: Structure = {
  name: 'MultiValueMap',
  mutable: true,
  candidates: {
    relmap: multimap('set', {
      create: () => new MultiValueMap<Key, number>(),
      add: (map, key, value) => map.set(key, value),
      get: (map, key) => map.get(key),
      remove: (map, key, value) => map.deleteValue(key, value),
      iterate: sumGroups,
      contents: (map) => map,
    }),
    ...others('set'),
  },
};

export const arrayMap: Structure = {
  name: 'ArrayMap',
  mutable: true,
  candidates: {
    relmap: multimap('push', {
      create: () => new ArrayMap<Key, number>(),
      add: (map, key, value) => map.push(key, value),
      groupBy: (values, by) => ArrayMap.groupBy(values, by),
      get: (map, key) => map.get(key),
      remove(map, key, value) {
        const index = map.indexOf(key, value);
        return index >= 0 && map.removeAt(key, index) === value;
      },
      iterate: sumGroups,
      contents: (map) => map,
    }),
    ...others('push'),
  },
};
