// A map in a store of Solid 1, which leaves a class alone, and of Solid 2, which wraps it.
import { ArrayMap } from '@relmap/array-map';
import { BiMap } from '@relmap/bimap';
import { CountingMap } from '@relmap/counting-map';
import { HashMap } from '@relmap/hash-map';
import { IndexedMap } from '@relmap/indexed-map';
import { ManyToManyMap } from '@relmap/many-to-many';
import { MultiValueMap } from '@relmap/multivalue-map';
import { OneToManyMap } from '@relmap/one-to-many';
import { Summary } from '@relmap/summary';
import { inOrder, TreeList, TreeMap, TreeSet } from '@relmap/tree-map';
import { byValue, ValueMap, ValueSet } from '@relmap/value-map';
import * as solid1 from 'solid-js';
import { createStore as createStore1, produce } from 'solid-js/store';
import * as solid2 from 'solid2';
import { describe, expect, it } from 'vitest';

/** Each gives a store of `map`, a function that changes it, and one that counts a reader's runs. */
const SOLIDS = {
  1(map) {
    const [state, setState] = createStore1({ map });
    return {
      state,
      change: (action) => setState(produce((draft) => void action(draft.map))),
      watch: (read) => solid1.createRoot(() => solid1.createComputed(read)),
    };
  },
  2(map) {
    const [state, setState] = solid2.createStore({ map });
    return {
      state,
      change: (action) => (setState((draft) => void action(draft.map)), solid2.flush()),
      watch: (read) => (
        solid2.createRoot(() => solid2.createEffect(read, () => undefined)),
        solid2.flush()
      ),
    };
  },
};

class User {
  constructor(public id) {}
}

const byId = (a, b) => a.id - b.id;
const KEYED = { add: (map, key) => map.set(key, key.id), remove: (map, key) => map.delete(key) };
const ITEMS = { ...KEYED, add: (set, key) => set.add(key) };
const BY_LEFT = { ...KEYED, remove: (map, key) => map.deleteByLeft(key), has: 'hasByLeft' };

/** `keys` is the key store, for a map that takes one. */
const MAPS = [
  { name: 'ValueMap', create: () => new ValueMap(), ...KEYED },
  { name: 'TreeMap', create: () => new TreeMap(null, { comp: byId }), ...KEYED },
  { name: 'ValueSet', create: () => new ValueSet(), ...ITEMS },
  { name: 'TreeSet', create: () => new TreeSet(null, { comp: byId }), ...ITEMS },
  { name: 'TreeList', create: () => new TreeList(null, { key: ({ id }) => id % 2 }), ...ITEMS },
  { name: 'CountingMap', create: (keys) => new CountingMap(null, { keys }), ...KEYED },
  { name: 'MultiValueMap', create: (keys) => new MultiValueMap(null, { keys }), ...KEYED },
  {
    name: 'ArrayMap',
    create: (keys) => new ArrayMap(null, { keys }),
    ...KEYED,
    add: (map, key) => map.push(key, key.id),
  },
  { name: 'BiMap', create: (lefts) => new BiMap(null, { lefts }), ...BY_LEFT },
  {
    name: 'ManyToManyMap',
    create: (lefts) => new ManyToManyMap(null, { lefts }),
    ...BY_LEFT,
    add: (map, key) => map.add(key, key.id % 3),
  },
  {
    name: 'OneToManyMap',
    create: (ones) => new OneToManyMap(null, { ones }),
    ...KEYED,
    remove: (map, key) => map.deleteByOne(key),
    has: 'hasByOne',
  },
  {
    name: 'IndexedMap',
    create: (ids) => new IndexedMap(null, { id: ({ user }) => user, ids }),
    ...KEYED,
    add: (map, user) => map.put({ user }),
  },
];

const users = Array.from({ length: 200 }, (_, id) => new User((id * 37) % 200));
const textOf = (map) => JSON.stringify(map);

describe.each(Object.entries(SOLIDS))('in a store of Solid %s', (version, storeOf) => {
  describe.each(MAPS)('$name', ({ create, add, remove, has = 'has' }) => {
    it.each([
      ['no store', undefined],
      ['byValue()', byValue()],
      ['inOrder()', inOrder({ comp: byId })],
    ])('ends as a map outside it does, with %s', (_, keys) => {
      const plain = create(keys);
      const { state, change } = storeOf(create(keys));
      for (const step of [
        (map) => users.forEach((user) => add(map, user)),
        (map) => users.slice(20).forEach((user) => remove(map, user)),
        (map) => add(map, users[50]),
        (map) => map.clear(),
        (map) => add(map, users[0]),
      ]) {
        step(plain);
        change(step);
        const [actual, expected] = [state.map, plain].map((map) => [
          textOf(map),
          users.map((user) => map[has](user)),
        ]);
        expect(actual).toEqual(expected);
      }
    });
  });

  it('an IndexedMap keeps each kind of index right', () => {
    const map = new IndexedMap(null, { id: ({ id }) => id });
    const byName = map.unique(({ id }) => `user ${id}`, { keys: byValue() });
    const byParity = map.group(({ id }) => id % 2);
    const newestFirst = map.sorted(({ id }) => -id, { keys: inOrder() });
    const { state, change } = storeOf(map);
    change((draft) => draft.putAll(users));
    change((draft) => draft.batch({ delete: users.map(({ id }) => id).filter((id) => id > 3) }));
    change((draft) => draft.put(new User(2)).delete(0));
    const idsOf = (records) => Array.from(records, ({ id }) => id);
    expect([state.map.size, idsOf(newestFirst), idsOf(byParity.get(0)), byName.size]).toEqual([
      3,
      [3, 2, 1],
      [2],
      3,
    ]);
  });

  /** What a reader of `read` sees, before and after each of `changes`. */
  function seenOf(map, read, ...changes) {
    const { state, change, watch } = storeOf(map);
    const seen = [];
    watch(() => void seen.push(read(state.map)));
    changes.forEach(change);
    return seen;
  }

  const isTracked = version === '2';

  it.each([ValueMap, TreeMap])(`the keys and values of a %o are tracked: ${isTracked}`, (Kind) => {
    const changes = [(map) => map.set('a', 1), (map) => map.set('a', 2), (map) => map.delete('a')];
    expect(seenOf(new Kind(), (map) => map.get('a'), ...changes)).toEqual(
      isTracked ? [undefined, 1, 2, undefined] : [undefined],
    );
  });

  it.each([ValueSet, TreeSet, TreeList])(`the items of a %o are tracked: ${isTracked}`, (Kind) => {
    expect(
      seenOf(
        new Kind(),
        (set) => [...set].join(),
        (set) => set.add('a'),
      ),
    ).toEqual(isTracked ? ['', 'a'] : ['']);
  });

  it(`a Summary is tracked, through an edit in place that is set again too: ${isTracked}`, () => {
    const likes = Summary.sum(([, post]) => post.likes);
    const changes = [
      (map) => map.set('a', { likes: 1 }),
      (map) => map.update('a', (post) => Object.assign(post, { likes: 5 })),
      (map) => map.delete('a'),
    ];
    expect(seenOf(new TreeMap(), likes.of, ...changes)).toEqual(isTracked ? [0, 1, 5, 0] : [0]);
  });

  it('an edit inside a value is not tracked, and neither is a map on native Maps', () => {
    const likes = (map) => map.get('a').likes;
    const like = (map) => map.get('a').likes++;
    expect(seenOf(new ValueMap([['a', { likes: 0 }]]), likes, like)).toEqual([0]);
    expect(
      seenOf(
        new BiMap(),
        (map) => map.size(),
        (map) => map.set('a', 1),
      ),
    ).toEqual([0]);
  });
});

describe('in a store of Solid 2, markRaw', () => {
  it.each(MAPS)('lets a $name change outside a setter', ({ create, add }) => {
    const [plain, { state }] = [create(), SOLIDS[2](solid2.markRaw(create()))];
    for (const map of [plain, state.map]) for (const user of users) add(map, user);
    expect([textOf(state.map), String(state.map.size)]).toEqual([
      textOf(plain),
      String(plain.size),
    ]);
  });

  it('lets a persistent map find keys that compare by identity', () => {
    const { state } = SOLIDS[2](solid2.markRaw(HashMap.from(users.map((user) => [user, user.id]))));
    expect(users.filter((user) => state.map.get(user) !== user.id)).toEqual([]);
  });
});
