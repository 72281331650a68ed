import { SequencedMap } from '@relmap/sequenced-map';
import { OrderedMap } from 'immutable';
import type { Data, Key } from '../data.js';
import { candidate, type Candidate, type Structure } from '../structure.js';
import { mixed, removeEach, setEach, sumEach } from './loops.js';

interface InOrder<M> extends Iterable<readonly [Key, number]> {
  readonly size: number;
  get(key: Key): number | undefined;
  set(key: Key, value: number): M;
  delete(key: Key): M;
}

function sumInOrder(entries: Iterable<readonly [Key, number]>): number {
  let sum = 0;
  for (const entry of entries) sum = mixed(sum, entry[1]);
  return sum;
}

function jobsOf<M extends InOrder<M>>(
  from: (entries: Data['entries']) => M,
  move: (map: M, key: Key, index: number) => M,
): Candidate {
  const set = (map: M, key: Key, value: number): M => map.set(key, value);
  return candidate<M>({
    build: {
      load: ({ entries }) => from(entries),
      add: (data) => setEach(from([]), data, set),
    },
    contents: (map) => Array.from(map, (entry, index) => [index, entry]),
    use: {
      get: (map, data) => sumEach(data, (key) => map.get(key)),
      iterate: sumInOrder,
      replace(map, { orderedKeys }) {
        for (let at = 0; at < orderedKeys.length; at++) map = map.set(orderedKeys[at], -1 - at);
        return map.get(orderedKeys[0]) ?? 0;
      },
      delete: (map, data) => sumInOrder(removeEach(map, data, (map, key) => map.delete(key))),
      move(map, { keys, order }) {
        for (let at = 0; at < keys.length; at++) map = move(map, keys[at], order[at]);
        return sumInOrder(map);
      },
    },
  });
}

export const sequencedMap: Structure = {
  name: 'SequencedMap',
  shape: 'word',
  mutable: false,
  warmUps: ['HashMap'],
  candidates: {
    relmap: jobsOf<SequencedMap<Key, number>>(SequencedMap.from, (map, key, index) =>
      map.move(key, index),
    ),
    'Immutable.js': jobsOf<OrderedMap<Key, number>>(OrderedMap, (map, key, index) => {
      // An OrderedMap has no move, so a program builds it again.
      const entries = map.delete(key).toArray();
      entries.splice(index, 0, [key, map.get(key, 0)]);
      return OrderedMap(entries);
    }),
  },
};
