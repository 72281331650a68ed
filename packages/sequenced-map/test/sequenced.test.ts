import { isDeepStrictEqual } from 'node:util';
import { HashMap } from '@relmap/hash-map';
import { Hasher } from '@relmap/hasher';
import { boom, countAlive, countReads, expectError, reactive, upTo } from '@relmap/test-kit';
import { asReadonlyMap, patch, SequencedMap, SequencedSet } from '../src/index.js';
import { KINDS } from './kinds.js';

describe.each(KINDS)('$name', ({ name, Sequenced, Hashed, entryOf, keyOf }) => {
  const of = (text, Kind = Sequenced) => Kind.from(Array.from(text, entryOf));
  const textOf = (entries) => Array.from(entries, keyOf).join('');
  const abc = of('abc');

  it('moves a key so that the index is its place in the result', () => {
    expect([0, 1, 2, -1, -3].map((index) => textOf(abc.move('b', index)))).toEqual([
      'bac',
      'abc',
      'acb',
      'acb',
      'bac',
    ]);
    expect([0, 3, -1, -4].map((index) => textOf(abc.insertAt(index, 'x', 'value')))).toEqual([
      'xabc',
      'abcx',
      'abcx',
      'xabc',
    ]);
    expect(textOf(of('').insertAt(-0, 'x', 'value'))).toBe('x');
  });

  it.each([[3], [-4], [0.5], [NaN], [Infinity], ['1'], [undefined], [null], [1n], [Symbol('one')]])(
    'refuses the index %p, unless the key is absent',
    (index) => {
      const message = `${name}: the index is not an integer from -3 to 2`;
      expectError(() => abc.move('a', index), RangeError, message);
      expectError(() => abc.insertAt(index, 'a', 'other'), RangeError, message);
      expectError(() => of('ab').insertAt(index, 'x', 'other'), RangeError, message);
      expect(abc.move('x', index)).toBe(abc);
      expect(abc.toArray()).toEqual(['a', 'b', 'c'].map(entryOf));
    },
  );

  it('finds entries by position', () => {
    expect(textOf([abc.first(), abc.last(), abc.getAtIndex(-2)])).toBe('acb');
    expect([of('').first(), of('').last(), abc.getAtIndex(3), abc.getAtIndex(0.5)]).toEqual(
      Array(4).fill(undefined),
    );
    expect([abc.getAtIndex(-4, 'none'), abc.getAtIndex(9, () => 'lazy')]).toEqual(['none', 'lazy']);
    expect([
      textOf(abc.page({ limit: Infinity })),
      abc.page({ offset: 5, limit: 1 }),
      abc.page({ limit: 0 }),
    ]).toEqual(['abc', [], []]);
    expectError(() => abc.page({ limit: -1 }), RangeError, `${name}: limit is not`);
  });

  it.each(['after', 'gt', 'gte', 'lt', 'lte', 'prefix'])('refuses %s', (option) => {
    const message = `${name}: its keys are not in order`;
    expectError(() => abc.page({ [option]: 'a', limit: 1 }), TypeError, message);
    if (option !== 'after') expectError(() => abc.first({ [option]: 'a' }), TypeError, message);
    expect(textOf(abc.page({ [option]: undefined, limit: 1 }))).toBe('a');
  });

  it('needs the same order to be equal only if both sides are sequenced', () => {
    jest.resetModules();
    const Copy = jest.requireActual('../src/index.js')[name];
    const others = [
      of('cba'),
      of('abc', Copy),
      of('acb', Copy),
      of('cba', Hashed),
      of('cb', Hashed),
    ];
    const expected = [false, true, false, true, false];
    expect(others.map((other) => abc.equals(other))).toEqual(expected);
    expect(others.map((other) => other.equals(abc))).toEqual(expected);
    expect(abc.diff(of('cba')).toArray()).toEqual([]);
  });

  it('as a key, compares by its entries in order, and differs from every other kind of value', () => {
    const makers = [
      () => of(''),
      () => of('ab'),
      () => of('ba'),
      () => ({ inside: of('ab') }),
      () => of('', Hashed),
      () => of('ab', Hashed),
      () => [],
      () => of('ab').toArray(),
      () => HashMap.of([0, 'a'], [1, 'b']),
      () => (Sequenced === SequencedMap ? SequencedSet : SequencedMap).empty(),
    ];
    const map = HashMap.from(makers.map((make, at) => [make(), at]));
    expect(makers.map((make) => map.get(make()))).toEqual(upTo(makers.length));
    expect(map.get(of('ab').move('a', 1))).toBe(2);
  });

  it('keeps its order through JSON, a builder and a filter', () => {
    const moved = of('abcdef').move('f', 1);
    const builder = moved.toBuilder();
    const results = [
      Sequenced.fromJSON(JSON.parse(JSON.stringify(moved))),
      builder,
      builder.build(),
    ];
    expect(results.map(textOf)).toEqual(Array(3).fill('afbcde'));
    expect(textOf(moved.filter((entry) => 'bf'.includes(keyOf(entry))))).toBe('fb');
  });

  it('is never deeply equal to another order, and works frozen or behind Vue', () => {
    expect(isDeepStrictEqual(abc, abc.move('a', 1))).toBe(false);
    for (const wrap of [Object.freeze, reactive])
      expect(textOf(wrap(of('abc')).move('c', 0).insertAt(1, 'x', 'value').delete('a'))).toBe(
        'cxb',
      );
  });

  it('keeps the first of two equal keys through a move', () => {
    const anyCase = Sequenced.createContext({ hasher: Hasher.stringCaseInsensitiveHasher() });
    expect(textOf(of('abA', anyCase).insertAt(0, 'B', 'other').move('A', 0))).toBe('ab');
  });

  it('refuses a move that would have to relabel a key that was changed in place', () => {
    const keys = upTo(30).map((n) => [n]);
    const start = Sequenced.from(keys.map(entryOf));
    keys[0][0] = 'changed';
    const crowd = () => keys.slice(10).reduce((real, key) => real.move(key, 1), start);
    expectError(crowd, TypeError, `${name}: a key was changed in place`);
  });
});

describe('keyList', () => {
  const create = () => SequencedMap.of(['a', 1], ['b', 2], ['c', 3]);

  it.each([
    ['set', (map) => map.set('a', 9)],
    ['update', (map) => map.update('b', String)],
    ['mapValues', (map) => map.mapValues(String)],
    ['a builder', (map) => map.addEntries([['c', 0]])],
    ['insertAt, to its own place', (map) => map.insertAt(1, 'b', 9)],
  ])('is shared across %s, whichever version is asked first', (_, edit) => {
    const [older, newer] = [create(), create()];
    expect(older.keyList()).toBe(edit(older).keyList());
    expect(edit(newer).keyList()).toBe(newer.keyList());
  });

  it('is frozen, and follows each change of the keys', () => {
    const map = create();
    const versions = [map, map.set('d', 4), map.delete('a'), map.move('c', 0), map.context.empty()];
    expect(versions.map((each) => each.keyList().join(''))).toEqual([
      'abc',
      'abcd',
      'bc',
      'cab',
      '',
    ]);
    expect(Object.isFrozen(map.keyList())).toBe(true);
  });

  it('changes nothing that the map holds, and is collected with the map', async () => {
    const [asked, twin] = [create(), create()];
    asked.keyList();
    expect(isDeepStrictEqual(asked, twin)).toBe(true);
    expect(await countAlive([new WeakRef(create().keyList())])).toBe(0);
  });
});

it('gives the keys that patch adds the last places, and shows its order as a ReadonlyMap', () => {
  const before = SequencedMap.of(['b', 1], ['a', 2]);
  const patched = patch(before, before.diff(before.insertAt(0, 'c', 3).set('a', 4)));
  expect([...asReadonlyMap(patched)].join(' ')).toBe('b,1 a,4 c,3');
});

it('is left as it was when mapValues throws', () => {
  const map = SequencedMap.of(['a', 1], ['b', 2]);
  expect(() => map.mapValues((value) => (value > 1 ? boom() : 0))).toThrow('boom');
  expect([map.get('a'), map.first()]).toEqual([1, ['a', 1]]);
});

it.each([
  ['a page', (map) => map.page({ offset: map.size >> 1, limit: 10 })],
  ['findIndex', (map) => map.findIndex(map.size >> 1)],
  ['a move', (map) => map.move(5, map.size >> 1)],
  ['a diff after a move', (map) => map.diff(map.move(5, -1)).count()],
  ['a turn of a queue', (map) => map.delete(map.first()[0]).set(-1, 0)],
])('reads little more for %s in a map that is ten times as large', (_, action) => {
  const [few, many] = [3000, 30_000].map(
    (size) => countReads(action, SequencedMap.from(upTo(size).map((n) => [n, n]))).reads,
  );
  expect(many).toBeLessThan(3 * few);
});
