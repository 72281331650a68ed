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
