// The data behind `fixtures/`. A release wrote those files from it: add to both, and edit neither.
import { HashMap } from '@relmap/hash-map';
import { ValueMap } from '@relmap/value-map';

const shared = { id: 7 };

export const PLAIN_PAIRS = [
  ['fern', 1],
  [2, 'é"\n'],
  [[1, 'a'], { tall: true }],
  ['fern', false],
];

export const AWKWARD_PAIRS = [
  ...PLAIN_PAIRS,
  [new Date(1), NaN],
  [5n, -Infinity],
  [undefined, shared],
  [null, [shared, -0, undefined]],
  [{ nested: 1 }, { map: HashMap.of([1, new Map([[2, new Set([3])]])]) }],
];

export function parentPointers() {
  const parent = { name: 'root', children: new ValueMap() };
  for (const name of ['a', 'b']) parent.children.set([name], { name, parent });
  return parent;
}

/** A collection with a value that points back to it. */
export function withCyclicValue(from) {
  const holder = { label: 'holder' };
  return (holder.owner = from([
    ['a', 1],
    ['b', holder],
  ]));
}

/**
 * Two users who are each other's keys. `label` comes last, so a user who is being read has none.
 */
export function withCyclicKeys(setOf) {
  const users = ['ada', 'bo'].map((label) => ({ friends: setOf(), label }));
  users[0].friends.add(users[1]);
  users[1].friends.add(users[0]).add(users[1]);
  return users;
}

/**
 * Keys that reach so many values that 827e8c0 wrote the header of a cycle, though there is none.
 */
export const LARGE_ITEMS = [{ cells: Array(1200).fill(0) }];

/** The `kinds` that write every collection of a class under the name `Own`. */
export const underOwnName = (Kind, sample) => ({
  Own: {
    matches: (collection) => collection.constructor === sample.constructor,
    fromJSON: (json) => Kind.fromJSON(json),
  },
  HashMap,
});
