import fc from 'fast-check';
import { Eq, Hasher } from '../src/index.js';

// Tiny domains, so that two draws are often equal without being the same.
const number = fc.constantFrom(0, -0, NaN, 1.5, Infinity, 2 ** 40);
const text = fc.constantFrom('a', 'A', 'é', 'É', '0');
const date = fc.constantFrom(0, 1, NaN).map((time) => new Date(time));
const list = (item) => fc.array(item, { maxLength: 2 });
const record = (value) => list(fc.tuple(fc.constantFrom('x', 'y'), value)).map(Object.fromEntries);
const { any } = fc.letrec((tie) => ({
  any: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom(0, -0, NaN, '0', null, undefined, Symbol.iterator, Math.abs, /a/),
    date,
    list(tie('any')),
    record(tie('any')),
    list(tie('any')).map((items) => new Set(items)),
    list(fc.tuple(text, tie('any'))).map((entries) => new Map(entries)),
    list(number).map((items) => Float64Array.from(items)),
  ),
}));

const anyCase = Hasher.stringCaseInsensitiveHasher();
const anyCaseEq = Eq.stringCaseInsensitiveEq();
const PAIRS = [
  ['defaultHasher', [], Eq.defaultEq(), any],
  ['anyDeepHasher', [], Eq.anyDeepEq(), any],
  ['anyFlatHasher', [], Eq.anyFlatEq(), any],
  ['anyShallowHasher', [], Eq.anyShallowEq(), any],
  ['anyToStringHasher', [], Eq.anyToStringEq(), any],
  ['anyJsonStringHasher', [], Eq.anyJsonEq(), any],
  ['booleanHasher', [], Eq.defaultEq(), fc.boolean()],
  ['numberHasher', [], Eq.defaultEq(), number],
  ['bigintHasher', [], Eq.defaultEq(), fc.constantFrom(0n, -1n, 2n ** 80n)],
  ['stringHasher', [], Eq.defaultEq(), text],
  ['stringCaseInsensitiveHasher', [], anyCaseEq, text],
  ['dateHasher', [], Eq.dateEq(), date],
  ['createValueOfHasher', [Date], Eq.valueOfEq(), date],
  ['createValueOfHasher', [String, anyCase], Eq.valueOfEq(anyCaseEq), text.map(Object)],
  ['arrayHasher', [], Eq.iterableEq(), list(any)],
  ['arrayHasher', [{ itemHasher: anyCase }], Eq.iterableEq(anyCaseEq), list(text)],
  ['streamSourceHasher', [], Eq.iterableEq(), fc.option(list(any), { nil: undefined })],
  ['streamSourceHasher', [{ itemHasher: anyCase }], Eq.iterableEq(anyCaseEq), list(text)],
  ['objectHasher', [], Eq.objectEq(), record(any)],
  [
    'objectHasher',
    [{ keyHasher: anyCase, valueHasher: anyCase }],
    Eq.objectEq(anyCaseEq),
    record(text),
  ],
  ['objectShallowHasher', [], Eq.objectEq(Eq.anyFlatEq()), record(any)],
  ['objectDeepHasher', [], Eq.objectEq(), record(any)],
  ['tupleSymmetric', [], Eq.tupleSymmetric(), fc.tuple(number, number)],
  ['tupleSymmetric', [anyCase], Eq.tupleSymmetric(anyCaseEq), fc.tuple(text, text)],
];

it('lists every hasher', () => {
  expect(new Set(PAIRS.map(([name]) => name))).toEqual(new Set(Object.keys(Hasher)));
});

it.each(PAIRS)(
  '%s (case %#) hashes equal values alike, and others apart',
  (name, args, eq, values) => {
    const hasher = Hasher[name](...args);
    // Two samples of one seed: each value has an equal twin that is not the same object.
    const [ours, theirs] = [1, 2].map(() => fc.sample(values, 120));
    const faults = [];
    const counts = { equal: 0, unequal: 0, collisions: 0 };
    ours.forEach((a, index) => {
      const hash = hasher.hash(a);
      if (!hasher.isValid(a) || hash !== (hash | 0) || !eq(a, theirs[index])) faults.push([a]);
      for (const b of theirs) {
        const [equal, alike] = [eq(a, b), hash === hasher.hash(b)];
        if (equal !== hasher.eq(a, b) || equal !== eq(b, a) || (equal && !alike))
          faults.push([a, b]);
        counts[equal ? 'equal' : alike ? 'collisions' : 'unequal']++;
      }
    });
    expect(faults).toEqual([]);
    expect(counts.unequal).toBeGreaterThan(counts.collisions * 10);
  },
);

it('hashes equal cyclic graphs alike, however they are rolled up', () => {
  const link = fc.nat(3);
  const shape = fc.array(fc.tuple(fc.boolean(), fc.nat(1), list(link)), {
    minLength: 4,
    maxLength: 4,
  });
  /** With two copies, every link crosses to the other: the same graph, unrolled once. */
  function build(specs, copies) {
    const layers = Array.from({ length: copies }, () =>
      specs.map(([isSet]) => (isSet ? new Set() : [])),
    );
    layers.forEach((nodes, layer) =>
      specs.forEach(([isSet, label, links], index) => {
        const parts = [label, ...links.map((to) => [layers[(layer + 1) % copies][to]])];
        for (const part of isSet && layer ? parts.reverse() : parts)
          nodes[index][isSet ? 'add' : 'push'](part);
      }),
    );
    return layers[0];
  }
  const { hash, eq } = Hasher.defaultHasher();
  fc.assert(
    fc.property(shape, (specs) => {
      const [rolled, unrolled] = [build(specs, 1), build(specs, 2)];
      rolled.forEach((a, index) => {
        expect(eq(a, unrolled[index])).toBe(true);
        for (const b of unrolled) {
          expect(eq(b, a)).toBe(eq(a, b));
          if (eq(a, b)) expect(hash(a)).toBe(hash(b));
        }
      });
    }),
  );
});
