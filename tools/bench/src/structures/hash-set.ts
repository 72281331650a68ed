import { HashSet } from '@relmap/hash-map';
import { HashSet as Seedtactics } from '@seedtactics/immutable-collections';
import * as Effect from 'effect/HashSet';
import { Set as Immutable } from 'immutable';
import type { Data, Key } from '../data.js';
import { oneJob, type Candidate, type Structure } from '../structure.js';
import { setEach, sumEach } from './loops.js';

function jobOf<S>(
  empty: S,
  add: (set: S, item: Key) => S,
  has: (set: S, item: Key) => boolean,
): Candidate {
  const fill = (data: Data): S => setEach(empty, data, add);
  function addAndLookUp(data: Data): number {
    const set = fill(data);
    return sumEach(data, (item) => has(set, item));
  }
  return oneJob('add and look up', addAndLookUp, { heap: fill });
}

const withMethods = <S extends { add(item: Key): S; has(item: Key): boolean }>(
  empty: S,
): Candidate =>
  jobOf(
    empty,
    (set, item) => set.add(item),
    (set, item) => set.has(item),
  );

export const hashSet: Structure = {
  name: 'HashSet',
  shape: 'word',
  mutable: false,
  warmUps: ['HashMap'],
  candidates: {
    relmap: withMethods(HashSet.empty<Key>()),
    'Immutable.js': withMethods(Immutable<Key>()),
    Effect: jobOf(
      Effect.empty<Key>(),
      (set, item) => Effect.add(set, item),
      (set, item) => Effect.has(set, item),
    ),
    seedtactics: withMethods(Seedtactics.empty<Key>()),
  },
};
