// Pairs of keys for holding a direct path to the general one. A plan is made into a key twice, each
// time in other spellings, and sometimes a little changed.
import { runInNewContext } from 'node:vm';
import fc from 'fast-check';
import { upTo } from './helpers.js';

const KEY = Symbol.for('relmap.key');
const [SHOWN, HIDDEN] = [Symbol('shown'), Symbol('hidden')];
const foreign = runInNewContext('({ Object, Array, Date })');

/** Another realm's `Object.prototype`, with a field that its objects inherit. */
const inheriting = runInNewContext('Object.assign(Object.prototype, { x: 1 })');

class Wrapped {
  constructor(readonly data) {}
  [KEY]() {
    return this.data;
  }
}

const define = (target, entries, describe) => {
  for (const [name, value] of entries)
    Object.defineProperty(target, name, { enumerable: true, ...describe(value) });
  return target;
};
const fill = (target, entries) => define(target, entries, (value) => ({ value }));

/** Every way of each kind gives the same key. */
const SPELLINGS = {
  object: [
    (entries) => fill({}, entries),
    (entries) => fill({}, entries.toReversed()),
    (entries) => fill(Object.create(null), entries),
    (entries) => fill(new foreign.Object(), entries),
    (entries) => define({}, entries, (value) => ({ get: () => value })),
    (entries) => new Proxy(fill({}, entries), {}),
    (entries) => Object.defineProperty(fill({}, entries), HIDDEN, { value: 1 }),
    (entries) => {
      // Hidden, under a name that other keys show.
      const isFree = !entries.some(([name]) => name === 'y');
      return Object.defineProperties(fill({}, entries), isFree ? { y: { value: 1 } } : {});
    },
    (entries) => fill(Object.create(inheriting), entries),
    (entries) => new Wrapped(fill({}, entries)),
  ],
  array: [
    (items) => items,
    (items) => foreign.Array.from(items),
    (items) => new Proxy(items, {}),
    (items) => Object.assign(items, { extra: 1 }),
    (items) => (
      items.forEach((item, at) => item === undefined && Reflect.deleteProperty(items, at)),
      items
    ),
    (items) => new Wrapped(items),
  ],
  date: [
    (time) => new Date(time),
    (time) => new foreign.Date(time),
    (time) => new Wrapped(new Date(time)),
  ],
  set: [
    (items) => new Set(items.map((item) => [item])),
    (items) => new Set(items.map((item) => [item]).reverse()),
  ],
  leaf: [(value) => value, (value) => (value === 0 ? -0 : value), (value) => new Wrapped(value)],
};

const ORDERED = [0, 1, 1.5, NaN, '', 'a', 'b', true, 1n, null, undefined];
const NAMES = ['x', 'y', 'a', '10', '9', '__proto__', 'constructor', 'added'];
const rarely = (weight, rare, usual) =>
  fc.oneof({ weight: 1, arbitrary: rare }, { weight, arbitrary: usual });

const { plan } = fc.letrec((tie) => {
  const list = fc.array(tie('plan'), { maxLength: 3 });
  const name = rarely(15, fc.constant(SHOWN), fc.constantFrom(...NAMES));
  const entries = fc.uniqueArray(fc.tuple(name, tie('plan')), {
    maxLength: 3,
    selector: ([each]) => each,
  });
  const unordered = fc.oneof(
    fc.record({ leaf: fc.constantFrom(SHOWN, Math.abs, /a/, Object.create({ inherited: 1 })) }),
    fc.record({ set: list }),
    fc.constant({ cycle: true }),
  );
  return {
    plan: fc.oneof(
      { maxDepth: 3 },
      fc.record({ leaf: fc.constantFrom(...ORDERED) }),
      fc.record({ array: list }),
      { weight: 2, arbitrary: fc.record({ object: entries }) },
      rarely(2, unordered, fc.record({ date: fc.constantFrom(0, 1, 2 ** 40, NaN) })),
    ),
  };
});

/** Both sides of each depth and width at which a direct path ends. */
const padding = fc.oneof(
  { weight: 3, arbitrary: fc.constant({ depth: 0, width: 0 }) },
  fc.record({
    depth: fc.oneof(fc.nat(10), fc.integer({ min: 58, max: 66 })),
    width: fc.constant(0),
  }),
  fc.record({
    depth: fc.nat(1),
    width: fc.oneof(
      fc.nat(20),
      fc.integer({ min: 58, max: 66 }),
      fc.integer({ min: 250, max: 258 }),
    ),
  }),
);

/**
 * Near misses of an object: a field less, one under a hidden or inherited name, or a symbol more.
 */
const ALTERATIONS = [
  (entries) => entries.slice(0, -1),
  ...['x', 'y', 'added', SHOWN].map((name) => (entries) => {
    const others = entries.slice(0, -1).filter(([other]) => other !== name);
    return [...others, [name, 1]];
  }),
  (entries) => [...entries.filter(([name]) => name !== SHOWN), [SHOWN, 1]],
];

/**
 * `choices` pick the spellings. Each number in `changes` that is not 0 alters the next leaf or
 * object.
 */
function make(whole, { depth, width }, choices, changes) {
  const root = [];
  let [turn, step] = [0, 0];
  const spell = (kind, contents) =>
    SPELLINGS[kind][choices[turn++ % choices.length] % SPELLINGS[kind].length](contents);
  function build(part) {
    if ('cycle' in part) return root;
    if ('array' in part) return spell('array', part.array.map(build));
    if ('set' in part) return spell('set', part.set.map(build));
    const change = changes[step++];
    if ('leaf' in part) return spell('leaf', change ? ORDERED[change] : part.leaf);
    if ('date' in part) return spell('date', change || part.date);
    const entries = part.object.map(([name, value]) => [name, build(value)]);
    return spell('object', change ? ALTERATIONS[change % ALTERATIONS.length](entries) : entries);
  }
  root.push(build(whole));
  const nested = upTo(depth).reduce((inner, level) => (level % 2 ? [inner] : { inner }), root[0]);
  if (width === 0) return nested;
  const parts = [...upTo(width - 1).map(() => []), nested];
  return width % 2 ? parts : { ...parts };
}

const choices = fc.array(rarely(1, fc.nat(59), fc.nat(1)), { minLength: 1, maxLength: 6 });
const changes = fc.array(rarely(1, fc.nat(ORDERED.length - 1), fc.constant(0)), { maxLength: 4 });

/** Small fields of 1, as the hidden and inherited ones are. */
const flat = fc
  .shuffledSubarray(['x', 'y', 'a', 'added'])
  .map((names) => ({ object: names.map((name) => [name, { leaf: 1 }]) }));

/** `[a, b, areTwins]`. Twins are equal for sure; the others may be. */
const keyPairs = fc
  .tuple(
    rarely(2, flat, plan),
    rarely(5, plan, fc.constant(null)),
    padding,
    choices,
    choices,
    changes,
  )
  .map(([ours, theirs, pad, ourChoices, theirChoices, changed]) => [
    make(ours, pad, ourChoices, []),
    make(theirs ?? ours, pad, theirChoices, changed),
    !theirs && !changed.some(Boolean),
  ]);

/**
 * Calls `check(a, b, areTwins)` for many pairs: as things are, and with a field on
 * `Object.prototype`.
 */
export function forAwkwardKeys(check) {
  fc.assert(
    fc.property(keyPairs, fc.boolean(), ([a, b, areTwins], isPolluted) => {
      if (isPolluted) Object.assign(Object.prototype, { added: 1 });
      try {
        return check(a, b, areTwins) && check(b, a, areTwins);
      } finally {
        Reflect.deleteProperty(Object.prototype, 'added');
      }
    }),
    { numRuns: Number(process.env.RUNS ?? 2000) },
  );
}

/** Keys of every type, in the default order. */
export const ascendingKeys = () => [
  ...[undefined, null, false, true, -Infinity, -1, 0, 1, 2 ** 40, Infinity, NaN, -1n, 1n],
  ...['', '1', 'Z', 'a', 'e\u0301', '\u00e9', new Date(0), new Date(1), new Date(NaN)],
  ...[
    [],
    [null],
    [1],
    [1, 1],
    [2],
    [[1]],
    [[1], 1],
    {},
    { a: 1 },
    { b: 0, a: 1 },
    { a: 2 },
    { b: 0 },
  ],
];

/** Numbers at the edges of what a mark can spell, and their neighbours. */
const edgeNumber = fc
  .tuple(
    fc.nat(100),
    fc.constantFrom(1, -1),
    fc.constantFrom(0, 1, -1, 0.5, -0.25, 2 ** -30, -1e-20),
  )
  .map(([power, sign, offset]) => sign * (power === 100 ? 0 : 2 ** power) + offset);

const unit = fc.constantFrom('\0', 'a', 'a', 'a', '}', '~', '\x7f', 'é', '\uffff');

/** Keys of the default order that tend to start alike. */
export const { orderedKey } = fc.letrec((tie) => ({
  orderedKey: fc.oneof(
    { maxDepth: 2 },
    fc.oneof(
      fc.integer({ min: -9, max: 9 }),
      edgeNumber,
      fc.constantFrom(undefined, null, false, true, NaN, Infinity, -Infinity, {}, { a: 1 }),
      edgeNumber.map((number) => new Date(number)),
      fc.tuple(edgeNumber, fc.bigInt(-1n, 1n)).map(([near, by]) => BigInt(Math.floor(near)) + by),
    ),
    fc.string({ unit, maxLength: 9 }),
    fc.array(tie('orderedKey'), { maxLength: 4 }),
  ),
}));
