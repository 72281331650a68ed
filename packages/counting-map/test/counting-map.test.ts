import assert from 'node:assert';
import { boom, expectError, mutableContract, reactive } from '@relmap/test-kit';
import { CountingMap } from '../src/index.js';

mutableContract('CountingMap', CountingMap, {
  from: (pairs) => new CountingMap(pairs),
  add: (map, key, value) => map.set(key, value),
  remove: (map, key) => map.delete(key),
  has: (map, key) => map.has(key),
  size: (map) => map.size,
  pairs: (map) => map.entries(),
  iterators: ['keys', 'values', 'entries'],
  shown: "CountingMap(2) { 'a' => 1, 'b' => 2 }",
  stored: () => new CountingMap().set('tide', 0).set(7, null).set('tide', { m: 3 }),
  badStoredEntries: [0, -1, 1.5, '1', null].map((count) => ['key', 'value', count]),
});

describe('counting', () => {
  it('never counts below zero', () => {
    const map = new CountingMap([['a', 1]]);
    expect([map.delete('a'), map.delete('a'), map.size, map.count('a')]).toEqual([
      true,
      false,
      0,
      0,
    ]);
  });

  it('is not deeply equal to a map with other counts', () => {
    const [a, b] = ['aab', 'abb'].map((keys) => new CountingMap([...keys].map((key) => [key, 0])));
    expect(a).not.toEqual(b);
    assert.notDeepStrictEqual(a, b);
  });

  it('has the tag that a Map type needs', () => {
    expect(new CountingMap()[Symbol.toStringTag]).toBe('Object');
  });

  it('is deeply equal to a map with another onRelease', () => {
    assert.deepStrictEqual(new CountingMap(null, { onRelease: boom }), new CountingMap());
  });

  it('adds up the counts of keys that JSON made alike', () => {
    const json = JSON.stringify(new CountingMap().set(null, 1).set(NaN, 2));
    expect(CountingMap.fromJSON(JSON.parse(json)).count(null)).toBe(2);
  });

  it.each(['acquire', 'getOrInsertComputed'])(
    'adds nothing when the callback of %s throws',
    (method) => {
      const map = new CountingMap();
      expect(() => map[method]('a', boom)).toThrow('boom');
      expect(map.size).toBe(0);
    },
  );

  it('passes the value first to forEach', () => {
    const visit = jest.fn();
    const map = new CountingMap([['a', 1]]);
    map.forEach(visit);
    expect(visit.mock.calls).toEqual([[1, 'a', map]]);
  });
});

describe('a lease', () => {
  it.each([
    ['plain', (map) => map],
    ['behind Vue', reactive],
  ])('lets go once, unbound (%s)', (_, wrap) => {
    const map = wrap(new CountingMap());
    const { value, release } = map.acquire('db', (key) => `${key} link`);
    expect([value, map.acquire('db', boom).value]).toEqual(['db link', 'db link']);
    release();
    release();
    expect(map.count('db')).toBe(1);
  });

  it.each(['purge', 'clear'])('from before a %s never touches a newer entry', (method) => {
    const map = new CountingMap();
    const stale = map.acquire('db', () => 1);
    map[method]('db');
    map.set('db', 2);
    stale.release();
    expect(map.count('db')).toBe(1);
  });

  it('keeps the holder that create itself added', () => {
    const map = new CountingMap();
    map.acquire('db', () => map.set('db', 1).size);
    expect(map.count('db')).toBe(2);
  });

  it('is disposable', () => {
    const map = new CountingMap();
    map.acquire('db', () => 1)[Symbol.dispose]();
    expect(map.size).toBe(0);
  });
});

describe('onRelease', () => {
  it('runs after the entry has left, and may use the map', () => {
    const onRelease = (value, key) => map.set(`${key} gone: ${!map.has(key)}`, value);
    const map = new CountingMap([['a', 1]], { onRelease });
    map.delete('a');
    expect([...map]).toEqual([['a gone: true', 1]]);
    map.clear();
    expect([...map]).toEqual([['a gone: true gone: true', 1]]);
  });

  it('runs for every entry in clear, and the first error is rethrown', () => {
    const onRelease = jest.fn((value) => {
      if (value < 3) throw new Error(`failed ${value}`);
    });
    const map = new CountingMap(Object.entries({ a: 1, b: 2, c: 3 }), { onRelease });
    expect(() => map.clear()).toThrow('failed 1');
    expect([onRelease.mock.calls.length, map.size]).toEqual([3, 0]);
  });

  it('is inherited by a clone, unless the clone is given other options', () => {
    const onRelease = jest.fn();
    const map = new CountingMap([['a', 1]], { onRelease });
    map.clone({}).clear();
    expect(onRelease).not.toHaveBeenCalled();
    map.clone().clear();
    expect(onRelease.mock.calls).toEqual([[1, 'a']]);
  });

  it('must be a function', () => {
    const create = () => new CountingMap(null, { onRelease: 'close' });
    expectError(create, TypeError, 'CountingMap: onRelease is not a function');
  });
});

describe('a callback that inserts its own key', () => {
  const watched = () => {
    const released = [];
    return [new CountingMap(null, { onRelease: (value) => released.push(value) }), released];
  };

  it('leaves getOrInsertComputed one holder with the outer value, as a native Map would', () => {
    const [map, released] = watched();
    expect(map.getOrInsertComputed('k', () => (map.set('k', 'inner').set('z', 0), 'outer'))).toBe(
      'outer',
    );
    expect([map.toJSON().value, released]).toEqual([
      [
        ['k', 'outer', 1],
        ['z', 0, 1],
      ],
      [],
    ]);
  });

  it('has the value of its lease released once', () => {
    const [map, released] = watched();
    let inner;
    map.getOrInsertComputed('k', () => ((inner = map.acquire('k', () => 'inner')), 'outer'));
    inner.release();
    expect([map.count('k'), map.delete('k'), released]).toEqual([1, true, ['inner', 'outer']]);
  });

  it('shares its lease with the outer acquire, whose own value is released', () => {
    const [map, released] = watched();
    let inner;
    const outer = map.acquire('k', () => ((inner = map.acquire('k', () => 'inner')), 'outer'));
    expect([outer.value, map.count('k'), released]).toEqual(['inner', 2, ['outer']]);
    for (const lease of [inner, outer]) lease.release();
    expect(released).toEqual(['outer', 'inner']);
  });
});

it('calls an onRelease that is a method of the options with its this, in a clone too', () => {
  const options = {
    seen: [],
    onRelease(value) {
      this.seen.push(value);
    },
  };
  const map = new CountingMap([['k', 1]], options);
  for (const each of [map.clone(), map.clone(options), map]) each.clear();
  expect(options.seen).toEqual([1, 1, 1]);
});

it.each(['acquire', 'getOrInsertComputed'])(
  '%s refuses what is no function, even for a present key',
  (method) => {
    expect(() => new CountingMap([['k', 1]])[method]('k', 2)).toThrow(
      'CountingMap: the callback is not a function',
    );
  },
);
