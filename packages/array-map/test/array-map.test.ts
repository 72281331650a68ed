import { runInNewContext } from 'node:vm';
import { expectError, mutableContract, once, upTo } from '@relmap/test-kit';
import { ArrayMap } from '../src/index.js';

mutableContract('ArrayMap', ArrayMap, {
  from: (pairs) => ArrayMap.fromTuples(pairs),
  add: (map, key, value) => map.push(key, value),
  remove: (map, key) => map.delete(key),
  has: (map, key) => map.has(key),
  size: (map) => map.size,
  pairs: (map) => map.tuples(),
  iterators: ['keys', 'values', 'entries', 'arrays', 'tuples'],
  shown: "ArrayMap(2) { 'a' => [ 1 ], 'b' => [ 2 ] }",
  stored: () => new ArrayMap(new Map().set('fern', [1, 1, null]).set(2, [])),
  badStoredEntries: [['key', 'value']],
});

const source = () => new Map(Object.entries({ a: [1, 2], b: [] }));

describe('making an ArrayMap', () => {
  it('groups any iterable by a property or a function', () => {
    const trees = ['oak', 'pine', 'elm'];
    const groups = [
      [3, ['oak', 'elm']],
      [4, ['pine']],
    ];
    expect([...ArrayMap.groupBy(once(trees), 'length')]).toEqual(groups);
    expect([...ArrayMap.groupBy(trees, (tree) => tree.length)]).toEqual(groups);
  });

  it('groups by an index or a symbol', () => {
    const kind = Symbol('kind');
    expect(ArrayMap.groupBy(['oak'], 0).toKeys()).toEqual(['o']);
    expect(ArrayMap.groupBy([{ [kind]: 'tree' }], kind).toKeys()).toEqual(['tree']);
  });

  it('joins the arrays of a repeated key, and changes none of them', () => {
    const first = Object.freeze([1]);
    expect([
      ...ArrayMap.fromEntries(
        once([
          ['a', first],
          ['a', [2]],
        ]),
      ),
    ]).toEqual([['a', [1, 2]]]);
  });

  it.each([(map) => new ArrayMap(map), ArrayMap.fromMapByRef])(
    'shares the Map it wraps',
    (wrap) => {
      const map = source();
      const wrapped = wrap(map);
      map.set('c', [3]);
      expect(wrapped.getMapRef()).toBe(map);
      expect([wrapped.size, wrapped.valueCount()]).toEqual([3, 3]);
      expect(wrapped.get('a')).toBe(map.get('a'));
      wrapped.set('d', map.get('a'));
      expect(map.get('d')).toBe(map.get('a'));
    },
  );

  it('copies in fromMap', () => {
    const map = source();
    ArrayMap.fromMap(map).push('a', 3);
    expect(map).toEqual(source());
  });

  it('wraps a Map from another realm, or nothing', () => {
    expect(new ArrayMap(runInNewContext('new Map([[1, [2]]])')).getAt(1, 0)).toBe(2);
    expect(new ArrayMap(null).size).toBe(0);
  });

  it('unshifts many values in their order', () => {
    const map = new ArrayMap();
    expect([map.unshift('a', 2500), map.unshift('a', ...upTo(2500))]).toEqual([1, 2500]);
    expect(map.get('a')).toEqual(upTo(2501));
  });

  it('holds 500,000 values under one key', () => {
    const map = ArrayMap.fromEntries([['a', upTo(250_000)]]);
    expect(map.pushAll('a', map.values())).toBe(250_000);
    expect(
      map
        .clone()
        .mapKeys(() => 'b')
        .length('b'),
    ).toBe(500_000);
  });
});

describe('bad input', () => {
  it.each([
    [() => new ArrayMap([['a', [1]]]), TypeError, 'the source is not a Map'],
    [(map) => new ArrayMap(map), TypeError, 'the source is not a Map'],
    [() => new ArrayMap(new Map([['a', 1]])), TypeError, 'entry 0 has no array'],
    [() => ArrayMap.fromEntries([['a', 'xy']]), TypeError, 'entry 0 has no array'],
    [() => ArrayMap.groupBy(['a']), TypeError, 'groupBy needs a function or a property name'],
    [() => ArrayMap.groupBy(5, 'length'), TypeError, 'the source is not iterable'],
    [(map) => map.set('a', 'xy'), TypeError, 'set needs an array'],
    [(map) => map.pushAll('c', 5), TypeError, 'the source is not iterable'],
    [(map) => map.mapTuples(() => 'ab'), TypeError, 'entry 0 is not a pair'],
    [(map) => map.setAt('c', 0, 9), RangeError, 'setAt needs a key that is present'],
    ...[3, -3, 0.5, NaN, '0'].map((index) => [
      (map) => map.setAt('a', index, 9),
      RangeError,
      'the index is not an integer from -2 to 2',
    ]),
  ])('case %# gets a clear error and changes nothing', (action, type, message) => {
    const map = new ArrayMap(source());
    expectError(() => action(map), type, `ArrayMap: ${message}`);
    expect(map.getMapRef()).toEqual(source());
  });

  it('finds nothing at an index that is not an integer', () => {
    const map = new ArrayMap(source());
    const results = [map.hasAt('a', 0.5), map.getAt('a', NaN), map.removeAt('a', 0.5)];
    expect([results, map.length('a')]).toEqual([[false, undefined, undefined], 2]);
  });
});

describe('reading', () => {
  it('searches from an index', () => {
    const map = ArrayMap.fromEntries([['a', [7, 8, 7, 8]]]);
    expect([map.indexOf('a', 7, 1), map.lastIndexOf('a', 7, 1)]).toEqual([2, 0]);
    expect([map.lastIndexOf('a', 8, undefined), map.lastIndexOf('a', 8, 0)]).toEqual([3, -1]);
  });

  it('shares no array through toEntries, toArrays and toMap', () => {
    const map = new ArrayMap(source());
    const copies = [map.toEntries()[0][1], map.toArrays()[0], map.toMap().get('a')];
    map.push('a', 3);
    expect(copies).toEqual(Array(3).fill([1, 2]));
  });

  it('passes the live array to forEach', () => {
    const map = new ArrayMap(source());
    map.forEach((values, key) => values.push(key));
    expect(map.toValues()).toEqual([1, 2, 'a', 'b']);
  });
});
