// Values that differ in one small way, which random ones seldom do.
import { Eq, Hasher, hashWithSeed } from '../src/index.js';

it('reads every character of a string under a seed', () => {
  const texts = ['aa', 'ab', 'ba', 'a\0', 'a'];
  expect(new Set(texts.map((text) => hashWithSeed(text, 7))).size).toBe(texts.length);
});

it('compares the members of Sets and Maps in any order', () => {
  const eq = Eq.defaultEq();
  const entries = [
    ['a', 1],
    ['b', 2],
  ];
  expect(eq(new Map(entries), new Map([...entries].reverse()))).toBe(true);
  expect(eq(new Set(entries), new Set([...entries].reverse()))).toBe(true);
  expect(eq(new Set([[1], [1]]), new Set([[1], [2]]))).toBe(false);
});

it('matches each member of a shallow key once', () => {
  const eq = Eq.anyShallowEq();
  class Opaque {
    id = 1;
  }
  expect(eq(new Set([[1], [1]]), new Set([[1], [1]]))).toBe(true);
  expect(eq(new Set([[1], [1]]), new Set([[1], [2]]))).toBe(false);
  expect(eq(new Set([1]), new Set([1, 2]))).toBe(false);
  expect(eq([new Opaque()], [new Opaque()])).toBe(false);
  expect(eq([1], new Uint8Array([1]))).toBe(false);
});

it('writes a cycle as the object that it returns to', () => {
  const [toTop, toSelf] = [{ next: {} }, { next: {} }];
  Object.assign(toTop.next, { next: toTop });
  Object.assign(toSelf.next, { next: toSelf.next });
  expect(Eq.anyToStringEq()(toTop, toSelf)).toBe(false);
});

it('gives a text to an object that cannot become a string', () => {
  const bare = Object.create(Object.assign(Object.create(null), { inherited: 1 }));
  expect(Eq.anyToStringEq()(bare, '[object]')).toBe(true);
});

it("takes objects and arrays in objectDeepHasher, and reads their properties' contents", () => {
  const { isValid, hash, eq } = Hasher.objectDeepHasher();
  expect([{}, [], new Date(0)].map(isValid)).toEqual([true, true, false]);
  expect(eq({ a: { b: 1 } }, { a: { b: 1 } })).toBe(true);
  expect(hash({ a: { b: 1 } })).not.toBe(hash({ a: { b: 2 } }));
});

it.each(['arrayHasher', 'streamSourceHasher', 'objectHasher'])(
  '%s refuses a hasher in place of its options',
  (name) => {
    expect(() => Hasher[name](Hasher.stringHasher())).toThrow(
      /^Hasher: the option isValid is not /,
    );
  },
);
