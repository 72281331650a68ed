import { Eq, Hasher } from '@relmap/hasher';
import { expectError, SYMBOLS, tripwire, upTo } from '@relmap/test-kit';
import { HashMap } from '../src/index.js';
import { checkShape } from './shape.js';

const indexed = (keys) => keys.map((key, index) => [key, index]);
const withHash = (hash, options) =>
  HashMap.createContext({ hasher: { isValid: () => true, hash }, ...options });
const misplaced = (map, keys) => keys.filter((key, index) => map.get(key) !== index);

describe('keys', () => {
  it('lists 0 to 31 in ascending order', () => {
    expect(
      HashMap.from(indexed(upTo(32).map((n) => (n * 7) % 32)))
        .streamKeys()
        .toArray(),
    ).toEqual(upTo(32));
  });

  it('takes objects with their properties in any order as one key', () => {
    expect(HashMap.of([{ a: { x: 1, y: 2 } }, 1], [{ a: { y: 2, x: 1 } }, 2]).size).toBe(1);
  });

  it('pairs up keys that are equal but not identical in diff and equals', () => {
    const board = (piece) => HashMap.of([[0, 0], 'rook'], [[0, 1], piece]);
    expect(board('pawn').equals(board('pawn'))).toBe(true);
    expect(board('pawn').diff(board('queen')).toArray()).toEqual([
      { type: 'changed', key: [0, 1], before: 'pawn', after: 'queen' },
    ]);
  });

  it('hashes each key once, in a bulk load and one at a time, and none for a diff', () => {
    const hash = jest.fn((key) => key);
    const loaded = withHash(hash).from(indexed(upTo(2000)));
    const grown = upTo(2000).reduce((map, n) => map.set(-1 - n, n), loaded);
    expect(loaded.diff(grown).count()).toBe(2000);
    expect(hash).toHaveBeenCalledTimes(4000);
  });

  it('lists the same keys in the same order, however they came', () => {
    const entries = indexed(upTo(500).map((n) => `key ${n}`));
    const backwards = entries.reduceRight((map, entry) => map.addEntry(entry), HashMap.empty());
    expect(backwards.toArray()).toEqual(HashMap.from(entries).toArray());
  });

  it('keeps symbols, functions and class instances apart', () => {
    class Hidden {
      #state = 1;
      read = () => this.#state;
    }
    const keys = [...SYMBOLS, new Hidden(), new Hidden(), () => 1, () => 1];
    const map = HashMap.from(indexed(keys));
    expect([map.size, misplaced(map, keys), map.hasKey(Symbol('twin'))]).toEqual([54, [], false]);
  });

  it('takes a persistent map as a key, whichever copy of the package made it', () => {
    jest.resetModules();
    const Copy = jest.requireActual('../src/index.js').HashMap;
    const map = HashMap.of([HashMap.of([1, [2]], [3, 4]), 'found']);
    expect([map.get(Copy.of([3, 4], [1, [2]])), map.get(Copy.of([3, 4], [1, [5]]))]).toEqual([
      'found',
      undefined,
    ]);
  });

  it.each([2 ** 32, -1, 0.5, NaN, Infinity])('finds every key when the hash is %p', (hash) => {
    const keys = [1, 'a', [2], 3, null];
    expect(misplaced(withHash(() => hash).from(indexed(keys)), structuredClone(keys))).toEqual([]);
  });

  it.each([
    ['URLs with a long prefix', HashMap, (n) => `https://example.org/${'a/'.repeat(25)}${n}`],
    [
      'Aa and BB blocks',
      HashMap,
      (n) =>
        n
          .toString(2)
          .padStart(14, '0')
          .replace(/./g, (bit) => ['Aa', 'BB'][bit]),
    ],
    ['strings under a constant hasher', withHash(() => 0), (n) => `key ${n}`],
    ['numbers under a constant hasher', withHash(() => 0), (n) => n / 2],
  ])('keeps every node small for 16,384 %s', (_, context, key) => {
    const map = context.from(indexed(upTo(16_384).map(key)));
    expect(map.size).toBe(16_384);
    expect(checkShape(map)).toBeLessThanOrEqual(context === HashMap ? 3 : 9);
  });
});

describe.each([1, 2, 3, 4, 5])('with blockSizeBits %i', (blockSizeBits) => {
  const { hash } = Hasher.defaultHasher();
  const keys = upTo(400).map((n) => [n, `key ${n}`, [n]][n % 3]);

  it.each([
    ['spread out', hash, {}],
    ['colliding', (key) => hash(key) & 1, {}],
    ['colliding under their own eq', (key) => hash(key) & 1, { eq: (a, b) => a === b }],
  ])('grows and shrinks through every size, with keys %s', (_, hash, options) => {
    const context = withHash(hash, { ...options, blockSizeBits });
    const full = indexed(keys).reduce((map, entry) => map.addEntry(entry), context.empty());
    checkShape(full);
    expect(full.diff(context.from(indexed(keys))).toArray()).toEqual([]);

    let map = full;
    for (const [index, key] of keys.entries()) {
      if (index % 19 === 0) {
        checkShape(map);
        expect(misplaced(map, keys)).toEqual(keys.slice(0, index));
        expect([map.diff(full).count(), full.diff(map).count()]).toEqual([index, index]);
      }
      map = map.removeKey(key);
    }
    expect([map, misplaced(full, keys)]).toEqual([context.empty(), []]);
  });

  it.each([1, 2, 16, 17, 33, 1500])('keeps the last of 3,000 values for %i keys', (count) => {
    const entries = indexed(upTo(3000).map((n) => `key ${n % count}`));
    const map = HashMap.createContext({ blockSizeBits }).from(entries);
    checkShape(map);
    expect(new Map(map)).toEqual(new Map(entries));
  });
});

describe('contexts', () => {
  it("use a built-in hasher's own eq, unless given another", () => {
    const hasher = Hasher.stringCaseInsensitiveHasher();
    const keys = indexed(['Fern', 'FERN']);
    expect(HashMap.createContext({ hasher }).from(keys).toArray()).toEqual([['Fern', 1]]);
    expect(HashMap.createContext({ hasher, eq: Eq.objectIs }).from(keys).size).toBe(2);
    expect(withHash(hasher.hash).eq).toBe(Eq.defaultEq());
  });

  it('keep more colliding keys than a bucket holds, under an eq of their own', () => {
    const context = withHash(() => 0, { eq: (a, b) => a % 10 === b % 10, blockSizeBits: 1 });
    const map = context.from(indexed(upTo(10)));
    expect(upTo(10).map((n) => map.get(n + 10))).toEqual(upTo(10));
  });

  it.each([{ hasher: Hasher.stringHasher() }, { eq: Eq.objectIs }, { blockSizeBits: 2 }])(
    'take %p in a wider object, even beside a key store',
    (options) => {
      const keys = { createMap: () => new Map(), createSet: () => new Set() };
      expect(HashMap.createContext({ ...options, keys }).of(['a', 1]).size).toBe(1);
      expectError(() => HashMap.createContext({ keys }), TypeError, 'HashMap: the option keys');
    },
  );

  it('take -0 as 0 even under objectIs', () => {
    const map = HashMap.createContext({ eq: Eq.objectIs }).of([0, 'a'], [-0, 'b']);
    expect([map.size, map.get(-0), map.removeKey(-0).size]).toEqual([1, 'b', 0]);
  });

  it('refuse to store a key that the hasher refuses, and find it absent', () => {
    const map = HashMap.createContext({ hasher: Hasher.stringHasher() }).of(['a', 1]);
    expectError(() => map.set(null, 2), TypeError, 'HashMap: cannot hash the key null');
    for (const size of [1, 2000]) {
      const entries = indexed([...upTo(size).map(String), null]);
      expectError(() => map.context.from(entries), TypeError, `entry ${size}: cannot hash the key`);
    }
    expect(['b', null].map(map.context.isValidKey)).toEqual([true, false]);
    expect([map.hasKey(null), map.removeKey(null) === map]).toEqual([false, true]);
  });

  it.each([
    [{ blockSizeBits: 0 }, RangeError, 'blockSizeBits is not an integer from 1 to 5'],
    [{ blockSizeBits: 6 }, RangeError, 'blockSizeBits is not an integer from 1 to 5'],
    [{ hasher: { isValid: () => true } }, TypeError, 'hasher is not { isValid, hash }'],
    [{ hasher: { hash: () => 1 } }, TypeError, 'hasher is not { isValid, hash }'],
    [{ eq: true }, TypeError, 'eq is not a function'],
  ])('refuse %p', (options, type, message) => {
    expectError(() => HashMap.createContext(options), type, `HashMap: ${message}`);
  });
});

describe('sharing', () => {
  it('lets diff and equals skip shared nodes', () => {
    const wire = tripwire();
    const context = withHash(wire.wrap(Hasher.defaultHasher().hash), {
      eq: wire.wrap(Eq.defaultEq()),
    });
    const before = context.from(upTo(50_000).map((n) => [[n], n]));
    const after = upTo(5).reduce((map, n) => map.removeKey([n * 999]).set([-1 - n], 0), before);
    // Every read of a node is counted too, since a key that is shared needs no call to `eq`.
    const twins = new WeakMap();
    const watch = (node) => {
      const read = wire.wrap((target, at) =>
        at > 2 && target[at]?.length >= 3 ? watch(target[at]) : target[at],
      );
      if (!twins.has(node))
        twins.set(
          node,
          new Proxy(node, {
            get: (target, at) => (typeof at === 'string' ? read(target, at) : target[at]),
          }),
        );
      return twins.get(node);
    };
    const [a, b] = [before, after].map((map) => map.withRoot(watch(map.root), map.size));
    wire.calls = 0;
    expect([a.diff(b).count(), a.equals(b)]).toEqual([10, false]);
    expect(wire.calls).toBeLessThan(10_000);
  });

  it('lets a builder change its own nodes in place', () => {
    const builder = HashMap.from(indexed(upTo(2000))).toBuilder();
    builder.set(0, 'first');
    const { root } = builder;
    for (const key of upTo(2000)) builder.set(key, 'again');
    expect(builder.root).toBe(root);
  });

  it('leaves a builder as it was when the hasher or eq throws', () => {
    const wire = tripwire();
    const builder = withHash(
      wire.wrap(([n]) => n % 40),
      { eq: wire.wrap(Eq.defaultEq()) },
    ).builder();
    const model = new Map();
    const unchanged = () =>
      expect([builder.size, [...model.keys()].every((n) => builder.hasKey([n]))]).toEqual([
        model.size,
        true,
      ]);
    for (const n of upTo(100)) {
      wire.failEverywhere(() => builder.set([n], n), unchanged);
      model.set(n, n);
    }
    for (const n of upTo(90)) {
      wire.failEverywhere(() => builder.removeKey([n]), unchanged);
      model.delete(n);
    }
    checkShape(builder.build());
  });
});
