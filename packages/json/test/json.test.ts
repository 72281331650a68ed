// The real devalue and superjson, and a worker, are in tools/apps: Jest cannot load them.
import { BiMap } from '@relmap/bimap';
import { HashMap } from '@relmap/hash-map';
import { SortedMap } from '@relmap/sorted-map';
import { expectError, fixture, viaJSON } from '@relmap/test-kit';
import {
  createReplacer,
  createReviver,
  dataTypeOf,
  forDevalue,
  forSuperjson,
  forSvelteKit,
} from '../src/index.js';

const kinds = { BiMap, HashMap };

it('names a collection of any copy, and nothing else', () => {
  jest.resetModules();
  const copies = [
    new (jest.requireActual('@relmap/bimap').BiMap)(),
    jest.requireActual('@relmap/hash-map').HashMap.empty(),
  ];
  expect(copies.map(dataTypeOf)).toEqual(['BiMap', 'HashMap']);
  const others = [
    undefined,
    null,
    'a',
    new Map(),
    HashMap,
    BiMap,
    HashMap.builder(),
    new BiMap().toJSON(),
  ];
  expect(others.filter(dataTypeOf)).toEqual([]);
});

describe('a reviver', () => {
  const revive = (value, chosen = kinds) =>
    JSON.parse(JSON.stringify(value), createReviver(chosen));

  it('restores collections at any depth, as keys too, through the context that it is given', () => {
    const reversed = SortedMap.createContext({ comp: (a, b) => b - a });
    const state = { maps: [HashMap.of([SortedMap.of([1, 0], [2, 0]), new BiMap([['a', 1]])])] };
    const [[key, value]] = revive(state, { ...kinds, SortedMap: reversed }).maps[0];
    expect([key.minKey(), value.getByRight(1)]).toEqual([2, 'a']);
  });

  it.each([
    [null],
    [{ dataType: 'constructor', value: [] }],
    [{ dataType: 'SortedMap', value: [] }],
    [{ dataType: 'BiMap', value: 'ab' }],
    [{ kind: 'other', dataType: 'BiMap', value: [] }],
    [{ kind: 'BiMap', dataType: 'BiMap', value: [] }],
    [{ dataType: 'BiMap', value: [], note: 'would be lost' }],
  ])('passes %j untouched', (value) => {
    expect(revive(value)).toEqual(value);
  });

  it('says what is wrong with a damaged collection', () => {
    expectError(
      () => revive({ dataType: 'BiMap', value: [1] }),
      TypeError,
      'BiMap: entry 0 is not a pair',
    );
  });
});

it('gives devalue a reducer and a reviver for each kind', () => {
  const { reducers, revivers } = forDevalue(kinds);
  expect([new BiMap([[1, 2]]), HashMap.empty()].map(reducers.BiMap)).toEqual([[[1, 2]], false]);
  expect(revivers.HashMap([[1, 2]]).get(1)).toBe(2);
});

describe('the transformer for superjson', () => {
  const { isApplicable, serialize, deserialize } = forSuperjson(kinds);

  it('loads the stored fixture, and writes it the same', () => {
    const restored = deserialize(fixture('superjson'));
    const date = new Date(5);
    expect(restored.get(date)).toStrictEqual({ big: 1n, none: undefined });
    expect(restored.get(NaN)).toStrictEqual(new Set([date, new Map([[0, true]])]));
    const map = new BiMap([
      [date, { big: 1n, none: undefined }],
      [NaN, new Set([date, [-0, null]])],
    ]);
    expect(serialize(map).slice(0, 2)).toEqual(['BiMap', fixture('superjson')[1]]);
    const copy = deserialize(viaJSON(serialize(map)));
    expect(copy).toStrictEqual(map);
    expect(copy.getByLeft(NaN).has(copy.lefts().next().value)).toBe(true);
  });

  it('takes only its kinds', () => {
    expect([new BiMap(), SortedMap.empty(), {}].map(isApplicable)).toEqual([true, false, false]);
  });

  it('hands any other value to superjson', () => {
    const helped = forSuperjson(kinds, { stringify: (pattern) => pattern.source, parse: RegExp });
    const tagged = helped.serialize(HashMap.of([1, /a/]));
    expect(helped.deserialize(tagged).get(1)).toEqual(/a/);
    expectError(
      () => deserialize(tagged),
      TypeError,
      'forSuperjson: it was given nothing that restores superjson',
    );
  });

  const cycle = [];
  cycle.push(cycle);
  it.each([
    [/a/, 'to write [object RegExp], pass superjson too'],
    [SortedMap.empty(), 'SortedMap is not among the kinds'],
    [cycle, 'a collection holds a cycle'],
  ])('refuses value %#, and does not lose it', (value, message) => {
    expectError(() => serialize(HashMap.of([1, value])), TypeError, `forSuperjson: ${message}`);
  });
});

it.each([createReplacer, createReviver, forDevalue, forSuperjson, forSvelteKit])(
  '%p refuses bad kinds',
  (connect) => {
    for (const bad of [undefined, [HashMap], HashMap]) {
      expectError(
        () => connect(bad),
        TypeError,
        `${connect.name}: kinds is not an object such as { HashMap }`,
      );
    }
    for (const bad of [Map, undefined])
      expectError(() => connect({ Map: bad }), TypeError, 'the kind Map has no fromJSON');
  },
);
