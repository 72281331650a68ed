// The map and the set behind one interface, so that each test of positions runs on both.
import { HashMap, HashSet } from '@relmap/hash-map';
import { SequencedMap, SequencedSet } from '../src/index.js';

export const KINDS = [
  {
    name: 'SequencedMap',
    Sequenced: SequencedMap,
    Hashed: HashMap,
    entryOf: (key) => [key, 'value'],
    keyOf: (entry) => entry?.[0],
    add: (map, key) => map.set(key, 'value'),
    mapOf: (map) => map,
  },
  {
    name: 'SequencedSet',
    Sequenced: SequencedSet,
    Hashed: HashSet,
    entryOf: (key) => key,
    keyOf: (entry) => entry,
    add: (set, key) => set.add(key),
    mapOf: (set) => set.map,
  },
];
