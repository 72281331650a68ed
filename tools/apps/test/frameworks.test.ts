// Where the maps meet frameworks, and what the recipes say that those frameworks do.
import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import { BiMap } from '@relmap/bimap';
import { CountingMap } from '@relmap/counting-map';
import { HashMap } from '@relmap/hash-map';
import { IndexedMap } from '@relmap/indexed-map';
import { dataTypeOf, forDevalue } from '@relmap/json';
import { ManyToManyMap } from '@relmap/many-to-many';
import { OneToManyMap } from '@relmap/one-to-many';
import { ResourceMap } from '@relmap/resource-map';
import { Comp, inOrder, TreeMap } from '@relmap/tree-map';
import { byValue, ValueMap, ValueSet } from '@relmap/value-map';
// The polyfill that React Native uses.
import OldAbortController from 'abort-controller/dist/abort-controller.js';
import * as devalue from 'devalue';
import { produce } from 'immer';
import _ from 'lodash';
import { autorun, observable, runInAction } from 'mobx';
import { createPinia, defineStore } from 'pinia';
import { act, createElement, StrictMode, useEffect } from 'react';
import { createRoot } from 'react-dom/client';
import * as solid from 'solid-js';
import { createMutable } from 'solid-js/store';
import { flushSync } from 'svelte';
import * as svelte from 'svelte/internal/client';
import * as valtio from 'valtio/vanilla';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { computed, reactive, ref, shallowRef, watchEffect } from 'vue';
import { createJSONStorage } from 'zustand/middleware';
import { run, writeFiles } from '../../checks/src/workspace.js';
import { COLLECTIONS } from './collections.js';

afterEach(() => vi.restoreAllMocks());

describe('Pinia', () => {
  const mutable = COLLECTIONS.filter(({ Kind }) => !('empty' in Kind));

  it.each(mutable)(
    "hydrates a setup store's reactive $name with the server's entries",
    ({ name, Kind, from }) => {
      const { reducers, revivers } = forDevalue({ [name]: Kind });
      const storeWith = (pairs) => defineStore('page', () => ({ map: reactive(from(pairs)) }));
      const [server, client] = [createPinia(), createPinia()];
      const sent = storeWith([
        ['a', 1],
        ['b', 2],
      ])(server).map;
      client.state.value = devalue.parse(devalue.stringify(server.state.value, reducers), revivers);
      const { map } = storeWith([['stale', 0]])(client);
      const json = computed(() => map.toJSON());
      const sizeOf = (any) =>
        typeof any.size === 'function' ? any.size() : (any.size ?? any.sizeMany());
      expect([json.value, sizeOf(map)]).toEqual([sent.toJSON(), 2]);
      map.clear();
      expect(json.value.value).toEqual([]);
    },
  );

  it.each([byValue, inOrder])(
    'hydrates a map with %o only if the kind passes that store on',
    (store) => {
      const create = (pairs) => new BiMap(pairs, { lefts: store() });
      const [passing, forgetful] = [{ fromJSON: ({ value }) => create(value) }, BiMap].map(
        (kind) => {
          const { reducers, revivers } = forDevalue({ BiMap: kind });
          const client = createPinia();
          client.state.value = devalue.parse(
            devalue.stringify({ page: { map: create([[[1], 'a']]) } }, reducers),
            revivers,
          );
          return defineStore('page', () => ({ map: reactive(create()) }))(client).map;
        },
      );
      expect(passing.set([2], 'b').getByLeft([1])).toBe('a');
      expect(() => forgetful.set([2], 'b')).toThrow(
        `${store.name}: the map was filled from one without this store`,
      );
    },
  );

  it("hydrates a TreeMap in the client's own order", () => {
    const { reducers, revivers } = forDevalue({ TreeMap });
    const create = () => new TreeMap(null, { comp: (a, b) => b - a });
    const client = createPinia();
    client.state.value = devalue.parse(
      devalue.stringify({ page: { bids: create().set(1, 'a').set(2, 'b') } }, reducers),
      revivers,
    );
    const { bids } = defineStore('page', () => ({ bids: reactive(create()) }))(client);
    expect([...bids.set(3, 'c').keys()]).toEqual([3, 2, 1]);
  });
});

describe('React', () => {
  it('keeps the subscription of a component that Strict Mode mounts twice', async () => {
    globalThis.IS_REACT_ACT_ENVIRONMENT = true;
    const topics = new Set();
    const open = vi.fn(async (topic) => void topics.add(topic));
    const feeds = new ResourceMap({ open, close: (_, topic) => topics.delete(topic) });
    function Listener() {
      useEffect(() => {
        const leaving = new AbortController();
        feeds.acquire('tide', { signal: leaving.signal }).catch(Boolean);
        return () => leaving.abort();
      }, []);
    }
    const root = createRoot(document.createElement('div'));
    await act(async () => root.render(createElement(StrictMode, null, createElement(Listener))));
    await vi.waitFor(() => expect(open).toHaveBeenCalledTimes(2));
    expect([[...topics], feeds.count('tide')]).toEqual([['tide'], 1]);
  });

  it("rejects with an AbortError for the polyfill's signal, which has no reason", async () => {
    const leaving = new OldAbortController();
    const pending = new ResourceMap({ open: String }).acquire('tide', { signal: leaving.signal });
    leaving.abort();
    expect(leaving.signal.reason).toBeUndefined();
    await expect(pending).rejects.toMatchObject({ name: 'AbortError' });
  });
});

describe('Redux Toolkit and immer', () => {
  it('change the old state through a mutable map, and through what a persistent one gives', () => {
    const before = { seats: new BiMap(), notes: HashMap.of(['first', { likes: 0 }]) };
    produce(before, (draft) => {
      draft.seats.set('ada', 1);
      draft.notes.get('first').likes++;
    });
    expect([before.seats.size(), before.notes.get('first').likes]).toEqual([1, 1]);
  });

  it('revoke a draft that is stored in a map', () => {
    const { saved } = produce({ note: { likes: 0 }, saved: HashMap.empty() }, (draft) => {
      draft.saved = draft.saved.set('first', draft.note);
    });
    expect(() => saved.get('first').likes).toThrow(/revoked/);
  });

  it('warn of a map at each dispatch, unless they are told that it is serializable', () => {
    // Its build for browsers leaves the check out.
    const { configureStore, isPlain } = createRequire(resolve('package.json'))('@reduxjs/toolkit');
    const warn = vi.spyOn(console, 'error').mockReturnValue();
    const told = {
      isSerializable: (value) => isPlain(value) || !!dataTypeOf(value),
      getEntries: (value) => (dataTypeOf(value) ? [] : Object.entries(value)),
    };
    const state = { saved: HashMap.empty() };
    for (const serializableCheck of [true, told]) {
      const middleware = (usual) => usual({ serializableCheck });
      configureStore({ reducer: () => state, middleware }).dispatch({ type: 'any' });
    }
    expect(warn.mock.calls.map(([text]) => text.includes('non-serializable'))).toEqual([true]);
  });
});

it('Zustand reloads a map as a plain object, without a reviver', () => {
  const storage = createJSONStorage(() => sessionStorage);
  storage.setItem('cart', HashMap.of(['figs', 2]));
  expect(storage.getItem('cart')).toStrictEqual({ dataType: 'HashMap', value: [['figs', 2]] });
});

describe('Vue', () => {
  it('tracks a persistent map in a shallowRef', () => {
    const stock = shallowRef(HashMap.empty());
    const size = computed(() => stock.value.size);
    expect([size.value, (stock.value = stock.value.set('figs', 1)) && size.value]).toEqual([0, 1]);
  });

  it('makes an effect that changes a map depend on it', () => {
    const seats = reactive(new BiMap());
    const effect = vi.fn(() => void seats.set('ada', 1));
    watchEffect(effect, { flush: 'sync' });
    seats.deleteByLeft('ada');
    expect(effect.mock.calls.length).toBeGreaterThan(1);
  });

  it('tracks a ResourceMap that was in use before it was reactive', async () => {
    const raw = new ResourceMap({ open: String });
    await raw.acquire('tide');
    const feeds = reactive(raw);
    const count = computed(() => feeds.count('tide'));
    const lease = await (count.value && feeds.acquire('tide'));
    await raw.acquire('tide');
    lease.release();
    expect(count.value).toBe(2);
    await raw.acquire('tide');
    feeds.invalidate('tide');
    expect(count.value).toBe(0);
  });

  it('shows a watcher no other value while a ValueMap closes its holes', () => {
    const map = reactive(new ValueMap(Array.from({ length: 40 }, (_, n) => [[n], n])));
    const seen = new Set();
    watchEffect(() => seen.add(map.get([3])).add(map.get([35])), { flush: 'sync' });
    for (let n = 0; n < 30; n++) if (n !== 3) map.delete([n]);
    expect([...seen]).toEqual([3, 35]);
  });

  it('tells an effect of a later change to a ValueMap that it has filled itself', () => {
    const map = reactive(new ValueMap());
    let seen;
    watchEffect(() => (seen = [map.getOrInsert([0], 0), map.getOrInsert([1], 0)]), {
      flush: 'sync',
    });
    map.set([0], 5);
    expect(seen).toEqual([5, 0]);
  });

  it('unwraps a ref in a CountingMap', () => {
    expect(reactive(new CountingMap([['tide', ref(3)]])).get('tide')).toBe(3);
  });

  it('takes an object and its proxy as two if the proxy went in first, or byValue() goes by identity', () => {
    class User {
      id = 1;
    }
    const [item, user] = [{}, new User()];
    expect(reactive(new OneToManyMap([['a', reactive(item)]])).hasByMany(item)).toBe(false);
    const seen = [null, { key: ({ id }) => id }].map((options) =>
      reactive(new BiMap(null, { lefts: byValue(options) }))
        .set(user, 1)
        .hasByLeft(reactive(user)),
    );
    expect(seen).toEqual([false, true]);
  });

  it('has types that strip the private members of a class', () => {
    const folder = writeFiles(resolve('temp/vue'), {
      'app.ts': `import { BiMap } from '@relmap/bimap'; import { reactive } from 'vue'; export const seats: BiMap = reactive(new BiMap());`,
      'tsconfig.json': {
        compilerOptions: {
          module: 'preserve',
          target: 'es2022',
          skipLibCheck: true,
          noEmit: true,
          types: [],
        },
      },
    });
    expect(() => run(folder, ['tsc'])).toThrow(/missing the following properties.*byLeft/);
  });
});

it.each([
  ['MobX', observable, autorun, runInAction],
  [
    'Svelte',
    svelte.proxy,
    (read) => svelte.effect_root(() => void svelte.render_effect(read)),
    flushSync,
  ],
  [
    'Solid',
    createMutable,
    (read) => solid.createRoot(() => solid.createComputed(read)),
    solid.batch,
  ],
  [
    'Valtio',
    valtio.proxy,
    (read, state) => (read(), valtio.subscribe(state, read, true)),
    (change) => change(),
  ],
])('%s does not see into a map that has no key store', (_, wrap, watch, change) => {
  const state = wrap({ roles: new ManyToManyMap(), title: 'a' });
  const seen = [];
  watch(() => void seen.push(state.title + state.roles.size), state);
  change(() => void state.roles.add('ada', 'admin'));
  change(() => void (state.title = 'b'));
  expect(seen).toEqual(['a0', 'b1']);
});

it('structuredClone drops the class of a collection, or refuses it', () => {
  expect([new BiMap(), new ValueSet()].map((each) => 'toJSON' in structuredClone(each))).toEqual([
    false,
    false,
  ]);
  expect(() => structuredClone(HashMap.of([1, 2]))).toThrow(/could not be cloned/);
});

it("lodash's cloneDeep cannot copy a ValueMap, a TreeMap, an IndexedMap or a key store", () => {
  expect(() => _.cloneDeep(new IndexedMap([1], { id: Number })).get(1)).toThrow(TypeError);
  for (const Kind of [ValueMap, TreeMap])
    expect(() => _.cloneDeep(new Kind([[1, 2]])).get(1)).toThrow(TypeError);
  expect(() => _.cloneDeep(new BiMap([[1, 2]], { lefts: byValue() })).getByLeft(1)).toThrow(
    TypeError,
  );
});

it("keeps the default order whole after Valtio's proxy has been through it", () => {
  valtio.proxy({ order: Comp.defaultComp() });
  expect(new TreeMap([['oak', 1]]).count({ prefix: 'o' })).toBe(1);
});
