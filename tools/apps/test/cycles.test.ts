import { deepStrictEqual } from 'node:assert';
import { BiMap } from '@relmap/bimap';
import { HashMap } from '@relmap/hash-map';
import { BiMap as PersistentBiMap } from '@relmap/immutable-bimap';
import { dataTypeOf, forDevalue, forSuperjson, forSvelteKit } from '@relmap/json';
import { TreeSet } from '@relmap/tree-map';
import { byValue, ValueMap, ValueSet } from '@relmap/value-map';
import * as devalue from 'devalue';
import fc from 'fast-check';
import { SuperJSON } from 'superjson';
import { describe, expect, it } from 'vitest';
import { computed, reactive } from 'vue';
import { COLLECTIONS } from './collections.js';

function roundTrip(value, kinds) {
  const { reducers, revivers } = forDevalue(kinds);
  return devalue.parse(devalue.stringify(value, reducers), revivers);
}

it.each([
  ['by value', ValueSet, null],
  ['by name', ValueSet, { key: (user) => user.name.toLowerCase() }],
  ['by the order of their names', TreeSet, { comp: (a, b) => b.name.localeCompare(a.name) }],
])('brings back any graph of friends who compare %s, from any root', (_, Friends, options) => {
  const kinds = { [Friends.name]: { fromJSON: (json) => Friends.fromJSON(json, options) } };
  const links = fc.array(fc.tuple(fc.nat(4), fc.nat(4)), { maxLength: 12 });
  const property = fc.property(links, fc.boolean(), (pairs, startsAtSet) => {
    // `name` comes last, so a user who is still being read has none.
    const users = [...'abcde'].map((name) => ({ friends: new Friends(null, options), name }));
    for (const [a, b] of pairs) users[a].friends.add(users[b]);
    const [, restored] = roundTrip([startsAtSet && users[0].friends, users], kinds);
    const linksOf = (all) =>
      all.map(({ friends }) => [
        friends.size,
        all.map((user) => friends.has(user)),
        Array.from(friends, (user) => all.indexOf(user)),
      ]);
    expect(linksOf(restored)).toEqual(linksOf(users));
  });
  fc.assert(property, { seed: 1 });
});

const HOLDERS = COLLECTIONS.filter(({ name }) => name !== 'TreeSet');

describe.each(HOLDERS)('a $name whose value points to it', ({ name, Kind, from }) => {
  const kinds = { [name]: Kind };
  const holder = { label: 'holder' };
  const collection = (holder.owner = from([
    ['a', 1],
    ['b', holder],
    ['c', 3],
  ]));
  const holderIn = (any) =>
    any
      .toJSON()
      .value.flat(3)
      .find((part) => part.label);

  it('comes back whole through devalue, from either end', () => {
    for (const restored of [roundTrip(collection, kinds), roundTrip(holder, kinds).owner]) {
      expect([dataTypeOf(restored), restored.toJSON().value.length]).toEqual([name, 3]);
      expect(holderIn(restored).owner).toBe(restored);
    }
  });

  it('gets a TypeError when it is written for superjson or SvelteKit', () => {
    const superjson = new SuperJSON();
    superjson.registerCustom(forSuperjson(kinds), 'relmap');
    expect(() => superjson.stringify(holder)).toThrow(TypeError);
    expect(() => forSvelteKit(kinds)[name].encode(collection)).toThrow(
      `a cycle runs through the ${name}`,
    );
  });
});

it('gives a collection from a cycle that changes, compares and is tracked as any other', () => {
  const stores = { rights: byValue() };
  const seats = new BiMap(null, stores);
  seats.set('ada', { seats, row: 1 });
  const restored = roundTrip(seats, {
    BiMap: { fromJSON: (json) => BiMap.fromJSON(json, stores) },
  });
  expect(restored.getByRight({ row: 1, seats: restored })).toBe('ada');

  const map = new ValueMap([[[1], 1]]);
  const copy = roundTrip(map.set('self', map), { ValueMap });
  const watched = reactive(copy);
  const size = computed(() => watched.size);
  expect([size.value, watched.delete('self'), size.value]).toEqual([2, true, 1]);
  deepStrictEqual(copy, new ValueMap([[[1], 1]]));
});

it('brings back persistent maps whose keys hold each other, under a hasher by id', () => {
  const byId = HashMap.createContext({
    hasher: { isValid: () => true, hash: (user) => user.id },
    eq: (a, b) => a.id === b.id,
  });
  const [ada, bo] = [1, 2].map((id) => ({ likes: null, id }));
  [ada.likes, bo.likes] = [byId.of([bo, 'much']), byId.of([ada, 'little'])];
  const likes = roundTrip(ada.likes, { HashMap: byId });
  const [other] = likes.keys();
  expect([likes.get({ id: 2 }), other.likes.get({ id: 1 }), likes.set({ id: 3 }, '').size]).toEqual(
    ['much', 'little', 2],
  );
});

it('keeps the two BiMaps apart by their names', () => {
  const both = roundTrip([new BiMap([[1, 2]]), PersistentBiMap.of([1, 2])], {
    BiMap: PersistentBiMap,
    mutable: BiMap,
  });
  expect([both[0].getByRight(2), both[1].getKey(2)]).toEqual([1, 1]);
});

it('reads a graph that many collections share only so far for each', () => {
  let reads = 0;
  const catalogue = Array.from({ length: 20_000 }, () => ({
    get price() {
      return reads++;
    },
  }));
  const carts = Array.from({ length: 100 }, () => new BiMap([['shop', { catalogue }]]));
  const restored = roundTrip(carts, { BiMap });
  expect(restored[99].getByLeft('shop').catalogue).toBe(restored[0].getByLeft('shop').catalogue);
  expect(reads).toBeLessThan(3 * 20_000);
});
