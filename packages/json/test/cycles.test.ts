// These call the reducers and revivers as devalue does. tools/apps has the real one do so.
import { BiMap } from '@relmap/bimap';
import { HashMap } from '@relmap/hash-map';
import { expectError } from '@relmap/test-kit';
import { ValueMap, ValueSet } from '@relmap/value-map';
import { forDevalue, forSvelteKit } from '../src/index.js';

const { reducers, revivers } = forDevalue({ HashMap, ValueMap, ValueSet });
const CYCLIC = { 'relmap.dataType': 'ValueSet', isCyclic: true };

it.each([
  ['an object', (set) => ({ set })],
  ['a Map', (set) => new Map([[new Uint8Array(2000), set]])],
  ['a Set', (set) => new Set([set])],
  ['another collection', (set) => new ValueMap([[1, set]])],
])('marks a collection whose key leads back to it through %s', (_, wrap) => {
  const set = new ValueSet();
  const [item, other] = [wrap(set), wrap(new ValueSet())];
  expect(reducers.ValueSet(new ValueSet([other]))).toHaveLength(1);
  expect(reducers.ValueSet(set.add(item))[0]).toEqual(CYCLIC);
  expectError(
    () => forSvelteKit({ ValueSet }).ValueSet.encode(set),
    TypeError,
    'a cycle runs through the ValueSet',
  );
});

it('marks one whose keys reach too far to tell, but none for its values', () => {
  const map = new ValueMap();
  expect(reducers.ValueMap(map.set('self', map))).toHaveLength(1);
  expect(reducers.ValueSet(new ValueSet([{ cells: Array(2000).fill(0) }]))[0]).toEqual(CYCLIC);
});

it('does not take an item for its mark', () => {
  expect([...revivers.ValueSet(reducers.ValueSet(new ValueSet([CYCLIC])))]).toEqual([CYCLIC]);
});

it('files the keys of a marked collection once they are complete', () => {
  const users = [{}, {}];
  const set = revivers.ValueSet([CYCLIC, ...users]);
  users.forEach((user, id) => (user.id = id));
  expect([set.size, set.has({ id: 1 }), set.delete({ id: 0 }), set.size]).toEqual([
    2,
    true,
    true,
    1,
  ]);
});

it('gives one collection for entries that come first in part, and refuses to use it before', () => {
  const entries = Array(1);
  const early = revivers.HashMap(entries);
  expectError(() => early.size, TypeError, 'a HashMap in a cycle was used before it was read');
  entries[0] = [{ map: early }, 'found'];
  expect([revivers.HashMap(entries) === early, [...early.values()]]).toEqual([true, ['found']]);
});

it('lets a framework assign the fields of a collection from a cycle', () => {
  const seats = forDevalue({ BiMap }).revivers.BiMap([
    { 'relmap.dataType': 'BiMap', isCyclic: true },
    [1, 2],
  ]);
  expect([...Object.assign(seats, new BiMap([[3, 4]]))]).toEqual([[3, 4]]);
});

it('refuses damaged entries, and a cycle through a kind that gives no collection', () => {
  expectError(() => revivers.ValueSet('ab'), TypeError, 'ValueSet: the JSON is not');
  const native = forDevalue({ ValueSet: { fromJSON: ({ value }) => new Set(value) } });
  expectError(() => native.revivers.ValueSet([CYCLIC, 1]), TypeError, 'gives no collection');
});
