import fc from 'fast-check';
import { boom, expectEqual, expectError, once, tokenOf, upTo, viaJSON } from './helpers.js';
import { KEY_STYLES } from './key-styles.js';
import { countReads } from './versions.js';

const subtract = (a, b) => a - b - 1;
const sortedText = (entries) => [...entries].sort(([a], [b]) => a - b).join(' ');

const MODELS = {
  union: (a, b, combine) => [
    ...a,
    ...[...b].map(([key, value]) => [
      key,
      a.has(key) && combine ? combine(a.get(key), value) : value,
    ]),
  ],
  intersection: (a, b, combine) =>
    [...a]
      .filter(([key]) => b.has(key))
      .map(([key, value]) => [key, combine ? combine(value, b.get(key)) : value]),
  difference: (a, b) => [...a].filter(([key]) => !b.has(key)),
};

/** Runs of keys, so that whole nodes overlap, lie apart or are missing. */
const run = fc.tuple(
  fc.nat(400),
  fc.oneof(fc.nat(3), fc.nat(150)),
  fc.integer({ min: 1, max: 3 }),
  fc.option(fc.nat(1)),
);
const runs = fc.array(run, { maxLength: 4 });

function skipsSharedNodes({ union, intersection, difference }, spying, mostCalls) {
  describe('in one context', () => {
    let calls = 0;
    const context = spying(() => calls++);
    const maps = {};

    beforeAll(() => {
      const large = context.from(upTo(100_000).map((n) => [n, n]));
      const edited = upTo(5).reduce(
        (map, n) => map.removeKey(n * 19_999).set(n * 17_000 + 0.5, 0),
        large,
      );
      Object.assign(maps, { large, edited, small: context.of([50_000, 0], [-5, 0]) });
    });

    it.each([
      ['union of versions', union, 'large', 'edited', 100_005],
      ['intersection of versions', intersection, 'large', 'edited', 99_995],
      ['difference of versions', difference, 'large', 'edited', 5],
      ['union with a small map', union, 'small', 'large', 100_001],
      ['intersection with a small map', intersection, 'large', 'small', 1],
      ['difference from a small map', difference, 'large', 'small', 99_999],
    ])('the %s reads a few paths, and shares the rest', (_, operation, a, b, size) => {
      calls = 0;
      const { result, reads } = countReads(operation, maps[a], maps[b]);
      expect(result.size).toBe(size);
      expect(calls).toBeLessThanOrEqual(mostCalls);
      expect(reads).toBeLessThan(30_000);
    });
  });
}

/**
 * What `union` and its kin promise. `functions` is the package, `contexts` has some of its contexts
 * by name, and `foreign` is a context of another kind. A tree that skips nodes gives `spying(spy)`,
 * a context whose hasher or comparator calls `spy`, and the `mostCalls` that one operation may
 * make.
 */
export function algebraContract(
  functions,
  { contexts, foreign, checkShape, keyStyles = 2, spying, mostCalls },
) {
  const { union, intersection, difference, patch, asReadonlyMap } = functions;
  if (spying) skipsSharedNodes(functions, spying, mostCalls);

  describe.each(Object.entries(contexts))('whole-map operations with %s', (_, context) => {
    it.each(KEY_STYLES.slice(0, keyStyles))('agree with a model, on $name', ({ stored, idOf }) => {
      const edited = (map, edits) =>
        edits.reduce((result, [start, length, step, value]) => {
          const keys = upTo(length).map((n) => stored(start + n * step));
          return value === null
            ? result.removeKeys(keys)
            : result.addEntries(keys.map((key) => [key, value]));
        }, map);
      const modelOf = (map) => new Map(Array.from(map, ([key, value]) => [idOf(key), value]));

      fc.assert(
        fc.property(
          runs,
          runs,
          runs,
          fc.constantFrom('related', 'related', 'unrelated', 'foreign'),
          (shared, ours, theirs, kinship) => {
            const base = edited(context.empty(), shared);
            const a = edited(base, ours);
            const b = edited(
              { related: base, unrelated: context.empty(), foreign: foreign.from(base) }[kinship],
              theirs,
            );
            const before = [a, b].map(modelOf);
            for (const [name, model] of Object.entries(MODELS)) {
              for (const combine of name === 'difference' ? [undefined] : [undefined, subtract]) {
                const result = functions[name](a, b, combine);
                const expected = sortedText(new Map(model(...before, combine)));
                checkShape(result);
                expect(sortedText(modelOf(result))).toBe(expected);
                expectEqual(
                  [result.context === context, result === a],
                  [true, expected === sortedText(before[0])],
                );
              }
            }
            expect(patch(a, once(viaJSON(a.diff(b).toArray()))).equals(b)).toBe(true);
            expect([a, b].map((map) => sortedText(modelOf(map)))).toEqual(before.map(sortedText));
          },
        ),
        { numRuns: 40 },
      );
    });
  });

  const [context] = Object.values(contexts);
  const large = context.from(upTo(500).map((n) => [n, n]));

  describe.each([
    ['one context', context],
    ['two contexts', foreign],
  ])('combine, in %s', (_, other) => {
    it('gets our value, theirs and the key, for every common key, shared or not', () => {
      const theirs = other.from(large).set(1, 'theirs').removeKey(2);
      for (const operation of [union, intersection]) {
        const combine = jest.fn((ours) => ours);
        operation(large, theirs, combine);
        expect(combine).toHaveBeenCalledTimes(499);
        expect(combine).toHaveBeenCalledWith(1, 'theirs', 1);
      }
    });

    it('leaves both maps whole when it throws or returns the token', () => {
      const theirs = other.from(upTo(600).map((n) => [n, -1]));
      const before = [large, theirs].map((map) => map.toArray());
      for (const operation of [union, intersection]) {
        let calls = 0;
        expect(() => operation(large, theirs, () => (++calls < 400 ? 0 : boom()))).toThrow('boom');
        expectError(() => operation(large, theirs, tokenOf), TypeError, 'the token of modifyAt');
      }
      expect([large, theirs].map((map) => map.toArray())).toEqual(before);
    });

    it('leaves our spelling of a common key', () => {
      const key = [1];
      for (const operation of [union, intersection]) {
        expect(
          operation(context.of([key, 'a']), other.of([[1], 'b']))
            .keys()
            .next().value,
        ).toBe(key);
      }
    });
  });

  describe('whole-map operations', () => {
    it('take a first map of another kind', () => {
      const result = union(foreign.of([1, 'a']), context.of([2, 'b']));
      expect([result.context === foreign, result.size]).toEqual([true, 2]);
    });

    it('refuse what is not two maps and a function', () => {
      expectError(() => union(large, new Map()), TypeError, 'union: it needs two persistent maps');
      expectError(() => difference(undefined, large), TypeError, 'difference: it needs two');
      expectError(() => intersection(large, large, 5), TypeError, 'combine is not a function');
      expectError(() => patch(undefined, []), TypeError, 'patch: it needs a persistent map');
      expectError(() => asReadonlyMap(null), TypeError, 'asReadonlyMap: it needs a persistent map');
    });

    it.each([
      [null, 'has no type'],
      [{ type: 'moved', key: 1 }, 'has no type'],
      [{ type: 'added', after: 1 }, 'has no key'],
    ])('refuse the change %j, and say where it is', (change, message) => {
      const changes = [{ type: 'removed', key: 1 }, change];
      expectError(
        () => patch(large, changes),
        TypeError,
        `${context.typeTag}: change 1 ${message}`,
      );
    });

    it('patch in an undefined value that JSON left out, and change nothing with no changes', () => {
      const next = large.set(1, undefined);
      expect(patch(large, viaJSON(large.diff(next).toArray())).equals(next)).toBe(true);
      expect(patch(large, [])).toBe(large);
    });

    it('give a view, and the native names, that read as a Map does', () => {
      const map = context.of([1, 'a'], [2, undefined]);
      const native = new Map(map);
      const read = (any) => [
        any.size,
        any.get(1),
        any.has(2),
        any.has(3),
        [...any],
        [...any.keys()],
        [...any.values()],
        [...any.entries()],
      ];
      const view = asReadonlyMap(map);
      expect([read(view), read(map)]).toEqual([read(native), read(native)]);

      const visit = jest.fn();
      view.forEach(visit, 'self');
      expect([visit.mock.calls, visit.mock.contexts[0]]).toEqual([
        [
          ['a', 1, view],
          [undefined, 2, view],
        ],
        'self',
      ]);
      expect(view[Symbol.for('nodejs.util.inspect.custom')]()).toContain('1 => a');
    });
  });
}
