import { HashMap } from '@relmap/hash-map';
import { Comp, SortedMap } from '@relmap/sorted-map';
import { Stream, TraverseState } from '@relmap/stream';
import {
  boom,
  collectionContract,
  expectError,
  misuseContract,
  ODD_KEYS,
  pairSubject,
  spyingHasher,
  SYMBOLS,
  tripwire,
  upTo,
} from '@relmap/test-kit';
import { BiMap } from '../src/index.js';

misuseContract('BiMap', BiMap, {
  ...pairSubject('BiMap'),
  spying(spy) {
    const side = HashMap.createContext(spyingHasher(spy));
    return BiMap.createContext({ keyValueContext: side, valueKeyContext: side });
  },
});

collectionContract('BiMap', BiMap, {
  ...pairSubject('BiMap', '<=>', '<=>'),
  builderChanges: [
    'set',
    'updateValueAtKey',
    'updateKeyAtValue',
    'removeKey',
    'removeValue',
    'removeValues',
  ],
  Stream,
  TraverseState,
  loadCopy: () => jest.requireActual('../src/index.js').BiMap,
});

const sample = BiMap.of([1, 10], [2, 20]);
const sides = (map) => [map.keyValueMap.toArray(), map.valueKeyMap.toArray()];
const bothWays = (entries) => [entries, entries.map(([key, value]) => [value, key])];

describe('BiMap', () => {
  it.each([
    ['set', [1, 20], [[1, 20]]],
    [
      'addEntry',
      [[3, 10]],
      [
        [3, 10],
        [2, 20],
      ],
    ],
    [
      'addEntries',
      [
        [
          [3, 30],
          [1, 11],
        ],
      ],
      [
        [1, 11],
        [2, 20],
        [3, 30],
      ],
    ],
    ['updateValueAtKey', [1, (value) => value + 10], [[1, 20]]],
    [
      'updateValueAtKey',
      [2, 21],
      [
        [1, 10],
        [2, 21],
      ],
    ],
    ['updateKeyAtValue', [(key) => key + 1, 10], [[2, 10]]],
    [
      'updateKeyAtValue',
      [7, 20],
      [
        [1, 10],
        [7, 20],
      ],
    ],
    ['removeKey', [2], [[1, 10]]],
    ['removeValue', [10], [[2, 20]]],
    ['removeKeys', [[1, 3]], [[2, 20]]],
    ['removeValues', [[10, 20]], []],
  ])('%s with %j leaves %j in both directions', (method, args, entries) => {
    const builder = sample.toBuilder();
    builder[method](...args);
    for (const map of [sample[method](...args), builder.build()]) {
      expect(sides(map).map((side) => new Map(side))).toEqual(
        bothWays(entries).map((side) => new Map(side)),
      );
    }
  });

  it.each([
    ['set', [1, 10]],
    ['updateValueAtKey', [3, boom]],
    ['updateValueAtKey', [1, 10]],
    ['updateKeyAtValue', [boom, 30]],
    ['updateKeyAtValue', [1, 10]],
    ['removeKey', [10]],
    ['removeValue', [1]],
    ['removeKeys', [[10]]],
    ['removeValues', [[1]]],
  ])('%s with %j returns the same BiMap', (method, args) => {
    const builder = sample.toBuilder();
    builder[method](...args);
    expect(sample[method](...args)).toBe(sample);
    expect(builder.build()).toBe(sample);
  });

  it.each([sample, sample.toBuilder()])('looks up both ways (%#)', (map) => {
    expect([map.getValue(1, boom), map.getValue(10), map.getValue(10, 'none')]).toEqual([
      10,
      undefined,
      'none',
    ]);
    expect([map.getKey(10, boom), map.getKey(1), map.getKey(1, () => 'none')]).toEqual([
      1,
      undefined,
      'none',
    ]);
    expect([map.hasKey(1), map.hasKey(10), map.hasValue(10), map.hasValue(1)]).toEqual([
      true,
      false,
      true,
      false,
    ]);
  });

  it.each([
    [
      [
        [1, 10],
        [2, 20],
        [1, 20],
      ],
      [[1, 20]],
    ],
    [
      [
        [1, 10],
        [2, 10],
      ],
      [[2, 10]],
    ],
    [
      [
        [1, 10],
        [1, 11],
      ],
      [[1, 11]],
    ],
  ])('loads %j as if each were set in turn', (source, entries) => {
    expect(sides(BiMap.from(source))).toEqual(bothWays(entries));
  });

  it('gives what it removes', () => {
    expect(sample.removeKeyAndGet(2).map(String)).toEqual(['BiMap(1 <=> 10)', '20']);
    expect(sample.removeValueAndGet(20).map(String)).toEqual(['BiMap(1 <=> 10)', '2']);
    expect([sample.removeKeyAndGet(3), sample.removeValueAndGet(3)]).toEqual([
      undefined,
      undefined,
    ]);
  });

  it('has a builder that reports each change', () => {
    const builder = sample.toBuilder();
    expect([builder.set(1, 10), builder.set(3, 30), builder.set(4, 30)]).toEqual([
      false,
      true,
      true,
    ]);
    expect([builder.updateValueAtKey(4, 40), builder.updateValueAtKey(9, 0, 'none')]).toEqual([
      30,
      'none',
    ]);
    expect([builder.updateKeyAtValue(5, 40), builder.updateKeyAtValue(0, 9, 'none')]).toEqual([
      4,
      'none',
    ]);
    expect([
      builder.removeKey(5),
      builder.removeValue(20),
      builder.removeKey(5, 0),
      builder.removeValue(20, 0),
    ]).toEqual([40, 2, 0, 0]);
    expect([builder.removeKeys([9]), builder.removeValues([9]), builder.removeKeys([1])]).toEqual([
      false,
      false,
      true,
    ]);
  });

  it('takes any key and any value', () => {
    const odd = [...ODD_KEYS, ...SYMBOLS];
    const map = BiMap.from(odd.map((key, index) => [key, odd.at(index - 1)]));
    expect(odd.map((key) => map.getKey(map.getValue(key, boom), boom))).toEqual(odd);
    expect(BiMap.of(['a', undefined]).removeKey('a')).toBe(BiMap.empty());
    for (const zeros of [BiMap.of([-0, -0]), BiMap.empty().set(-0, -0)])
      expect(sides(zeros)).toEqual(bothWays([[0, 0]]));
  });

  it('spells an entry alike in both directions, when equal keys are spelled differently', () => {
    const anyCase = SortedMap.createContext({ comp: Comp.stringCaseInsensitiveComp() });
    const map = BiMap.createContext({ keyValueContext: anyCase, valueKeyContext: anyCase }).of([
      'a',
      'x',
    ]);
    expect(sides(map.set('A', 'y'))).toEqual(bothWays([['a', 'y']]));
    expect(sides(map.set('a', 'X'))).toEqual(bothWays([['a', 'X']]));
    expect(sides(map.set('b', 'X'))).toEqual(bothWays([['b', 'X']]));
  });

  it('inverts without copying, and swaps its contexts', () => {
    const context = BiMap.createContext({ valueKeyContext: SortedMap.defaultContext() });
    const map = context.of([1, 'z'], [2, 'a']);
    expect(map.inverse().keyValueMap).toBe(map.valueKeyMap);
    expect(map.inverse().set('m', 3).streamKeys().toArray()).toEqual(['a', 'm', 'z']);
    expect(map.inverse().inverse().context).toBe(context);
    expect(BiMap.empty().inverse()).toBe(BiMap.empty());
  });

  it('is not equal to a plain map', () => {
    expect(sample.equals(sample.keyValueMap)).toBe(false);
  });
});

describe('failure', () => {
  it('changes nothing when a side refuses', () => {
    const builder = BiMap.createContext({ valueKeyContext: SortedMap.defaultContext() })
      .of([1, 'a'])
      .toBuilder();
    expectError(
      () => builder.addEntries([[2, Symbol('s')]]),
      TypeError,
      /^BiMap: entry 0: .*cannot order/,
    );
    expectError(() => builder.context.of([1, 1], [2, Symbol('s')]), TypeError, /^BiMap: entry 1: /);
    expectError(() => builder.set(1, Symbol('s')), TypeError, 'cannot order');
    expect(sides(builder.build())).toEqual(bothWays([[1, 'a']]));
  });

  it.each([
    ['set', 50, 50],
    ['set', 3, 50],
    ['set', 50, 3],
    ['set', 3, 7],
    ['removeKey', 3],
    ['removeValue', 3],
  ])('changes nothing wherever a comparator throws in %s(%p, %p)', (method, ...args) => {
    const wire = tripwire();
    const side = SortedMap.createContext({ comp: wire.wrap((a, b) => a - b), blockSizeBits: 2 });
    const entries = upTo(20).map((n) => [n, n]);
    const context = BiMap.createContext({ keyValueContext: side, valueKeyContext: side });
    let builder;
    const fill = () => (builder = context.builder()).addEntries(entries);
    fill();
    wire.failEverywhere(
      () => builder[method](...args),
      () => {
        expect(sides(builder.build())).toEqual(bothWays(entries));
        fill();
      },
    );
  });

  it.each(['keyValueContext', 'valueKeyContext'])(
    'refuses a %s that is no map context',
    (option) => {
      const create = () => BiMap.createContext({ [option]: HashMap });
      expectError(create, TypeError, `BiMap: ${option} is not a HashMap or SortedMap context`);
    },
  );
});

it('has the names of a native Map', () => {
  const map = BiMap.of([1, 'a'], [2, 'b']);
  const read = (any) => [
    any.has(1),
    any.has('a'),
    [...any.keys()],
    [...any.values()],
    [...any.entries()],
  ];
  expect(read(map)).toEqual(read(new Map(map)));
});
