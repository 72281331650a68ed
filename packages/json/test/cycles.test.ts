// These call the reducers and revivers as devalue does. tools/apps has the real one do so.
import { BiMap } from '@relmap/bimap';
import { HashMap } from '@relmap/hash-map';
import { expectError, upTo } from '@relmap/test-kit';
import { byValue, ValueMap, ValueSet } from '@relmap/value-map';
import fc from 'fast-check';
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

it('finds no cycle in the values, or in keys that are merely large', () => {
  const map = new ValueMap();
  expect(reducers.ValueMap(map.set('self', map))).toHaveLength(1);
  expect(reducers.ValueSet(new ValueSet([{ cells: Array(2000).fill(0) }]))[0].isCyclic).toBe(false);
});

it('finds exactly the collections that their keys lead back to, in any large graph', () => {
  const links = fc.array(fc.tuple(fc.nat(7), fc.nat(7), fc.boolean()), { maxLength: 16 });
  const property = fc.property(links, (edges) => {
    const nodes = upTo(8).map((id) => ({
      id,
      ballast: Array(id % 3 ? 1 : 1500),
      links: [],
      set: new ValueSet(null, { key: (node) => node.id }),
    }));
    for (const [from, to, isKey] of edges) {
      if (isKey) nodes[from].set.add(nodes[to]);
      else nodes[from].links.push(nodes[to]);
    }
    const leadsBack = (node) => {
      const reached = new Set(node.set);
      for (const each of reached)
        for (const next of [...each.links, ...each.set]) reached.add(next);
      return reached.has(node);
    };
    const reduce = reducers.ValueSet;
    expect(nodes.map(({ set }) => !!reduce(set)[0]?.isCyclic)).toEqual(nodes.map(leadsBack));
  });
  fc.assert(property);
});

it('takes a key with an endless getter for a cycle', () => {
  const endless = () => ({
    get next() {
      return endless();
    },
  });
  const set = new ValueSet([endless()], { key: () => 1 });
  expect(reducers.ValueSet(set)[0]).toEqual(CYCLIC);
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
  expectError(() => native.revivers.ValueSet(Array(1)), TypeError, 'gives no collection');
});

describe('a marked collection', () => {
  const revive = (dataType, fromJSON, ...entries) =>
    forDevalue({ [dataType]: { fromJSON } }).revivers[dataType]([
      { 'relmap.dataType': dataType, isCyclic: true },
      ...entries,
    ]);

  it('may be restored as something else', () => {
    expect(revive('BiMap', ({ value }) => new Map(value), [1, 2])).toEqual(new Map([[1, 2]]));
  });

  it('may be restored by a kind that insists on an entry', () => {
    expect(
      revive('HashMap', (json) => HashMap.fromJSON(json).assumeNonEmpty(), [1, 2]).get(1),
    ).toBe(2);
  });

  it('may be a subclass with private fields, if its keys compare by identity', () => {
    class Seats extends BiMap {
      #hall = 'east';
      describe() {
        return `${this.#hall} ${this.getByLeft(1)}`;
      }
    }
    expect(revive('BiMap', ({ value }) => new Seats(value), [1, 2]).describe()).toBe('east 2');
  });

  it('is filled late if it is a subclass whose keys compare by value', () => {
    class Friends extends ValueSet {}
    class Seats extends BiMap {}
    const user = {};
    const friends = revive('ValueSet', ({ value }) => new Friends(value), user);
    const seats = revive('BiMap', ({ value }) => new Seats(value, { lefts: byValue() }), [user, 7]);
    user.id = 1;
    expect([friends.has({ id: 1 }), seats.getByLeft({ id: 1 })]).toEqual([true, 7]);
  });
});

it.each([
  ['says so', 'Ranking', { [Symbol.for('relmap.keyed')]: true }, false],
  ['has the name of such a map from an older copy', 'TreeMap', {}, false],
  ['says nothing', 'Ranking', {}, true],
])(
  'knows whether only the keys of a collection can be in a cycle, if it %s',
  (_, name, brands, isCyclic) => {
    const collection = {
      ...brands,
      [Symbol.for('relmap.dataType')]: name,
      toJSON: () => ({ dataType: name, value: [['self', collection]] }),
    };
    const [first] = forDevalue({ [name]: { fromJSON: String } }).reducers[name](collection);
    expect(!!first.isCyclic).toBe(isCyclic);
  },
);
