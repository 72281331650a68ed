import { ArrayMap } from '@relmap/array-map';
import { BiMap } from '@relmap/bimap';
import { CountingMap } from '@relmap/counting-map';
import { ManyToManyMap } from '@relmap/many-to-many';
import { MultiValueMap, SetCollection } from '@relmap/multivalue-map';
import { OneToManyMap } from '@relmap/one-to-many';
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
