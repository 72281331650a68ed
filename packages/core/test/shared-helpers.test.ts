import { expectError } from '@relmap/test-kit';
import {
  forEachItem,
  hasEqualRoots,
  LENIENT,
  outlineOf,
  quote,
  readOptions,
  readOwnOptions,
  refusal,
  removeEach,
} from '../src/index.js';

it('adds the position to a refusal, and passes any other error on', () => {
  const throwing = (error) => () =>
    forEachItem('Box', 'ab', (letter) => {
      if (letter === 'b') throw error;
    });
  expectError(throwing(refusal('Box', 'it is full')), TypeError, 'Box: entry 1: it is full');
  expectError(throwing(new RangeError('mine')), RangeError, /^mine$/);
});

it('quotes a short key whole, and only the start of a long one', () => {
  expect([quote([1]), quote('a'.repeat(100))]).toEqual(['[1]', `'${'a'.repeat(56)}...`]);
});

it('restores just what it removed before a removal threw', () => {
  const restored = [];
  const remove = (text) => JSON.parse(text);
  expect(() => removeEach(['1', '2', '{', '4'], remove, (text) => restored.push(text))).toThrow();
  expect(restored).toEqual(['1', '2']);
});

it('compares two keys by value, and their opaque parts by the identity that it is given', () => {
  const ring = (...labels) => {
    const nodes = labels.map((label) => ({ label }));
    nodes.forEach((node, at) => (node.next = nodes[(at + 1) % nodes.length]));
    return nodes[0];
  };
  expect([
    hasEqualRoots(outlineOf(ring('a'), ring('a', 'a'))),
    hasEqualRoots(outlineOf(ring('a'), ring('a', 'a', 'b'))),
    hasEqualRoots(outlineOf([/a/], [/a/])),
    hasEqualRoots(outlineOf([/a/], [/a/]), String),
  ]).toEqual([true, false, false, true]);
});

it('quotes the parts of a key that JSON would change or drop', () => {
  expect(quote(['o', undefined, NaN, { end: -Infinity, id: 1n }, null, '\0'])).toBe(
    '["o",undefined,NaN,{"end":-Infinity,"id":1},null,"\\u0000"]',
  );
});

it('refuses a function as the options of a constructor, unless it has one of them', () => {
  const read = (reader, options) => reader('Box', options, LENIENT, 'key', 'hasher');
  const withKey = Object.assign(() => 0, { key: 1 });
  expectError(() => read(readOwnOptions, String), TypeError, 'a function, not { key or hasher }');
  expect([read(readOwnOptions, withKey), read(readOptions, String)]).toEqual([withKey, {}]);
});
