// Small keys take direct paths. These tests reach past the public API, for the general ones.
import { forAwkwardKeys, upTo } from '@relmap/test-kit';
import {
  Eq,
  equalsWithFlags,
  equalsWithMark,
  HASH_FLAGS,
  hashWithFlags,
  hashWithMark,
  hashWithSeed,
} from '../src/index.js';
import { equalOutlined, hashOutlined } from '../src/outlined.js';

const SEED = 0x2468ace;

it('hashes a key as the general path does, with a seed or without', () => {
  forAwkwardKeys(
    (key) =>
      hashWithSeed(key, 0) === hashOutlined(key, 0) &&
      hashWithSeed(key, SEED) === hashOutlined(key, SEED) &&
      hashWithMark(key, SEED) >> 1 === hashOutlined(key, SEED) >> 1,
  );
});

it('compares two keys as the general path does, and gives equal ones one mark', () => {
  const answers = [];
  forAwkwardKeys((a, b, areTwins) => {
    const areEqual = equalOutlined(a, b);
    const [ours, theirs] = [hashWithMark(a, SEED), hashWithMark(b, SEED)];
    answers.push(areEqual);
    return (
      (areEqual || !areTwins) &&
      Eq.defaultEq()(a, b) === areEqual &&
      (ours === theirs || !areEqual) &&
      // As if their hashes had collided, mark and all.
      ((ours & 1) !== (theirs & 1) || equalsWithMark(a, b, ours) === areEqual)
    );
  });
  const equalShare = answers.filter(Boolean).length / answers.length;
  expect(Math.min(equalShare, 1 - equalShare)).toBeGreaterThan(0.2);
});

it('looks for symbols once in a lookup', () => {
  const [stored, wanted] = [1, 2].map(() => ['todos', { page: 1 }]);
  const asked = jest.spyOn(Object, 'getOwnPropertySymbols');
  const isFound = equalsWithMark(stored, wanted, hashWithMark(wanted, SEED));
  const asks = asked.mock.calls.length;
  asked.mockRestore();
  expect([isFound, asks]).toEqual([true, 1]);
});

it('marks a key that is too large to search for symbols', () => {
  const shared = upTo(70).map(() => []);
  const [a, b] = [1, 2].map((n) => [shared, { [Symbol.iterator]: n }]);
  expect(equalsWithMark(a, b, hashWithMark(a, SEED))).toBe(false);
});

it('bears a getter that hashes another key meanwhile', () => {
  const wide = () => upTo(70).map(() => []);
  const busy = {
    get x() {
      return hashWithSeed([[1]], SEED) && 1;
    },
  };
  expect(hashWithSeed([wide(), busy], SEED)).toBe(hashWithSeed([wide(), { x: 1 }], SEED));
});

it('leaves no key to hash alike under every seed, even one with nothing in it to mix', () => {
  const hollow = [
    [[]],
    [''],
    [NaN],
    [[], [[]]],
    {},
    { '': [] },
    [{}],
    new Date(NaN),
    new Set([[]]),
  ];
  for (const key of hollow) {
    expect(new Set([SEED, SEED * 3, SEED * 7].map((seed) => hashWithSeed(key, seed))).size).toBe(3);
  }
});

it.each([
  ['tuples', (x, y) => [x, y]],
  ['objects', (x, y) => ({ x, y })],
  ['tuples that differ in their high bits', (x, y) => [x << 24, y << 24]],
  ['nested keys', (x, y) => [[x], { y }]],
  ['names', (x, y) => ({ [x]: 0, [`${y}!`]: 0 })],
])('spreads a grid of %s over the low bits under a seed', (_, keyOf) => {
  const hashes = upTo(128 * 128).map((n) => hashWithMark(keyOf(n >> 7, n & 127), SEED));
  // At random, 63% of as many slots would be taken.
  expect(new Set(hashes.map((hash) => (hash >> 1) & 16383)).size / hashes.length).toBeGreaterThan(
    0.61,
  );
});

it('gives equal keys one mark on either side of the size limit, with or without KEY methods', () => {
  const keyed = (data) => ({ [Symbol.for('relmap.key')]: () => data });
  for (let count = 28; count < 70; count++) {
    const plain = upTo(count).map((n) => [n]);
    expect(hashWithMark(plain.map(keyed), SEED)).toBe(hashWithMark(plain, SEED));
  }
});

it('keeps apart the names, and the seeds, that share a slot of the cache', () => {
  const keys = upTo(300).map((n) => ({ [`name${n}`]: 1, '': 2 }));
  for (const seed of [0, 64, SEED, 0])
    expect(keys.map((key) => hashWithSeed(key, seed))).toEqual(
      keys.map((key) => hashOutlined(key, seed)),
    );
});

it('hashes equal keys alike but for their flags, and compares them by those flags', () => {
  let plainPairs = 0;
  forAwkwardKeys((a, b) => {
    const areEqual = equalOutlined(a, b);
    const [ours, theirs] = [a, b].map((key) => hashWithFlags(key, SEED, HASH_FLAGS));
    const flags = (ours | theirs) & HASH_FLAGS;
    if (flags === 0 && typeof a === 'object' && typeof b === 'object') plainPairs++;
    // The comparison is made even where the hashes differ, as if they had collided.
    return (ours >> 2 === theirs >> 2 || !areEqual) && equalsWithFlags(a, b, flags) === areEqual;
  });
  expect(plainPairs).toBeGreaterThan(50);
});

it.each([
  [[], {}],
  [[1], { 0: 1 }],
  [[null], [{}]],
  [{ a: undefined }, { b: undefined }],
  [{ a: [0] }, { a: 0 }],
])('tells the plain keys %j and %j apart, even if their hashes collide', (a, b) => {
  expect([equalsWithFlags(a, b, 0), equalsWithFlags(b, a, 0)]).toEqual([false, false]);
});
