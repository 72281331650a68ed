import { inspect } from 'node:util';
import { expectError, ITERATOR_PROTOTYPE, once, upTo } from '@relmap/test-kit';
import * as core from '../src/index.js';

describe('checks', () => {
  it('visits each pair with its position', () => {
    const visit = jest.fn();
    core.forEachPair('Box', once(Object.entries({ a: 1, b: 2 })), visit);
    expect(visit.mock.calls).toEqual([
      ['a', 1, 0],
      ['b', 2, 1],
    ]);
  });

  it.each([
    [null, 'Box: the source is not iterable'],
    [{ [Symbol.iterator]: 1 }, 'Box: the source is not iterable'],
    [[[1, 2], 'ab'], 'Box: entry 1 is not a pair'],
    [[[1, 2, 3]], 'Box: entry 0 is not a pair'],
  ])('refuses %j', (source, message) => {
    expectError(() => core.forEachPair('Box', source, jest.fn()), TypeError, message);
  });

  it.each([undefined, null, 'self'])('calls a callback with %p as this', (thisArg) => {
    const callback = jest.fn();
    core.withThis(callback, thisArg)(1);
    expect([callback.mock.contexts, callback.mock.calls]).toEqual([[thisArg], [[1]]]);
  });

  it.each([0, 35, 36, 98, 99])('removes index %i of 100 items', (index) => {
    const items = upTo(100).map(String);
    expect(core.removeIndex(items, index)).toBe(String(index));
    expect(items).toEqual(upTo(100).map(String).toSpliced(index, 1));
  });

  it('turns only -0 into 0', () => {
    expect([-0, 0, '', null, NaN].map(core.normalizeKey)).toEqual([0, 0, '', null, NaN]);
  });
});

describe('JSON', () => {
  it('returns the groups of the named type', () => {
    expect(core.readGroups('Box', { dataType: 'Box', value: [['a', [1]]] })).toEqual([['a', [1]]]);
  });

  it.each([
    [null, "Box: the JSON is not { dataType: 'Box', value: [...] }"],
    [{ dataType: 'Bag', value: [] }, 'the JSON is not'],
    [{ dataType: 'Box', value: 'ab' }, 'the JSON is not'],
    [{ dataType: 'Box', value: [['a', 'b']] }, 'Box: entry 0 has no array'],
  ])('refuses %j', (json, message) => {
    expectError(() => core.readGroups('Box', json), TypeError, message);
  });
});

describe('iterators', () => {
  const groups = () => new Map(Object.entries({ a: [1, 2], b: [], c: [3] }));
  const flatten = (map, isPresent) =>
    core.flatIterator(
      map,
      (values) => values.values(),
      (key, value) => key + value,
      isPresent,
    );

  it('maps lazily', () => {
    const double = jest.fn((n) => n * 2);
    const iterator = core.mapIterator([1, 2].values(), double);
    expect(Object.getPrototypeOf(iterator)).toBe(ITERATOR_PROTOTYPE);
    expect(double).not.toHaveBeenCalled();
    expect([...iterator]).toEqual([2, 4]);
  });

  it('flattens groups, empty ones too', () => {
    expect([...flatten(groups())]).toEqual(['a1', 'a2', 'c3']);
    expect([...flatten(groups(), (key) => key !== 'a')]).toEqual(['c3']);
  });

  it('leaves a group that was deleted, and meets its successor at the end', () => {
    const map = groups();
    const iterator = flatten(map);
    iterator.next();
    map.delete('a');
    map.set('a', [9]);
    expect([...iterator]).toEqual(['c3', 'a9']);
  });
});

class Box extends core.MapDecorator {
  [core.INSPECT](...args) {
    return core.inspectEntries('Box', this.map, '~', args, this);
  }
}

describe('MapDecorator', () => {
  it('passes each call to the Map that it wraps', () => {
    const map = new Map(Object.entries({ a: 1, b: 2 }));
    const box = new Box(map);
    expect([box.delete('a'), box.has('a'), box.has('b'), box.size]).toEqual([true, false, true, 1]);
    expect([...box.keys()]).toEqual(['b']);
    box.clear();
    expect([map.size, new Box().size]).toEqual([0, 0]);
  });
});

describe('inspectEntries', () => {
  it('shows a repeated collection in full, and a cycle once', () => {
    const map = new Map([['Set', 1]]);
    const box = new Box(map);
    expect(inspect([box, box])).toBe("[ Box(1) { 'Set' ~ 1 }, Box(1) { 'Set' ~ 1 } ]");
    map.set('Set', box);
    expect(inspect(box, { depth: null })).toBe("Box(1) { 'Set' ~ [Circular] }");
  });

  it("passes the caller's options on to the keys and values", () => {
    const box = new Box(new Map([['long key', { deep: 1 }]]));
    expect(inspect(box, { depth: 0, maxStringLength: 4 })).toBe(
      "Box(1) { 'long'... 4 more characters ~ [Object] }",
    );
  });

  it('takes the entries as the collection by default', () => {
    const entries = [[1, 2]];
    const shown = core.inspectEntries('Box', entries, '~', [2, {}, inspect]);
    expect(shown).toBe('Box(1) { 1 ~ 2 }');
  });
});

describe('followArray', () => {
  function walk(items, change) {
    const seen = [];
    for (const item of core.followArray(items)) change(items, seen.push(item));
    return seen.join('');
  }

  it.each([
    ['each item goes as it is read', 'abcd', (items) => items.shift(), 'abcd'],
    ['equal items go as they are read', 'aaaa', (items) => items.shift(), 'aaaa'],
    ['items ahead go', 'aabc', (items) => items.pop(), 'aa'],
    [
      'items behind and ahead go at once',
      'abcd',
      (items, turn) => turn === 1 && items.splice(0, 2),
      'acd',
    ],
    [
      'items come, and then one goes',
      'a',
      (items, turn) => (turn === 1 ? items.push('b', 'c') : items.shift()),
      'abc',
    ],
    [
      'the end is replaced',
      'abcde',
      (items, turn) => turn === 1 && items.splice(3, 2, 'z'),
      'abcz',
    ],
    ['an item far behind goes', 'abcde', (items, turn) => turn === 3 && items.shift(), 'abcde'],
    [
      'the current and the next go',
      'abcdef',
      (items, turn) => turn === 3 && items.splice(2, 2),
      'abcef',
    ],
    ['a long run goes as it is read', 'a'.repeat(40), (items) => items.shift(), 'a'.repeat(40)],
    [
      'it is told of each removal',
      'aaaa',
      (items) => core.removeIndex(items, items.length - 1),
      'aa',
    ],
  ])('skips and repeats nothing when %s', (_, items, change, seen) => {
    expect(walk([...items], change)).toBe(seen);
  });

  it('stays done', () => {
    const items = [];
    const iterator = core.followArray(items);
    iterator.next();
    items.push(1);
    expect(iterator.next()).toEqual({ value: undefined, done: true });
  });
});

it('checks callbacks, options and stores', () => {
  expect(core.checkFunction('Box', Math.abs)).toBe(Math.abs);
  expectError(() => core.checkFunction('Box', 1), TypeError, 'Box: the callback is not a function');
  for (const options of [undefined, null, 1, {}, { b: 1, other: 2 }])
    core.checkOptions('Box', options, 'a', 'b');
  expectError(
    () => core.checkOptions('Box', { c: 1 }, 'a', 'b'),
    TypeError,
    'Box: the option c is not a or b',
  );
  for (const store of [{ createMap() {} }, { createSet() {} }]) {
    expectError(
      () => core.createMapIn('Box', 'keys', store),
      TypeError,
      'Box: keys is not a KeyStore',
    );
  }
});

it('asks a store for its Map and its spelling, or does as a native Map does', () => {
  const map = new Map();
  const store = {
    createMap: () => map,
    createSet: () => new Set(),
    storedKey: (_map, key) => [key],
  };
  expect([core.createMapIn('Box', 'keys', store) === map, core.createMapIn('Box', 'keys')]).toEqual(
    [true, map],
  );
  expect([store, {}, undefined].map((each) => core.storedKey(each, map, -0))).toEqual([[-0], 0, 0]);
});

it('hides a property from deep equality, and leaves it writable', () => {
  const target = {};
  core.hide(target, 'secret', 1);
  target.secret++;
  expect([target, target.secret]).toEqual([{}, 2]);
});

it('shows entries with the inspect among the options, or with none', () => {
  const entries = [
    [1, {}],
    ['a', null],
  ];
  expect(core.inspectEntries('Box', entries, '~', [2, { inspect }])).toBe(
    "Box(2) { 1 ~ {}, 'a' ~ null }",
  );
  expect(core.inspectEntries('Box', entries, '~', [])).toBe('Box { 1 ~ …, a ~ null }');
  expect(core.DATA_TYPE).toBe(Symbol.for('relmap.dataType'));
});
