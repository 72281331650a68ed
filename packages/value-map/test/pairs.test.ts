// A pair of small integers has a path of its own, which must agree with the general one.
import { runInNewContext } from 'node:vm';
import { Eq } from '@relmap/hasher';
import { forAwkwardKeys, upTo } from '@relmap/test-kit';
import fc from 'fast-check';
import { KEY, ValueMap, ValueSet } from '../src/index.js';

const equals = Eq.defaultEq();

const keyed = (data) => ({ [KEY]: () => data });
const ForeignArray = runInNewContext('Array');
class Row extends Array {}

const part = fc.constantFrom(
  ...[0, -0, 1, -1, 4095, 4096, -4096, -4097, 8191, 8192, 2 ** 31, 2 ** 32, 2 ** 32 + 1],
  ...[0.5, NaN, undefined, null, '1', 1n, true],
);

/** Some of these give a key that equals `[x, y]`, and the others one that only resembles it. */
const FORMS = [
  (x, y) => [x, y],
  (x, y) => Object.freeze([x, y]),
  (x, y) => ForeignArray.of(x, y),
  (x, y) => keyed([x, y]),
  (x, y) => [keyed(x), keyed(keyed(y))],
  (x, y) => Object.assign([y, x], keyed([x, y])),
  (x, y) => Object.assign([x, y], { label: 'ignored' }),
  (x) => Object.assign(new Array(2), { 0: x }),
  (x, y) => Row.of(x, y),
  (x, y) => Int16Array.of(Number(x), Number(y)),
  (x, y) => ({ 0: x, 1: y, length: 2 }),
  (x, y) => [[x, y]],
  (x, y) => [x, y, 0],
];

/** A table with up to 16 keys is scanned, and a larger one is probed. */
const paddingOf = (size) => upTo(size).map((n) => `padding ${n}`);

it.each([0, 20])('finds the keys that are equal, among %i others', (size) => {
  let repeats = 0;
  const keysFrom = (parts) =>
    fc.array(
      fc
        .tuple(fc.constantFrom(...FORMS), fc.constantFrom(...parts), fc.constantFrom(...parts))
        .map(([make, x, y]) => make(x, y)),
      { minLength: 10, maxLength: 30 },
    );
  const property = fc.property(
    fc.array(part, { minLength: 2, maxLength: 3 }).chain(keysFrom),
    (keys) => {
      const set = new ValueSet(paddingOf(size));
      const model = [];
      for (const key of keys) {
        const at = model.findIndex((other) => equals(other, key));
        if (set.delete(key) !== at >= 0) return false;
        if (at >= 0) repeats += model.splice(at, 1).length;
        model.push(key);
        set.add(key);
      }
      return set.size === size + model.length;
    },
  );
  fc.assert(property, { numRuns: 400 });
  expect(repeats).toBeGreaterThan(400);
});

it('finds one awkward key by another exactly if they are equal', () => {
  const set = new ValueSet(paddingOf(20));
  forAwkwardKeys((a, b) => {
    const isFound = set.add(a).has(b);
    return set.delete(a) && isFound === equals(a, b);
  });
});

it('keeps apart the points on both sides of each limit, and on the axes', () => {
  const edges = [-4097, -4096, 0, 4095, 4096];
  const line = upTo(8200).map((n) => n - 4100);
  const points = edges.flatMap((edge) =>
    line.flatMap((n) => [
      [edge, n],
      [n, edge],
    ]),
  );
  const map = new ValueMap(points.map((point) => [point, String(point)]));
  expect(map.size).toBe(new Set(points.map(String)).size);
  expect(points.filter(([x, y]) => map.get([x, y]) !== `${x},${y}`)).toEqual([]);
});

it('does not read a stored pair of small integers in a lookup', () => {
  function readsFor(x) {
    let reads = 0;
    const stored = new Proxy([x, 1], { get: (pair, name) => (reads++, pair[name]) });
    const set = new ValueSet([...paddingOf(20), stored]);
    reads = 0;
    return [set.has([x, 1]), reads > 0];
  }
  expect([4095, 4096].map(readsFor)).toEqual([
    [true, false],
    [true, true],
  ]);
});

it("asks the user's eq about two keys even if their hash is a pair", () => {
  const hasher = { isValid: () => true, hash: () => [1, 2], eq: Object.is };
  expect(new ValueSet(upTo(40), { hasher }).size).toBe(40);
});
