import { boom, expectError, mutableContract, upTo } from '@relmap/test-kit';
import { ArrayCollection, Collection, MultiValueMap, SetCollection } from '../src/index.js';
import { Numbered } from './collections.js';

mutableContract('MultiValueMap', MultiValueMap, {
  from: (pairs) => new MultiValueMap(pairs),
  add: (map, key, value) => map.set(key, value),
  remove: (map, key) => map.delete(key),
  has: (map, key) => map.has(key),
  size: (map) => map.size,
  pairs: (map) => map.pairs(),
  iterators: ['keys', 'values', 'entries', 'pairs'],
  ignoresNullish: true,
  shown: "MultiValueMap(2) { 'a' => [ 1 ], 'b' => [ 2 ] }",
  stored: () => new MultiValueMap().setAll('fern', ['shade', 'shade', [1, 2]]).set(null, 0),
  badStoredEntries: [['key', 'value']],
});

describe('MultiValueMap', () => {
  it('reads an array as a list of values, and anything else as one', () => {
    const map = new MultiValueMap(
      Object.entries({ a: [1, null, 1], b: 'xy', c: [], d: null }),
      null,
    );
    expect([...map]).toEqual(Object.entries({ a: [1, 1], b: ['xy'] }));
  });

  it('refuses values that are not iterable, and takes none by default', () => {
    const map = new MultiValueMap();
    expectError(() => map.setAll('a', 5), TypeError, 'MultiValueMap: the source is not iterable');
    expect(map.setAll('a').size).toBe(0);
  });

  it.each([[Array], ['set'], [boom.bind(null)]])('refuses the valueType %p', (valueType) => {
    const create = () => new MultiValueMap(null, { valueType });
    expectError(create, TypeError, 'MultiValueMap: valueType is not a Collection class');
  });

  it('adds its own live collection once', () => {
    const map = new MultiValueMap([['a', [1, 2]]]);
    expect(map.setAll('a', map.values().next().value).get('a')).toEqual([1, 2, 1, 2]);
  });

  it.each([ArrayCollection, SetCollection])('deletes from a live %p in place', (valueType) => {
    const map = new MultiValueMap([['a', [1, 2]]], { valueType });
    const [live] = map.values();
    map.deleteValue('a', 1);
    expect([...map.set('a', 3).values()][0]).toBe(live);
  });

  it.each([ArrayCollection, SetCollection])('sees what is added to a live %p', (valueType) => {
    const map = new MultiValueMap([['a', [1]]], { valueType });
    const [[, live]] = map.entries();
    live.setValue(2);
    live.getValue().push('only in the copy');
    expect([map.set('a', 3).get('a'), [...live]]).toEqual([
      [1, 2, 3],
      [1, 2, 3],
    ]);
  });

  it('holds 500,000 values under one key', () => {
    expect(new MultiValueMap([['a', upTo(500_000)]]).clone().count('a')).toBe(500_000);
  });

  it('keeps its valueType when cloned or inverted, unless told otherwise', () => {
    const map = MultiValueMap.fromJSON(new MultiValueMap([['a', [1, 1]]]).toJSON(), {
      valueType: SetCollection,
    });
    expect(map.clone().set('a', 1).get('a')).toEqual([1]);
    expect(map.inverted().set(1, 'a').get(1)).toEqual(['a']);
    expect(map.inverted({}).set(1, 'a').get(1)).toEqual(['a', 'a']);
  });

  it('reads a SetCollection live in pairs', () => {
    const map = new MultiValueMap([['a', [1, 2]]], { valueType: SetCollection });
    const pairs = map.pairs();
    pairs.next();
    map.set('a', 3).deleteValue('a', 2);
    expect([...pairs]).toEqual([['a', 3]]);
  });
});

describe.each([ArrayCollection, SetCollection, Numbered])('with %p', (valueType) => {
  const sample = () => new MultiValueMap(Object.entries({ a: [1, 2, 3], b: [4] }), { valueType });

  it('hands out copies from get, for…of and forEach', () => {
    const map = sample();
    map.get('a').pop();
    for (const [, values] of map) values.pop();
    map.forEach((values) => values.pop());
    expect([...map]).toEqual([...sample()]);
  });

  it('yields collections from entries', () => {
    const [[key, collection]] = sample().entries();
    expect(collection).toBeInstanceOf(valueType);
    expect([key, [...collection], collection.getValue()]).toEqual(['a', [1, 2, 3], [1, 2, 3]]);
  });

  it('skips nothing when values are deleted during pairs', () => {
    const map = sample();
    for (const [key, value] of map.pairs()) map.deleteValue(key, value);
    expect(map.size).toBe(0);
  });
});

describe('Collection', () => {
  it.each([
    ['setValue', 'setValue'],
    ['getValue', 'getValue'],
    [Symbol.iterator, 'Symbol.iterator'],
  ])('throws from %p unless it is overridden', (method, name) => {
    expectError(() => new Collection(Array)[method](), TypeError, `${name} is not overridden`);
  });

  it.each([ArrayCollection, SetCollection])('%p ignores null and undefined', (Class) => {
    const collection = new Class();
    for (const value of [null, 0, undefined]) collection.setValue(value);
    expect(collection.getValue()).toEqual([0]);
  });

  it('leaves no empty key when a collection refuses a value or throws', () => {
    class Positive extends ArrayCollection {
      setValue(value) {
        if (value < 0) boom();
        if (value > 0) super.setValue(value);
      }
    }
    const map = new MultiValueMap(null, { valueType: Positive });
    expect(() => map.set('a', 0).set('b', -1)).toThrow('boom');
    expect(map.size).toBe(0);
  });

  it('calls the methods of a collection that is itself an array', () => {
    class Doubling extends Array {
      setValue(value) {
        this.push(value * 2);
      }
      getValue() {
        return [...this];
      }
    }
    expect(new MultiValueMap([['a', [1, 2]]], { valueType: Doubling }).get('a')).toEqual([2, 4]);
  });

  it('keeps the extra state of a subclass of a built-in collection right', () => {
    class Unique extends ArrayCollection {
      seen = new Set();
      setValue(value) {
        if (!this.seen.has(value)) super.setValue(value);
        this.seen.add(value);
      }
    }
    const map = new MultiValueMap([['a', [1, 2]]], { valueType: Unique });
    map.deleteValue('a', 1);
    expect(map.set('a', 1).get('a')).toEqual([2, 1]);
  });
});
