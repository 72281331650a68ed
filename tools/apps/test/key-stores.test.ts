import { ArrayMap } from '@relmap/array-map';
import { BiMap } from '@relmap/bimap';
import { CountingMap } from '@relmap/counting-map';
import { IndexedMap } from '@relmap/indexed-map';
import { ManyToManyMap } from '@relmap/many-to-many';
import { MultiValueMap, SetCollection } from '@relmap/multivalue-map';
import { OneToManyMap } from '@relmap/one-to-many';
import { ResourceMap } from '@relmap/resource-map';
import { byValue } from '@relmap/value-map';
import { ReactiveMap } from '@solid-primitives/map';
import { ReactiveSet } from '@solid-primitives/set';
import { autorun, observable, runInAction } from 'mobx';
import { batch, createComputed, createRoot } from 'solid-js';
import { flushSync } from 'svelte';
// What Svelte's compiler makes of `$effect.root` and `$effect`.
import { effect_root, render_effect } from 'svelte/internal/client';
import { SvelteMap, SvelteSet } from 'svelte/reactivity';
import { describe, expect, it } from 'vitest';

const FRAMEWORKS = [
  {
    name: 'MobX',
    store: { createMap: () => observable.map(), createSet: () => observable.set() },
    watch: autorun,
    change: runInAction,
    wrapsContainers: true,
  },
  {
    name: 'Svelte',
    store: { createMap: () => new SvelteMap(), createSet: () => new SvelteSet() },
    watch: (read) => effect_root(() => void render_effect(read)),
    change: flushSync,
  },
  {
    name: 'Solid',
    store: { createMap: () => new ReactiveMap(), createSet: () => new ReactiveSet() },
    watch: (read) => createRoot(() => createComputed(read)),
    change: batch,
  },
];

const RELATIONS = [
  {
    name: 'BiMap',
    create: (store) => new BiMap(null, { lefts: store, rights: store }),
    reads: [(map) => map.size(), (map) => map.getByRight(2)],
    remove: (map) => map.deleteByRight(1),
  },
  {
    name: 'OneToManyMap',
    create: (store) => new OneToManyMap(null, { ones: store, manys: store }),
    reads: [(map) => map.sizeMany(), (map) => map.getByOne('a')?.size, (map) => map.getByMany(2)],
    remove: (map) => map.deleteByMany(1),
  },
  {
    name: 'ManyToManyMap',
    create: (store) => new ManyToManyMap(null, { lefts: store, rights: store }),
    reads: [(map) => map.size, (map) => map.has('a', 2), (map) => map.getByRight(2)?.size],
    remove: (map) => map.inverse().delete(1, 'a'),
  },
  {
    name: 'MultiValueMap',
    create: (store) =>
      new MultiValueMap(
        null,
        store ? { keys: store, values: store } : { valueType: SetCollection },
      ),
    reads: [(map) => map.valueCount(), (map) => map.hasValue('a', 2)],
    remove: (map) => map.deleteValue('a', 1),
  },
];

describe.each(FRAMEWORKS)('$name', ({ store, watch, change, wrapsContainers = false }) => {
  it.each(RELATIONS)('tracks every read of a $name', ({ create, reads, remove }) => {
    const [map, plain] = [create(store), create(undefined)];
    const all = [...reads, (any) => JSON.stringify(any)];
    const seen = [];
    all.forEach((read, index) => watch(() => void (seen[index] = read(map))));
    const add = (key, value) => (any) => (any.add ?? any.set).call(any, key, value);
    for (const step of [
      add('a', 1),
      add('b', 2),
      add('a', 2),
      add('b', 1),
      add('a', 1),
      remove,
      (any) => any.clear(),
    ]) {
      step(plain);
      change(() => step(map));
      expect(seen).toEqual(all.map((read) => read(plain)));
    }
  });

  it('tracks an IndexedMap, its indexes and their groups', () => {
    const users = new IndexedMap(['ada'], { id: (name) => name[0], ids: store });
    const byLength = users.group((name) => name.length, { keys: store, sets: store });
    const seen = [];
    [() => users.size, () => byLength.get(3)?.size].forEach((read, at) =>
      watch(() => void (seen[at] = read())),
    );
    change(() => users.put('bob'));
    expect(seen).toEqual([2, 2]);
    change(() => users.put('anna').delete('b'));
    expect(seen).toEqual([1, undefined]);
  });

  it('tracks the keys and counts of a ResourceMap', async () => {
    const feeds = new ResourceMap({ open: () => ({}), keys: store });
    let seen;
    watch(() => void (seen = [feeds.size, feeds.count('a')]));
    const leases = await Promise.all(change(() => [feeds.acquire('a'), feeds.acquire('a')]));
    expect([seen, leases[0].value === leases[1].value]).toEqual([[1, 2], true]);
    change(() => leases.forEach((lease) => lease.release()));
    expect(seen).toEqual([0, 0]);
  });

  it(`${wrapsContainers ? 'tracks' : 'does not track'} the inside of an ArrayMap's array, or a count`, () => {
    const [groups, holders] = [
      new ArrayMap(null, { keys: store }),
      new CountingMap(null, { keys: store }),
    ];
    const add = () => [groups.push('a', 1), holders.set('a', 1)];
    let seen;
    watch(() => void (seen = [groups.length('a'), holders.count('a')]));
    change(add);
    expect(seen).toEqual([1, 1]);
    change(add);
    expect(seen).toEqual(wrapsContainers ? [2, 2] : [1, 1]);
  });
});

it('fills the Set that MobX makes in place of a native one', () => {
  const [{ store }] = FRAMEWORKS;
  const rooms = new OneToManyMap([['hall', 'ada']], { ones: store });
  expect([...rooms]).toEqual([['hall', 'ada']]);
});

describe("MobX's deep store, which copies plain objects", () => {
  const [{ store }] = FRAMEWORKS;
  const add = (map, key, value) => (map.add ?? map.set).call(map, key, value);

  it.each(RELATIONS)(
    'makes a $name refuse one and change nothing, but take an observable',
    ({ name, create }) => {
      const map = add(create(store), 'a', 1);
      const before = JSON.stringify(map);
      for (const key of ['a', 'b']) {
        expect(() => add(map, key, {})).toThrow(
          new TypeError(`${name}: a deep key store copied the item`),
        );
        expect(JSON.stringify(map)).toBe(before);
      }
      const item = observable({});
      expect(add(map, 'b', item).toJSON().value.flat(2).includes(item)).toBe(true);
    },
  );

  it('serves a BiMap whose other side takes the copy for the object', () => {
    const seats = new BiMap([['ada', { row: 1 }]], { lefts: store, rights: byValue() });
    expect([
      seats.getByRight({ row: 1 }),
      seats.deleteByLeft('ada'),
      seats.inverse().size(),
    ]).toEqual(['ada', true, 0]);
  });

  it('serves an ArrayMap, a CountingMap and the lists of a MultiValueMap, which then hold the copies', () => {
    const [groups, holders, tags] = [ArrayMap, CountingMap, MultiValueMap].map(
      (Kind) => new Kind(null, { keys: store }),
    );
    groups.push('a', { n: 1 });
    const lease = holders.acquire('a', () => ({ n: 1 }));
    const [tag] = tags.set('a', { n: 1 }).get('a');
    expect([groups.getAt('a', 0), lease.value, tag]).toEqual(Array(3).fill({ n: 1 }));
    lease.release();
    expect([holders.size, tags.deleteValue('a', tag)]).toEqual([0, true]);
  });
});
