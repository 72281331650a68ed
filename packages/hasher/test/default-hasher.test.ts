import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { runInNewContext } from 'node:vm';
import { expectError, upTo } from '@relmap/test-kit';
import { defaultHasher, Eq } from '../src/index.js';

const { hash, eq } = defaultHasher();
const distinctHashes = (values) => new Set(values.map((value) => hash(value))).size;
const nest = (levels, wrap) => upTo(levels).reduce((inner) => wrap(inner), 0);

describe('equality', () => {
  it.each([
    ['({ a: { x: 1, y: 2 } })', '({ a: { y: 2, x: 1 } })'],
    ['[NaN, -0]', '[NaN, 0]'],
    ['[1, , null]', '[1, undefined, null]'],
    ['new Map([[[1], 2], [3, 4]])', 'new Map([[3, 4], [[1], 2]])'],
    ['new Set([[1], [1], 2])', 'new Set([2, [1], [1]])'],
    ['[new Date(5), new Int8Array([1])]', '[new Date(5), new Int8Array([1])]'],
    ['Object.create(null)', '({})'],
  ])('%s equals %s, from another realm too', (a, b) => {
    for (const other of [eval(b), runInNewContext(b)]) {
      expect([eq(eval(a), other), eq(other, eval(a)), hash(other)]).toEqual([
        true,
        true,
        hash(eval(a)),
      ]);
    }
  });

  class Secret {
    #state;
    constructor(state) {
      this.#state = state;
    }
    toString() {
      return typeof this.#state;
    }
  }
  class Stack extends Array {}
  const tag = Symbol('tag');
  it.each([
    [1, '1'],
    [1n, 1],
    [null, undefined],
    [[], {}],
    [[1], [1, undefined]],
    [
      [1, 2],
      [2, 1],
    ],
    [[1], Stack.of(1)],
    [{ a: undefined }, { b: undefined }],
    [{ a: 1 }, { a: 1, b: 1 }],
    [{ [tag]: 1 }, { [tag]: 2 }],
    [new Secret(1), new Secret(1)],
    [() => 1, () => 1],
    [Symbol('a'), Symbol('a')],
    [new Date(1), new Date(2)],
    [new Int8Array([1]), new Uint8Array([1])],
    [new Set([[1], [1], [2]]), new Set([[1], [2], [2]])],
    [new Set([1]), new Set([1, 2])],
    [new Set([Symbol('a')]), new Set([Symbol('a')])],
    [new Map([[1, 2]]), new Map([[1, 3]])],
    [new Map([[1, 2]]), new Set([[1, 2]])],
  ])('%p is not %p', (a, b) => {
    expect([eq(a, b), eq(b, a), eq([a], [b]), eq(a, a)]).toEqual([false, false, false, true]);
  });

  it('forgets what a failed match in a Set assumed', () => {
    // Symbols with one description hash alike, so the wrong partner is tried first.
    const [x, y] = [Symbol('s'), Symbol('s')];
    const [ourX, theirY] = [[x], [y]];
    expect(eq([new Set([ourX, [y]]), ourX], [new Set([[x], theirY]), theirY])).toBe(false);
    expect(eq(new Set([ourX, [y]]), new Set([[x], theirY]))).toBe(true);
  });

  it('keeps 0 and -0 apart in objectIs', () => {
    expect([Eq.objectIs(0, -0), Eq.objectIs(NaN, NaN)]).toEqual([false, true]);
  });
});

describe('spread', () => {
  const grid = (key) => upTo(90_000).map((n) => key(n % 300, Math.floor(n / 300)));

  it.each([
    ['{ x, y }', (x, y) => ({ x, y })],
    ['[x, y]', (x, y) => [x, y]],
    ['[[x], [y]]', (x, y) => [[x], [y]]],
    ['fractions', (x, y) => x + y / 300],
    ['long shared prefixes', (x, y) => `${'a'.repeat(70)}${x}/${y}`],
  ])('is wide on a 300 × 300 grid of %s', (_, key) => {
    expect(distinctHashes(grid(key))).toBeGreaterThanOrEqual(89_900);
  });

  it('is wide on strings that defeat the hash of Java', () => {
    const blocks = (n) => upTo(14).map((bit) => (n & (1 << bit) ? 'Aa' : 'BB'));
    expect(distinctHashes(upTo(16_384).map((n) => blocks(n).join('')))).toBeGreaterThan(16_380);
  });

  it('is wide on real words, and even in the low bits', () => {
    const words = readFileSync(
      join(__dirname, '../node_modules/word-list/words.txt'),
      'utf8',
    ).split('\n');
    expect(distinctHashes(words)).toBeGreaterThan(words.length - 30);
    const slots = Array(1024).fill(0);
    for (const word of words) slots[hash(word) & 1023]++;
    expect(Math.max(...slots) / Math.min(...slots)).toBeLessThan(1.7);
  });

  it('reaches the low bits from multiples of a power of two', () => {
    expect(new Set(upTo(32).map((n) => hash(n << 20) & 31)).size).toBe(32);
  });

  it('reads the whole of a long key, and tells objects and collections apart', () => {
    expect(distinctHashes(upTo(50).map((n) => upTo(5000).with(100 + n, -1)))).toBe(50);
    const others = upTo(50).flatMap((n) => [
      /a/,
      new Set([n]),
      new Map([[n, n]]),
      new Date(n),
      BigInt(n),
    ]);
    expect(distinctHashes(others)).toBe(250);
  });

  it('is the same in every run', () => {
    // The first is the published FNV-1a value for 'a', folded.
    expect(hash('a')).toBe(0xe40c292c ^ 0xe40c);
    jest.resetModules();
    const key = { when: new Date(0), what: [1.5, 'a', true, new Set([null])] };
    expect(jest.requireActual('../src/index.js').defaultHasher().hash(key)).toBe(hash(key));
  });
});

describe('awkward shapes', () => {
  const WRAPS = [
    ['arrays', (inner) => [inner]],
    ['objects', (inner) => ({ inner })],
    ['Sets', (inner) => new Set([inner])],
    ['Maps', (inner) => new Map([[1, inner]])],
  ];

  it.each(WRAPS)('takes %s 1,024 levels deep', (_, wrap) => {
    const [a, b] = [nest(1024, wrap), nest(1024, wrap)];
    expect([hash(a), eq(a, b)]).toEqual([hash(b), true]);
  });

  it.each(WRAPS)('refuses %s that go deeper', (_, wrap) => {
    for (const levels of [1025, 50_000]) {
      expectError(() => hash(nest(levels, wrap)), RangeError, 'nests over 1024 levels deep');
      expectError(() => eq(nest(levels, wrap), nest(levels, wrap)), RangeError, 'nests over 1024');
    }
  });

  it('visits a shared object once', () => {
    const [a, b] = [1, 2].map(() => nest(200, (inner) => ({ left: inner, right: inner })));
    expect([hash(a), eq(a, b)]).toEqual([hash(b), true]);
  });

  it('tells cyclic keys apart', () => {
    const [a, b] = [1, 2].map((id) => {
      const node = { id };
      return Object.assign(node, { self: node });
    });
    expect([eq(a, b), hash(a) === hash(b)]).toEqual([false, false]);
  });
});
