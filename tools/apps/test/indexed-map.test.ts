import { IndexedMap } from '@relmap/indexed-map';
import { createReplacer, createReviver, forDevalue } from '@relmap/json';
import { inOrder, TreeList, TreeMap } from '@relmap/tree-map';
import { byValue, ValueMap } from '@relmap/value-map';
import * as devalue from 'devalue';
import { autorun, observable, runInAction } from 'mobx';
import { createPinia, defineStore } from 'pinia';
import { describe, expect, it } from 'vitest';
import { computed, reactive, shallowReactive } from 'vue';

const id = (user) => user.id;
const rows = () => [
  { id: 1, email: 'ada@x', team: 'dev' },
  { id: 2, email: 'bo@x', team: 'dev' },
];

describe('MobX', () => {
  const storeOf = (options) => ({
    createMap: () => observable.map(undefined, options),
    createSet: () => observable.set(undefined, options),
  });

  it('tracks the records, an index and the members of a group, and no more than changed', () => {
    const store = storeOf({ deep: false });
    const users = new IndexedMap(rows(), { id, ids: store });
    const byEmail = users.unique((user) => user.email, { keys: store });
    const byTeam = users.group((user) => user.team, { keys: store, sets: store });
    const reads = [
      () => users.size,
      () => byEmail.get('bo@x')?.team,
      () => byTeam.get('dev')?.size,
    ];
    const seen = reads.map(() => []);
    reads.forEach((read, at) => autorun(() => seen[at].push(read())));
    runInAction(() => users.put({ id: 1, email: 'ada@x', team: 'ops' }));
    runInAction(() => users.put({ id: 2, email: 'bo@x', team: 'ops' }));
    runInAction(() => users.delete(2));
    expect(seen).toEqual([
      [2, 1],
      ['dev', 'ops', undefined],
      [2, 1, undefined],
    ]);
  });

  it("with a deep store, keeps a unique index's copies up to date, and refuses a plain record for a group", () => {
    const [keys, [ada]] = [storeOf(), rows()];
    const users = new IndexedMap([ada], { id, ids: keys });
    const byEmail = users.unique((user) => user.email, { keys });
    users.put(Object.assign(ada, { team: 'ops' }));
    expect([users.get(1).team, byEmail.get('ada@x').team]).toEqual(['ops', 'ops']);
    expect(() => users.group((user) => user.team, { keys })).toThrow(
      'IndexedMap: a deep key store copied the item',
    );

    const byTeam = users.put(users.get(1)).group((user) => user.team, { keys });
    expect(() => users.put({ id: 2, team: 'ops' })).toThrow(TypeError);
    expect([byTeam.get('ops').size, users.delete(1), byTeam.size, users.size]).toEqual([
      1,
      true,
      0,
      0,
    ]);
  });
});

/**
 * The client's store, hydrated from the server's. `setUp` makes the store from its first records.
 */
function hydrated(kinds, setUp) {
  const { reducers, revivers } = forDevalue(kinds);
  const [server, client] = [createPinia(), createPinia()];
  defineStore('staff', () => setUp(rows()))(server);
  client.state.value = devalue.parse(devalue.stringify(server.state.value, reducers), revivers);
  return defineStore('staff', () => setUp([{ id: 9, team: 'stale' }]))(client);
}

it("Pinia hydrates a setup store's records, and its indexes follow, those that it returns too", () => {
  const kinds = {
    IndexedMap: { fromJSON: (json) => IndexedMap.fromJSON(json, { id }) },
    TreeMap,
    ValueMap,
  };
  const store = hydrated(kinds, (records) => {
    const users = reactive(new IndexedMap(records, { id }));
    const byTeam = users.group((user) => user.team);
    const byTuple = users.group((user) => [user.team], { keys: byValue() });
    const inTurn = users.unique((user) => [user.id], { keys: inOrder() });
    return { users, byTeam, byTuple, inTurn, developers: computed(() => byTeam.get('dev')?.size) };
  });
  expect([store.developers, [...store.byTeam.keys()]]).toEqual([2, ['dev']]);
  store.users.put({ id: 1, team: 'ops' }).put(store.users.get(2));
  expect([store.developers, store.byTuple.get(['dev']).size, store.inTurn.min()[1].team]).toEqual([
    1,
    1,
    'ops',
  ]);
});

describe('a subclass with its indexes as fields', () => {
  class Users extends IndexedMap {
    byTeam = this.group((user) => user.team);

    constructor(records) {
      super(records, { id });
    }
    static fromJSON(json) {
      return new Users(IndexedMap.fromJSON(json, { id }).values());
    }
  }

  it('keeps them up after Pinia has hydrated it', () => {
    const { users } = hydrated({ Users }, (records) => ({ users: reactive(new Users(records)) }));
    const teams = computed(() => [...users.byTeam.keys()]);
    expect(teams.value).toEqual(['dev']);
    users.putAll([1, 2].map((n) => ({ id: n, team: 'ops' })));
    expect(teams.value).toEqual(['ops']);
  });

  it('comes back with them from JSON', () => {
    const text = JSON.stringify({ users: new Users(rows()) }, createReplacer({ Users }));
    expect(JSON.parse(text, createReviver({ Users })).users.byTeam.get('dev').size).toBe(2);
  });

  it('comes back from devalue when its records point to it, before their ids', () => {
    const users = new Users();
    users.putAll(rows().map((row) => ({ users, ...row })));
    const { reducers, revivers } = forDevalue({ Users });
    const first = devalue.parse(devalue.stringify(users.get(1), reducers), revivers);
    expect([first.users.get(1) === first, first.users.byTeam.get('dev').size]).toEqual([true, 2]);
  });
});

it("is not tracked by Vue's shallowReactive", () => {
  const users = shallowReactive(new IndexedMap(null, { id }));
  const size = computed(() => users.size);
  expect([size.value, users.putAll(rows()).size, size.value]).toEqual([0, 2, 0]);
});

describe('a sorted index', () => {
  class Users extends IndexedMap {
    byEmail = this.sorted((user) => user.email, { keys: inOrder() });

    constructor(records) {
      super(records, { id });
    }
    static fromJSON(json) {
      return new Users(json.value);
    }
  }

  it('follows its records when Pinia hydrates them, as a field or as state of its own', () => {
    const { users, byTeam } = hydrated({ Users, TreeList }, (records) => {
      const users = reactive(new Users(records));
      return { users, byTeam: users.sorted((user) => user.team, { keys: inOrder() }) };
    });
    const seen = computed(() =>
      [users.byEmail, byTeam].map((index) => Array.from(index, id).join()),
    );
    expect(seen.value).toEqual(['1,2', '1,2']);
    users.batch({ put: [{ id: 3, email: 'al@x', team: 'art' }], delete: [2] });
    expect(seen.value).toEqual(['1,3', '3,1']);
  });

  it("is not tracked by MobX, though the map's ids are", () => {
    const ids = {
      createMap: () => observable.map(undefined, { deep: false }),
      createSet: () => new Set(),
    };
    const users = new IndexedMap(rows(), { id, ids });
    const byEmail = users.sorted((user) => user.email, { keys: inOrder() });
    const seen = [];
    autorun(() => seen.push(byEmail.size));
    runInAction(() => users.delete(1));
    expect([seen, byEmail.size]).toEqual([[2], 1]);
  });
});
