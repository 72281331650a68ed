import { Eq, Hasher } from '@relmap/hasher';
import {
  boom,
  computed,
  expectEqual,
  expectError,
  forAwkwardKeys,
  KEY_STYLES,
  mutableContract,
  reactive,
  reactiveMapContract,
  readonly,
  shallowReactive,
  tripwire,
  upTo,
} from '@relmap/test-kit';
import fc from 'fast-check';
import { byValue, ValueMap } from '../src/index.js';

reactiveMapContract('ValueMap', ValueMap);

mutableContract('ValueMap', ValueMap, {
  from: (pairs) => new ValueMap(pairs),
  add: (map, key, value) => map.set(key, value),
  remove: (map, key) => map.delete(key),
  has: (map, key) => map.has(key),
  size: (map) => map.size,
  pairs: (map) => map.entries(),
  iterators: ['keys', 'values', 'entries'],
  shown: "ValueMap(2) { 'a' => 1, 'b' => 2 }",
  stored: () =>
    new ValueMap([
      [['NO', 'Oslo'], 1],
      [{ id: 2 }, null],
    ]),
});

const colliding = { hasher: { isValid: () => true, hash: (key) => JSON.stringify(key).length } };
const CASES = [...KEY_STYLES, { ...KEY_STYLES[1], name: 'colliding hashes', options: colliding }];

it.each(CASES)('goes step by step with a native Map, live iterators too, on $name', (style) => {
  const { stored, wanted, idOf, options } = style;
  const names = [
    'set',
    'set',
    'setRun',
    'delete',
    'deleteRun',
    'deleteRun',
    'open',
    'advance',
    'advance',
    'advance',
    'getOrInsert',
    'clear',
  ];
  const step = fc.tuple(fc.constantFrom(...names), fc.nat(60), fc.nat(50));
  fc.assert(
    fc.property(fc.array(step, { maxLength: 60, size: 'max' }), (steps) => {
      const [real, model] = [new ValueMap(null, options), new Map()];
      const iterators = [];
      const set = (n, value) => [real.set(stored(n), value), model.set(n, value)];
      const remove = (n) => expectEqual(real.delete(wanted(n)), model.delete(n));
      const commands = {
        set,
        delete: remove,
        setRun: (n, count) => upTo(count).forEach((more) => set(n + more, count)),
        deleteRun: (n, count) => upTo(count * 2).forEach((more) => remove(n + more - count)),
        clear: () => [real.clear(), model.clear()],
        getOrInsert(n, value) {
          if (!model.has(n)) model.set(n, value);
          expect(real.getOrInsert(stored(n), value)).toBe(model.get(n));
        },
        open: () => iterators.push([real.entries(), model.entries()]),
        advance(_, count) {
          for (const [ours, theirs] of iterators) {
            for (let left = count % 7; left >= 0; left--) {
              const { value } = ours.next();
              expectEqual(value && [idOf(value[0]), value[1]], theirs.next().value);
            }
          }
        },
      };
      for (const [name, n, value] of steps) {
        commands[name](n, value);
        expectEqual(
          [real.size, real.get(wanted(n)), real.has(wanted(n))],
          [model.size, model.get(n), model.has(n)],
        );
        expectEqual(Array.from(real, ([key, held]) => [idOf(key), held]).join(), [...model].join());
      }
    }),
    { numRuns: 25 },
  );
});

it('takes two awkward keys for one exactly if the default eq does', () => {
  forAwkwardKeys((a, b) => new ValueMap([[a, 1]]).has(b) === Eq.defaultEq()(a, b));
});

it.each([undefined, { hasher: { isValid: () => true, hash: ([n]) => n % 3 } }])(
  'goes step by step with a native Map as it grows past its first sizes and shrinks again (case %#)',
  (options) => {
    const run = fc.tuple(fc.constantFrom('set', 'delete'), fc.nat(70), fc.nat(40));
    fc.assert(
      fc.property(fc.array(run), (runs) => {
        const [map, model] = [new ValueMap(null, options), new Map()];
        const readers = [map.values(), model.values()];
        for (const [method, from, length] of runs) {
          for (let n = from; n < from + length; n++)
            expectEqual(!map[method]([n], n), !model[method](n, n));
          expect([...map].map(([[n], value]) => [n, value])).toEqual([...model]);
          expect(upTo(110).map((n) => map.get([n]))).toEqual(upTo(110).map((n) => model.get(n)));
          expect(readers[0].next()).toEqual(readers[1].next());
        }
      }),
    );
  },
);

it('keeps the first key given, and its options in a clone', () => {
  const map = new ValueMap(
    [
      ['Fern', 1],
      ['FERN', 2],
    ],
    { key: (name) => name.toLowerCase() },
  );
  expect([...map.clone().set('fern', 3)]).toEqual([['Fern', 3]]);
});

it('groups by a compound key, and passes the index', () => {
  const groups = ValueMap.groupBy('abc', (_letter, index) => [index % 2]);
  expect([...groups]).toEqual([
    [[0], ['a', 'c']],
    [[1], ['b']],
  ]);
});

it('lets the outer value win when getOrInsertComputed inserts its own key', () => {
  const map = new ValueMap();
  expect(map.getOrInsertComputed([1], (key) => (map.set(key, 'inner'), 'outer'))).toBe('outer');
  expect([map.getOrInsertComputed([1], boom), map.size]).toEqual(['outer', 1]);
});

it('finds a class instance behind Vue', () => {
  const key = new (class Account {
    id = 1;
  })();
  expect(reactive(new ValueMap()).set(key, 1).set(key, 2).size).toBe(1);
});

it('takes a hasher with its own eq and this, and refuses to store what it refuses', () => {
  const map = new ValueMap([['Fern', 1]], { hasher: Hasher.stringCaseInsensitiveHasher() });
  expect([map.get('FERN'), map.get(5), map.delete(5)]).toEqual([1, undefined, false]);
  expectError(() => map.set(5, 1), TypeError, 'ValueMap: the hasher refuses the key');
  const hasher = {
    by: 'id',
    isValid: () => true,
    hash: () => 0,
    eq(a, b) {
      return a[this.by] === b[this.by];
    },
  };
  expect(
    new ValueMap(
      [
        [{ id: 1 }, 1],
        [{ id: 2 }, 2],
      ],
      { hasher },
    ).size,
  ).toBe(2);
});

it('takes a new seed in each copy, so that keys which collide by default do not', () => {
  const random = jest.spyOn(Math, 'random');
  jest.resetModules();
  const key = jest.fn((text) => text);
  new (jest.requireActual('../src/index.js').ValueMap)(
    [
      ['costarring', 1],
      ['liquid', 2],
    ],
    { key },
  );
  expect([random.mock.calls.length > 0, key.mock.calls.length]).toEqual([true, 2]);
  random.mockRestore();
});

it('changes nothing when its key function throws, or tries to change the map', () => {
  const wire = tripwire();
  const map = new ValueMap([[[1], 'a']], { key: wire.wrap((key) => key) });
  const unchanged = () => expect([...map]).toEqual([[[1], 'a']]);
  wire.failEverywhere(() => map.set([1], 'a'), unchanged);
  wire.failEverywhere(() => map.delete([1]), unchanged);

  for (const change of [(own) => own.set(2, 2), (own) => own.delete(1), (own) => own.clear()]) {
    const own = new ValueMap([[1, 1]], { key: (n) => (n === 3 ? change(own) : n) });
    expectError(
      () => own.set(3, 3),
      TypeError,
      'ValueMap: it cannot change inside its own key function',
    );
    expect([...own]).toEqual([[1, 1]]);
  }
});

describe('its table, which no public method shows', () => {
  const placesIn = ({ 'relmap.table': table }) =>
    table.index.length + table.keys.length + table.values.length;

  it('shrinks after removals', () => {
    const map = new ValueMap(upTo(50_000).map((n) => [[n], n]));
    for (const n of upTo(49_990)) map.delete([n]);
    expect(placesIn(map)).toBeLessThan(200);
  });

  it('takes a few steps for a key that comes and goes in a large map', () => {
    const map = new ValueMap(upTo(1000).map((n) => [[n], n]));
    const before = placesIn(map);
    for (const n of upTo(20_000)) map.set(['visitor'], n).delete(['visitor']);
    const { index } = map['relmap.table'];
    expect(index.slice(index.length / 3).filter(Boolean)).toHaveLength(1000);
    expect(placesIn(map)).toBeLessThan(4 * before);
  });

  it('has a place for each key and hash and no more, while it is small', () => {
    const map = new ValueMap();
    expect(upTo(16).map((n) => placesIn(map.set([n], n)))).toEqual(
      upTo(16).map((n) => 2 * (n + 1) + Math.max(n + 1, 4)),
    );
  });
});

it.each([
  [{ key: 'id' }, 'key is not a function'],
  [{ hasher: { hash: Number } }, 'hasher is not { isValid, hash }'],
  [{ hasher: { isValid: Boolean } }, 'hasher is not { isValid, hash }'],
  [{ hasher: { isValid: Boolean, hash: Number, eq: 1 } }, "the hasher's eq is not a function"],
  [{ key: String, hasher: Hasher.stringHasher() }, 'key excludes hasher'],
  [{ keys: String }, 'the option keys is not key or hasher'],
])('refuses the options %p', (options, message) => {
  expectError(() => new ValueMap(null, options), TypeError, `ValueMap: ${message}`);
  expectError(() => byValue(options), TypeError, `byValue: ${message}`);
});

it('is what byValue makes, which also spells a key as it is held', () => {
  const store = byValue({ key: (name) => String(name).toLowerCase() });
  const map = store.createMap().set('Fern', 1);
  expect(['FERN', 'Oak', -0].map((key) => store.storedKey(map, key))).toEqual(['Fern', 'Oak', 0]);
  expect([
    store.createSet().add('Fern').has('fern'),
    byValue().createMap().set([1], 1).has([1]),
  ]).toEqual([true, true]);
});

it('has a store that knows the maps which compare as its own do', () => {
  const key = function (word) {
    return word.slice(0, this.letters);
  };
  const hasher = Hasher.stringHasher();
  const all = [
    null,
    { key },
    { key, letters: 1 },
    { key, letters: 2 },
    { key: String },
    { hasher },
  ];
  for (const options of all) {
    const alike = all.filter((other) =>
      byValue(options).couldHaveMade(new ValueMap(null, other && { ...other })),
    );
    expect(alike).toEqual([options]);
  }
});

it('has a store that knows its own options when they are written out again', () => {
  const first = (letters) => ({ key: (word) => word.slice(0, letters) });
  const anyCase = () => ({ hasher: Hasher.stringCaseInsensitiveHasher() });
  const pairs = [
    [anyCase(), anyCase()],
    [null, { hasher: Hasher.defaultHasher() }],
    [first(1), { ...first(1), label: 'initials' }],
    [first(1), first(2)],
  ];
  expect(
    pairs.map(([ours, theirs]) => byValue(ours).couldHaveMade(new ValueMap([['fern', 1]], theirs))),
  ).toEqual([true, true, true, false]);
});

it('has a store that refuses a Map which is not its own', () => {
  expect(() => byValue().storedKey(new Map(), 1)).toThrow('filled from one without this store');
});

it('writes nothing when it deletes an absent key', () => {
  const set = jest.fn();
  expect([new Proxy(new ValueMap(), { set }).delete(1), set.mock.calls]).toEqual([false, []]);
});

it('is tracked by a proxy that sees only its own fields', () => {
  const map = shallowReactive(new ValueMap());
  const seen = computed(() => [map.size, map.has([1])]);
  expect([seen.value, map.set([1], 1) && seen.value]).toEqual([
    [0, false],
    [1, true],
  ]);
});

it("lets nothing change through Vue's readonly", () => {
  const map = new ValueMap([[1, 1]]);
  for (const change of ['set', 'delete', 'clear'])
    expect(() => readonly(map)[change](2, 2)).toThrow('ValueMap: it is readonly');
  expect([map.size, [...map]]).toEqual([1, [[1, 1]]]);
});

describe('byValue', () => {
  it('could not have made a map whose like-worded key function differs on any key', () => {
    const upToLength = (length) => ({ key: (text) => text.slice(0, length) });
    const map = new ValueMap(
      [
        ['a', 1],
        ['bc', 2],
      ],
      upToLength(1),
    );
    expect([1, 2].map((length) => byValue(upToLength(length)).couldHaveMade(map))).toEqual([
      true,
      false,
    ]);
  });

  it('names itself when it is given a Map of another store', () => {
    expect(() => byValue().storedKey(new Map(), 1)).toThrow('byValue: the map was filled');
  });
});
