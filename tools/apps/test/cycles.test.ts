import { deepStrictEqual } from 'node:assert';
import { BiMap } from '@relmap/bimap';
import { HashMap } from '@relmap/hash-map';
import { BiMap as PersistentBiMap } from '@relmap/immutable-bimap';
import { IndexedMap } from '@relmap/indexed-map';
import { dataTypeOf, forDevalue, forSuperjson, forSvelteKit } from '@relmap/json';
import { MultiValueMap } from '@relmap/multivalue-map';
import { TreeList, TreeMap, TreeSet } from '@relmap/tree-map';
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

const HOLDERS = COLLECTIONS.filter(
  ({ name }) => !['TreeSet', 'TreeList', 'SortedSet'].includes(name),
);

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

it('reads a graph that many collections share only once for all of them', () => {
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

it('copies a large collection three times, however many small ones link back to it', () => {
  let copies = 0;
  class Tasks extends TreeMap {
    toJSON() {
      copies++;
      return super.toJSON();
    }
  }
  const project = { tasks: new Tasks() };
  for (let id = 0; id < 500; id++)
    project.tasks.set(id, { links: new MultiValueMap([['project', project]]) });
  const restored = roundTrip(project, { TreeMap, MultiValueMap });
  expect(restored.tasks.get(499).links.get('project')[0]).toBe(restored);
  expect(copies).toBe(3);
});

it('sees a cycle that a large graph has gained since the last call', () => {
  const { reducers, revivers } = forDevalue({ ValueSet });
  const large = { cells: Array(2000).fill(0) };
  devalue.stringify(new ValueSet([large]), reducers);
  const user = { friends: new ValueSet(), name: 'last' };
  large.fan = user;
  user.friends.add(large);
  const { friends } = devalue.parse(devalue.stringify(user, reducers), revivers);
  expect([friends.size, friends.has([...friends][0])]).toEqual([1, true]);
});

describe('a subclass with private fields and no cycle', () => {
  it('comes back as an IndexedMap of large records', () => {
    class Sheets extends IndexedMap {
      #byOwner = this.group((sheet) => sheet.owner);
      constructor(sheets) {
        super(sheets, { id: (sheet) => sheet.id });
      }
      countOf(owner) {
        return this.#byOwner.get(owner).size;
      }
    }
    const sheets = new Sheets(
      Array.from({ length: 50 }, (_, id) => ({ id, owner: id % 2, cells: Array(100).fill(id) })),
    );
    const kinds = { IndexedMap: { fromJSON: ({ value }) => new Sheets(value) } };
    expect(roundTrip(sheets, kinds).countOf(1)).toBe(25);
  });

  it('comes back when many of them share one large value', () => {
    class Cart extends MultiValueMap {
      #currency = 'EUR';
      constructor(entries) {
        super(entries, { keys: byValue() });
      }
      get currency() {
        return this.#currency;
      }
    }
    const shop = { prices: Array(5000).fill(1) };
    const carts = [1, 2, 3].map((n) => new Cart([[[n], shop]]));
    const kinds = { MultiValueMap: { fromJSON: ({ value }) => new Cart(value) } };
    expect(roundTrip(carts, kinds).map((cart) => cart.currency)).toEqual(['EUR', 'EUR', 'EUR']);
  });
});

it('refuses a cycle through a class that is registered with superjson, and works afterwards', () => {
  class Owner {
    map = new TreeMap();
  }
  const superjson = new SuperJSON();
  superjson.registerClass(Owner);
  superjson.registerCustom(forSuperjson({ TreeMap }, superjson), 'relmap');
  const owner = new Owner();
  owner.map.set(1, owner);
  for (const root of [owner, owner.map])
    expect(() => superjson.stringify(root)).toThrow(
      new TypeError('forSuperjson: a collection holds a cycle'),
    );
  owner.map.set(1, new Owner());
  expect(superjson.parse(superjson.stringify(owner)).map.get(1)).toBeInstanceOf(Owner);
});

it('loads a TreeList whose items point back to it, before they have their keys', () => {
  const options = { key: (job) => job.priority };
  const queue = new TreeList(null, options);
  for (const priority of [2, 1, 2]) queue.add({ queue, priority, arrival: queue.size });
  const { reducers, revivers } = forDevalue({
    TreeList: { fromJSON: (json) => TreeList.fromJSON(json, options) },
  });
  const job = devalue.parse(devalue.stringify(queue.max(), reducers), revivers);
  expect([Array.from(job.queue, (each) => each.arrival), job.queue.findIndex(job)]).toEqual([
    [1, 0, 2],
    2,
  ]);
});
