import { reactive, toRaw } from '@vue/reactivity';
import fc from 'fast-check';
import { expectEqual, expectError } from './helpers.js';

const objects = new Map();
const objectFor = (id) => objects.get(id) ?? objects.set(id, { id }).get(id);

/** How each kind of store is made, and how it spells the key `id` on each `turn`. */
const stylesOf = (byValue, inOrder) => [
  { name: 'objects in the native store', keyFor: objectFor },
  {
    name: 'objects behind Vue, some as proxies',
    wrap: reactive,
    keyFor: (id, turn) => (turn % 2 ? reactive(objectFor(id)) : objectFor(id)),
  },
  { name: 'byValue()', store: byValue(), keyFor: (id) => ({ id, parts: [id] }) },
  { name: 'byValue() behind Vue', wrap: reactive, store: byValue(), keyFor: (id) => ({ id }) },
  {
    name: 'a key function',
    store: byValue({ key: (key) => key.id }),
    keyFor: (id, turn) => ({ id, turn }),
  },
  { name: 'inOrder()', store: inOrder(), keyFor: (id) => ({ id, parts: [id] }) },
  { name: 'inOrder() behind Vue', wrap: reactive, store: inOrder(), keyFor: (id) => ({ id }) },
  {
    name: 'a comparator',
    store: inOrder({ comp: (a, b) => a.id - b.id }),
    keyFor: (id, turn) => ({ turn, id }),
  },
];

const copied = (value) => (value?.constructor === Object ? { ...value } : value);

/** Keeps a copy of each plain object that is a value or an item, as MobX does by default. */
const COPYING = {
  createMap: () =>
    Object.assign(new Map(), {
      set(key, value) {
        return Map.prototype.set.call(this, key, copied(value));
      },
    }),
  createSet: () =>
    Object.assign(new Set(), {
      add(item) {
        return Set.prototype.add.call(this, copied(item));
      },
    }),
};

/** `value` with each key in it, at any depth, turned back into its id. */
function decode(value, spellings) {
  if (typeof value !== 'object' || value === null) return value;
  if ('id' in value) {
    spellings?.set(value.id, (spellings.get(value.id) ?? new Set()).add(toRaw(value)));
    return value.id;
  }
  return Symbol.iterator in value ? Array.from(value, (item) => decode(item, spellings)) : 'other';
}

/**
 * Runs a map with real keys beside the same map with plain ids, which its own model test vouches
 * for. `subject` has:
 *
 * - `options`: the names of its stores, for the `a` side and any `b` side
 * - `calls`: each method with its arguments: `a` or `b` for a key, `B` for a list, `v` for a value
 * - `views(map)`: everything that can be read of it
 * - `derive(map)`: the maps made from it that must keep its stores
 * - `has(map, a, b)`: whether it finds that pair
 * - `storedTwinOptions`: what makes the map with ids act as one with stores does
 * - `repeatsB`: whether each `b` is a copy of its own, as a multimap's values are
 */
export function storeContract(name, MapClass, { byValue, inOrder }, subject) {
  const { options, calls, views, derive } = subject;
  const withStores = (...stores) =>
    Object.fromEntries(options.map((option, at) => [option, stores[at]]));
  const argument = (kind, keyFor, a, b) =>
    ({ a: () => keyFor(a), b: () => keyFor(b), B: () => [keyFor(b), keyFor(10)], v: () => b })[
      kind
    ]();
  const step = fc.tuple(
    fc.constantFrom(...Object.keys(calls)),
    fc.nat(3),
    fc.integer({ min: 10, max: 13 }),
  );
  const steps = fc.array(step, { maxLength: 30, size: 'max' });

  describe(`${name} with a key store`, () => {
    it.each(stylesOf(byValue, inOrder))(
      'behaves as it does with plain ids, under $name',
      (style) => {
        const { store, keyFor, wrap = (map) => map } = style;
        fc.assert(
          fc.property(steps, (sequence) => {
            const real = wrap(new MapClass(null, withStores(store, store)));
            const twin = new MapClass(
              null,
              store?.sortsKeys
                ? withStores(inOrder(), inOrder())
                : store && subject.storedTwinOptions,
            );
            let turn = 0;
            for (const [method, a, b] of sequence) {
              const present = new Set(
                twin
                  .toJSON()
                  .value.flatMap(([id, others]) => (subject.repeatsB ? id : [id, others].flat())),
              );
              const args = (keyFor) =>
                [...calls[method]].map((kind) => argument(kind, keyFor, a, b));
              const given = args((id) => keyFor(id, turn++));
              expectEqual(
                decode(real[method](...given)),
                decode(twin[method](...args((id) => id))),
              );
              // A key that was only looked up is the caller's to change.
              if (store)
                for (const key of given.flat()) if (present.has(key.id)) key.id = 'changed';

              const spellings = new Map();
              expectEqual(decode(views(real), spellings), decode(views(twin)));
              const twice = [...spellings].filter(
                ([id, all]) => all.size > 1 && (id < 10 || !subject.repeatsB),
              );
              expectEqual(twice, []);
            }
          }),
          { numRuns: 25 },
        );
      },
    );

    const [adder] = Object.keys(calls);
    const call = (map, method, a, b) =>
      map[method](...[...calls[method]].map((kind) => argument(kind, (id) => ({ id }), a, b)));

    it.each([byValue, inOrder])('hands the stores of %p on to the maps made from it', (make) => {
      const stores = withStores(make(), make());
      const map = new MapClass(null, stores);
      call(map, adder, 1, 11);
      for (const made of [
        map.clone(),
        MapClass.fromJSON(map.toJSON(), stores),
        ...(derive?.(map, make()) ?? []),
      ]) {
        expect([
          subject.has(made, { id: 1 }, { id: 11 }),
          subject.has(made, { id: 2 }, { id: 11 }),
        ]).toEqual([true, false]);
      }
    });

    const storesBy = {
      'key function': (key) => byValue({ key }),
      comparator: (key) => inOrder({ comp: (a, b) => key(a) - key(b) }),
    };

    it.each(options.flatMap((option) => Object.keys(storesBy).map((part) => [part, option])))(
      'changes nothing on either side when the %s of %s throws',
      (part, option) => {
        let isBroken = false;
        const key = ({ id }) => (isBroken ? id.no.such : id);
        for (const method of Object.keys(calls)) {
          for (const [a, b] of [
            [1, 11],
            [1, 12],
            [1, 13],
            [3, 11],
            [3, 13],
          ]) {
            const map = new MapClass(null, {
              [option]: storesBy[part](key),
              ...(options.length > 1 && { [options.find((other) => other !== option)]: byValue() }),
            });
            call(map, adder, 1, 11);
            call(map, adder, 2, 12);
            const before = decode(views(map));
            isBroken = true;
            try {
              call(map, method, a, b);
            } catch {
              isBroken = false;
              expect([method, decode(views(map))]).toEqual([method, before]);
            }
            isBroken = false;
          }
        }
        expect.hasAssertions();
      },
    );

    it.each(options)('changes nothing when the order of %s refuses a key', (option) => {
      const map = new MapClass(null, withStores(inOrder(), inOrder()));
      call(map, adder, 1, 11);
      const before = decode(views(map));
      for (const id of [1, 11, 3]) {
        const pair = option === options[0] ? [Symbol(), { id }] : [{ id }, Symbol()];
        expectError(() => map[adder](...pair), TypeError, 'a symbol has no default order');
        expect([subject.has(map, ...pair), decode(views(map))]).toEqual([false, before]);
      }
    });

    it.each(options)('refuses a %s that is no store', (option) => {
      for (const bad of [
        byValue,
        new Map(),
        { createMap: () => new Map() },
        { createSet: () => new Set() },
        'yes',
      ]) {
        expectError(
          () => new MapClass(null, { [option]: bad }),
          TypeError,
          `${name}: ${option} is not a KeyStore`,
        );
      }
    });

    it('refuses a store that is out of place', () => {
      expectError(
        () => new MapClass(null, { key: byValue() }),
        TypeError,
        `${name}: the option key is not `,
      );
      expectError(
        () => new MapClass(null, byValue()),
        TypeError,
        `${name}: the option createMap is not `,
      );
    });

    it.each(options)(
      'lets a store of %s copy objects, or else refuses them and changes nothing',
      (option) => {
        const map = new MapClass(null, { [option]: COPYING });
        const add = (a, b) =>
          map[adder](...[...calls[adder]].map((kind) => argument(kind, (key) => key, a, b)));
        add(1, 11);
        add(2, 12);
        for (const [a, b] of [
          [{}, 11],
          [1, {}],
          [{}, 13],
          [3, {}],
          [{}, {}],
        ]) {
          const before = JSON.stringify(views(map));
          try {
            add(a, b);
            expect(subject.has(map, a, b)).toBe(true);
          } catch (error) {
            expect([error.message, JSON.stringify(views(map))]).toEqual([
              `${name}: a deep key store copied the item`,
              before,
            ]);
          }
        }
      },
    );
  });
}
