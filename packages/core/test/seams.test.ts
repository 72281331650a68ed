import { expectError, reactive } from '@relmap/test-kit';
import * as core from '../src/index.js';

const store = { createMap: () => new Map(), createSet: () => new Set([0]) };

describe('options', () => {
  const unread = {
    a: 1,
    get other() {
      throw new Error('it was read');
    },
  };

  it.each([
    [undefined],
    [null],
    [7],
    ['key'],
    [[1]],
    [{ label: 'pool', hash: 'f00d' }],
    [{ a: 1, c: store }],
    [Boolean],
    [{ hash: 'f00d', isValid: true }],
  ])('may be %p', (options) => {
    expect(() => core.refuseMisplaced('Box', options, 'a', 'b')).not.toThrow();
  });

  it('are not read once a known name is found', () => {
    expect(() => core.refuseMisplaced('Box', unread, 'a')).not.toThrow();
  });

  it.each([
    [store, 'createMap'],
    [{ isValid: Boolean, hash: Number }, 'isValid'],
    [{ label: 'pool', c: store }, 'c'],
    [Object.assign(() => 1, { c: 1 }), 'c'],
  ])('cannot be %p', (options, name) => {
    expectError(
      () => core.refuseMisplaced('Box', options, 'a', 'b'),
      TypeError,
      `Box: the option ${name} is not a or b`,
    );
  });

  it('give a store, or an attempt at one, but no list and no method', () => {
    const all = [
      { keys: store },
      Object.create({ keys: store }),
      { keys: Boolean },
      { keys: ['a'] },
      [],
      null,
    ];
    expect(all.map((options) => core.storeOption(options, 'keys'))).toEqual([
      store,
      store,
      Boolean,
      undefined,
      undefined,
      undefined,
    ]);
  });
});

it('makes the Set of a store, or a native one', () => {
  expect([store, undefined].map(core.createSetIn)).toEqual([new Set([0]), new Set()]);
});

it('puts a container or an array into a Map so that Vue tracks it, and knows its objects', () => {
  const [map, item] = [reactive(new Map()), {}];
  const set = new Set();
  expect(core.putContainer(map, 'set', set)).toBe(reactive(set));
  core.putArray(map, 'objects', [reactive(item)]);
  core.putArray(map, 'numbers', [1]);
  expect([map.get('objects').indexOf(item), map.get('numbers')]).toEqual([0, [1]]);
});

it('expects a copy from any store but one that spells keys', () => {
  expect([undefined, store, { ...store, storedKey: Boolean }].map(core.mayCopy)).toEqual([
    false,
    true,
    false,
  ]);
});

it('refuses the copy that a Set took in place of an item, and takes it out', () => {
  const item = {};
  const set = new Set([item]);
  core.refuseAddedCopy('Box', set, item);
  core.refuseCopy('Box', set, item);
  expectError(
    () => core.refuseAddedCopy('Box', set.add({}), {}),
    TypeError,
    'Box: a deep key store copied the item',
  );
  expect([set.size, set.has(item)]).toEqual([1, true]);
});

it('makes a lease that lets go once, under the symbol that the engine or else a compiler uses', () => {
  const letGo = jest.fn();
  const lease = core.createLease('value', letGo);
  lease[Symbol.dispose]();
  lease.release();
  expect([lease.value, letGo.mock.calls.length]).toEqual(['value', 1]);
  expect(core.disposalSymbol('missing')).toBe(Symbol.for('Symbol.missing'));
});
