// Each limit that the manual states of relmap beside another library, and its way round.
import { BiMap } from '@relmap/bimap';
import { CountingMap } from '@relmap/counting-map';
import { HashMap, patch } from '@relmap/hash-map';
import { Eq } from '@relmap/hasher';
import { IndexedMap } from '@relmap/indexed-map';
import { forSuperjson } from '@relmap/json';
import { ManyToManyMap } from '@relmap/many-to-many';
import { OneToManyMap } from '@relmap/one-to-many';
import { ResourceMap } from '@relmap/resource-map';
import { Comp, SortedMap } from '@relmap/sorted-map';
import { TreeMap, TreeSet } from '@relmap/tree-map';
import { byValue, ValueSet } from '@relmap/value-map';
import { expect as expect29 } from 'expect29';
import { enableMapSet, produce } from 'immer';
import { observable } from 'mobx';
import { SuperJSON } from 'superjson';
import { flushSync, untrack } from 'svelte';
import { effect_root, render_effect } from 'svelte/internal/client';
import { SvelteMap, SvelteSet } from 'svelte/reactivity';
import ts from 'typescript';
import { proxy, subscribe } from 'valtio/vanilla';
import { proxyMap, proxySet } from 'valtio/vanilla/utils';
import { afterEach, expect, it, vi } from 'vitest';
import { computed, createApp, h, shallowReactive, vModelCheckbox, withDirectives } from 'vue';
import { shallow } from 'zustand/shallow';

afterEach(() => vi.unstubAllGlobals());

const viaJSON = (value) => JSON.parse(JSON.stringify(value));

it("superjson does not carry an object's identity across the edge of a collection", () => {
  const found = [null, { lefts: byValue() }].map((options) => {
    const superjson = new SuperJSON();
    superjson.registerCustom(
      forSuperjson({ BiMap: { fromJSON: (json) => BiMap.fromJSON(json, options) } }),
      'relmap',
    );
    const user = { id: 1 };
    const state = superjson.parse(superjson.stringify({ user, seats: new BiMap([[user, 7]]) }));
    return state.seats.getByLeft(state.user);
  });
  expect(found).toEqual([undefined, 7]);
});

it("superjson's custom transformers do not reach a plain object in a collection", () => {
  const superjson = new SuperJSON();
  superjson.registerCustom(forSuperjson({ HashMap }, superjson), 'relmap');
  superjson.registerCustom(
    { isApplicable: (value) => !!value?.secret, serialize: () => 0, deserialize: () => 'hidden' },
    'secret',
  );
  const [outside, map] = superjson.parse(
    superjson.stringify([{ secret: 1 }, HashMap.of([1, { secret: 1 }])]),
  );
  expect([outside, map.get(1)]).toEqual(['hidden', { secret: 1 }]);
});

it('a Svelte effect that changes a map runs again, unless it untracks the change', () => {
  const store = { createMap: () => new SvelteMap(), createSet: () => new SvelteSet() };
  const sizes = [(change) => change(), untrack].map((wrap) => {
    const visits = new ManyToManyMap(null, { lefts: store, rights: store });
    let turn = 0;
    effect_root(
      () => void render_effect(() => void (turn < 5 && wrap(() => visits.add('ada', turn++)))),
    );
    flushSync();
    return visits.size;
  });
  expect(sizes).toEqual([5, 1]);
});

it("Valtio's proxyMap is no key store", () => {
  const store = { createMap: proxyMap, createSet: proxySet };
  const state = proxy({ seats: new BiMap(null, { lefts: store, rights: store }) });
  const listener = vi.fn();
  subscribe(state, listener, true);
  state.seats.set('ada', 1);
  expect(listener).not.toHaveBeenCalled();
  expect(() => state.seats.set('bo', {})).toThrow('a deep key store copied the item');
});

it("Zustand's shallow can call two different relations equal", () => {
  const [a, b] = ['admin', 'guest'].map(
    (role) =>
      new ManyToManyMap([
        ['ada', role],
        ['ada', 'editor'],
      ]),
  );
  expect(shallow(a, b)).toBe(true);
});

it('a Set from MobX or an immer draft compares by identity inside a key', () => {
  const keys = new ValueSet([[new Set([1])]]);
  const watched = observable.set([1]);
  expect([keys.has([watched]), keys.has([new Set(watched)])]).toEqual([false, true]);
  enableMapSet();
  produce({ ids: new Set([1]) }, ({ ids }) => {
    expect([keys.has([ids]), keys.has([new Set(ids)])]).toEqual([false, true]);
  });
});

it("Jest 29 does not see a CountingMap's counts", () => {
  const once = new CountingMap([['a', 1]]);
  expect(() => expect29(once).toEqual(once.clone().set('a', 1))).not.toThrow();
});

it('patch overwrites a concurrent edit', () => {
  const base = HashMap.of(['title', 'a']);
  expect(
    patch(base.set('title', 'theirs'), base.diff(base.set('title', 'ours'))).get('title'),
  ).toBe('ours');
});

it('a replica from JSON is equal only under an eq', () => {
  const map = HashMap.of(['ada', { likes: 1 }]);
  const replica = patch(HashMap.empty(), viaJSON(HashMap.empty().diff(map)));
  const answers = [undefined, Eq.defaultEq()].map((eq) => [
    map.equals(replica, eq),
    map.diff(replica, eq).count(),
  ]);
  expect(answers).toEqual([
    [false, 1],
    [true, 0],
  ]);
});

it('SortedMap orders objects by their fields in the order of the names, and sliceIndex includes its end', () => {
  const dates = SortedMap.of(
    [{ year: 2025, month: 12 }, 'first'],
    [{ year: 2026, month: 1 }, 'second'],
  );
  expect([dates.minValue(), dates.sliceIndex({ end: 1 }).size]).toEqual(['second', 2]);
});

it('ResourceMap needs AbortController, and Comp.stringComp needs Intl', async () => {
  vi.stubGlobal('AbortController', undefined);
  const feeds = new ResourceMap({ open: String });
  const pending = feeds.acquire('tide');
  vi.stubGlobal('Intl', undefined);
  expect(() => Comp.stringComp()).toThrow();
  vi.unstubAllGlobals();
  await expect(pending).rejects.toThrow(/AbortController/);
});

it.each(['open', 'close'])('a ResourceMap whose %s awaits its own key never ends', async (name) => {
  const feeds = new ResourceMap({ open: String, [name]: () => feeds.acquire('tide') });
  const twice = feeds.acquire('tide').then((lease) => (lease.release(), feeds.acquire('tide')));
  expect(
    await Promise.race([twice, new Promise((resolve) => setImmediate(resolve, 'waiting'))]),
  ).toBe('waiting');
});

it('Infinity ends a range of tuples only where the next item is a number', () => {
  const keys = new TreeSet([1, 1n, 'a', new Date(0)].map((next) => [105, next]));
  expect([keys.count({ lte: [105, Infinity] }), keys.count({ lt: [106] })]).toEqual([1, 4]);
});

it('a range ignores a property that it does not know', () => {
  expect(new TreeSet([1, 2, 3, 4]).deleteRange({ gte: 2, end: 3 })).toBe(3);
});

it('every Date key is below any Date after plain JSON', () => {
  const restored = TreeMap.fromJSON(
    viaJSON(
      new TreeMap([
        [new Date(5), 1],
        [new Date(9), 2],
      ]),
    ),
  );
  expect(restored.deleteRange({ lt: new Date(0) })).toBe(2);
});

it('a group lists a replaced record last, and a copy takes the values', () => {
  const options = { id: (task) => task.id };
  const tasks = new IndexedMap([{ id: 1 }, { id: 2 }], options);
  const all = tasks.group(() => 'all');
  tasks.put({ id: 1 });
  expect([...all.get('all')]).toEqual([{ id: 2 }, { id: 1 }]);
  expect([...new IndexedMap(tasks.values(), options)]).toEqual([...tasks]);
});

it.each([
  ['waits for the abandoned open', {}, () => undefined, 1],
  ['does not after invalidate', {}, (map) => map.invalidate('k'), 2],
  ['does not with abandonMs: 0', { abandonMs: 0 }, () => undefined, 2],
])('a retry after a timeout %s', async (_, options, afterTimeout, opens) => {
  const open = vi.fn(() => new Promise(Boolean));
  const map = new ResourceMap({ open, abandonMs: 60_000, ...options });
  const attempt = () =>
    map.acquire('k', { signal: AbortSignal.timeout(1) }).catch(({ name }) => name);
  expect(await attempt()).toBe('TimeoutError');
  afterTimeout(map);
  await attempt();
  expect(open).toHaveBeenCalledTimes(opens);
});

it('a bulk change whose steps cancel out may give an equal map that is not the same', () => {
  const map = HashMap.of(['a', 1]);
  const after = map.addEntries([
    ['a', 2],
    ['a', 1],
  ]);
  expect([after.equals(map), after === map]).toEqual([true, false]);
});

it("Vue's checkbox adds to a native Set or an array, and replaces another set with a boolean", () => {
  const results = [new Set(), [], new ValueSet(), new TreeSet()].map((model) => {
    const props = { type: 'checkbox', value: 'a', 'onUpdate:modelValue': (next) => (model = next) };
    const root = document.body.appendChild(document.createElement('div'));
    createApp({ render: () => withDirectives(h('input', props), [[vModelCheckbox, model]]) }).mount(
      root,
    );
    root.firstChild.click();
    return model;
  });
  expect(results).toEqual([new Set('a'), ['a'], true, true]);
});

it.each([
  [BiMap, 'set'],
  [OneToManyMap, 'set'],
  [ManyToManyMap, 'add'],
])('shallowReactive does not see into a relation (%#)', (Relation, add) => {
  const map = shallowReactive(new Relation());
  const count = computed(() => [...map].length);
  expect([count.value, [...map[add](1, 2)].length, count.value]).toEqual([0, 1, 0]);
});

it('using, as tsc compiles it, needs Symbol.dispose', () => {
  const { outputText } = ts.transpileModule("using lease = map.acquire('k', Number);", {
    compilerOptions: { target: ts.ScriptTarget.ES2022 },
  });
  const runWith = (symbols) =>
    new Function('Symbol', 'map', outputText)(symbols, new CountingMap());
  expect(() => runWith({})).toThrow('Symbol.dispose is not defined');
  expect(() => runWith(Symbol)).not.toThrow();
});
