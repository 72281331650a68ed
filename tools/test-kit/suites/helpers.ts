import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import fc from 'fast-check';

export const ODD_KEYS = [
  ...[undefined, null, NaN, '', 0, false, 1, '1', Infinity, -Infinity, Number.MAX_VALUE, 2 ** 40],
  ...['__proto__', 'constructor', 10n, '\u00e9', 'e\u0301'],
];

export const SYMBOLS = Array.from({ length: 50 }, () => Symbol('twin'));

export const ITERATOR_PROTOTYPE = Object.getPrototypeOf(Object.getPrototypeOf([].values()));

/** Few enough that commands keep colliding. */
export const smallKey = fc.constantFrom(undefined, null, NaN, false, 0, -0, 1, '1', 'a', 'b');

export const sameKey = (a, b) => [a].includes(b);
export const canonical = (key) => (key === 0 ? 0 : key);
export const upTo = (length) => Array.from({ length }, (_, index) => index);
export const viaJSON = (value) => JSON.parse(JSON.stringify(value));

export function* once(items) {
  yield* items;
}

/** What `modifyAt` hands its callbacks. */
export const tokenOf = () => Symbol.for('relmap.absent');

export function boom() {
  throw new Error('boom');
}

/** Reads `fixtures/<name>.json`, beside the running test file. */
export function fixture(name) {
  const folder = dirname(expect.getState().testPath);
  return JSON.parse(readFileSync(join(folder, 'fixtures', `${name}.json`), 'utf8'));
}

/**
 * `toEqual` for plain data in the inner loop of a model test, where `expect` would take most of the
 * time.
 */
export function expectEqual(actual, expected) {
  if (!isDeepStrictEqual(actual, expected)) expect(actual).toEqual(expected);
}

export function expectError(action, type, message) {
  expect(action).toThrow(type);
  expect(action).toThrow(message);
}

/** Runs `action` while the nth call to `Map.prototype.set` fails as it does in a full Map. */
export function withFullMapAt(nth, action) {
  const { set } = Map.prototype;
  let calls = 0;
  Map.prototype.set = function (key, value) {
    if (++calls === nth) throw new RangeError('Map maximum size exceeded');
    return set.call(this, key, value);
  };
  try {
    action();
  } finally {
    Map.prototype.set = set;
  }
}

/**
 * Runs random sequences of `commands` on a fresh `{ real, model }`, and calls `compare` after each
 * step. A command takes the state, a key and a value.
 */
export function checkAgainstModel({ start, commands, compare, key = smallKey, value = smallKey }) {
  const step = fc.tuple(fc.constantFrom(...Object.keys(commands)), key, value);
  fc.assert(
    fc.property(fc.array(step, { maxLength: 50, size: 'max' }), (steps) => {
      const state = start();
      for (const [name, ...args] of steps) {
        commands[name](state, ...args);
        compare(state);
      }
    }),
    { numRuns: 60 },
  );
}

/** The keys that the models use, as the default order has them. */
const ASCENDING = [undefined, null, false, 0, 1, NaN, '1', 'a', 'b', 'x', 'y'];
const placeOf = (key) => ASCENDING.findIndex((other) => sameKey(other, key));

/**
 * The stores that a model runs under. `arrange` puts a list of keys, or of entries, in the store's
 * order.
 */
export const orderingsOf = (inOrder) => [
  { name: 'no store', store: undefined, arrange: (list) => [...list] },
  {
    name: 'inOrder()',
    store: inOrder(),
    // Each item is boxed, since `sort` puts a bare `undefined` last.
    arrange: (list) =>
      Array.from(list, (item) => [item])
        .sort((a, b) => placeOf(a.flat()[0]) - placeOf(b.flat()[0]))
        .map(([item]) => item),
  },
];
