import fc from 'fast-check';
import { expectEqual, once, upTo } from './helpers.js';
import { KEY_STYLES } from './key-styles.js';
import { METHODS } from './set-methods-contract.js';
import { checkVersions, countReads, haveOneOrder, tripwire } from './versions.js';

const ascending = (numbers) => [...numbers].sort((a, b) => a - b);
const number = fc.nat(150);
const numbers = fc.array(number, { maxLength: 60, size: 'max' });

function checkHistory(context, { stored, wanted, idOf }, { checkShape, isSequenced }) {
  const adding = (list) => (model) => list.forEach((n) => model.set(n, true));
  const removing = (list) => (model) => list.forEach((n) => model.delete(n));
  checkVersions({
    start: numbers.map((list) => ({
      real: context.from(list.map(stored)),
      model: new Map(list.map((n) => [n, true])),
    })),
    args: [number, numbers],
    commands: {
      add: (n) => ({ call: ['add', stored(n)], change: adding([n]) }),
      remove: (n) => ({ call: ['remove', wanted(n)], change: removing([n]) }),
      delete: (n) => ({ call: ['delete', wanted(n)], change: removing([n]) }),
      addAll: (_, list) => ({ call: ['addAll', once(list.map(stored))], change: adding(list) }),
      removeAll: (_, list) => ({ call: ['removeAll', list.map(stored)], change: removing(list) }),
      filter: (n) => ({
        call: ['filter', (item) => idOf(item) < n],
        change: removing(upTo(151).slice(n)),
      }),
    },
    check(set, model) {
      checkShape(set.map);
      if (isSequenced) expectEqual(Array.from(set, idOf), [...model.keys()]);
      expectEqual(ascending(Array.from(set, idOf)), ascending(model.keys()));
      for (let n = 0; n < 150; n += 13) expectEqual(set.has(wanted(n)), model.has(n));
    },
    checkPair(a, b) {
      const [before, after] = [[...a.model.keys()], [...b.model.keys()]];
      const changes = a.real.diff(b.real).toArray();
      const keysOf = (type) =>
        ascending(changes.filter((change) => change.type === type).map(({ key }) => idOf(key)));
      expectEqual(keysOf('added'), ascending(METHODS.difference(after, before)));
      expectEqual(keysOf('removed'), ascending(METHODS.difference(before, after)));
      const hasMoves = !!isSequenced && !haveOneOrder(a.model, b.model);
      expectEqual(a.real.equals(b.real), changes.length === 0 && !hasMoves);
    },
    numRuns: 8,
  });
}

/**
 * A persistent set against naive models. `contexts` are by name, `checkShape` checks the tree of a
 * set's map, and `spying(spy)` gives a context that calls `spy` whenever it hashes or compares a
 * number. A set that `isSequenced` must have the order of the model, and skips nothing in a merge.
 */
export function persistentSetModel(name, { contexts, checkShape, spying, isSequenced }) {
  describe.each(Object.entries(contexts))(`${name} in %s`, (_, context) => {
    it.each(KEY_STYLES)('matches a native Set in every version, with $name', (style) => {
      checkHistory(context, style, { checkShape, isSequenced });
    });

    const tuplesOf = (list) => list.map((n) => [n]);
    const foreign = Object.values(contexts).find((other) => other !== context);

    it.each([
      ['a set of its context', (items) => context.from(items)],
      ['a version of itself', (items, set) => set.intersection(items).addAll(items)],
      ['a set of another context', (items) => foreign.from(items)],
      ['a builder', (items) => context.from(items).toBuilder()],
      ['a native Set with equal items', (items) => new Set([...items, ...structuredClone(items)])],
      ['a generator', once],
    ])('has set methods that take %s', (_, make) => {
      const distinct = fc.uniqueArray(number, { maxLength: 120, size: 'max' });
      const related = distinct.chain((a) => fc.tuple(fc.constant(a), fc.subarray(a)));
      const pairs = fc.oneof(
        fc.tuple(distinct, distinct),
        related,
        related.map(([a, b]) => [b, a]),
        related.map(([a, b]) => [METHODS.difference(a, b), b]),
      );
      const property = fc.property(pairs, ([a, b]) => {
        const ours = tuplesOf(a);
        const set = context.from(ours);
        for (const [method, model] of Object.entries(METHODS)) {
          const [result, expected] = [set[method](make(tuplesOf(b), set)), model(a, b)];
          if (typeof expected === 'boolean') {
            expectEqual([method, result], [method, expected]);
            continue;
          }
          checkShape(result.map);
          if (isSequenced) {
            const inOrder = new Set([...a, ...make(tuplesOf(b), set)].flat());
            expectEqual(
              result.toArray().flat(),
              [...inOrder].filter((n) => expected.includes(n)),
            );
          }
          expectEqual(ascending(result.toArray().flat()), ascending(expected));
          const isUnchanged = String(ascending(expected)) === String(ascending(a));
          const keepsOurItems = [...result].every((item) => ours.includes(item) || !set.has(item));
          expectEqual([method, result === set, keepsOurItems], [method, isUnchanged, true]);
          expectEqual(result.context === context, true);
        }
      });
      fc.assert(property, { numRuns: 30 });
    });
  });

  describe(`${name}, between two versions of 100,000 items,`, () => {
    const [context] = Object.values(contexts);
    let large, edited;
    beforeAll(() => {
      large = context.from(upTo(100_000));
      edited = large.removeAll([5, 50_000, 99_000]).addAll([-1, 0.5]);
    });

    const merges = [
      ['union', 100_002],
      ['intersection', 99_997],
      ['difference', 3],
      ['symmetricDifference', 5],
      ['isSubsetOf', false],
      ['isSupersetOf', false],
      ['isDisjointFrom', false],
    ];

    it.each([...(isSequenced ? [] : merges), ['diff', 5]])(
      'reads only a few paths for %s',
      (method, expected) => {
        function run(ours, theirs) {
          const result = large.withMap(ours)[method](large.withMap(theirs));
          return result.size ?? result.count?.() ?? result;
        }
        const { result, reads } = countReads(run, large.map, edited.map);
        expect(result).toBe(expected);
        expect(reads).toBeLessThan(30_000);
      },
    );
  });

  it.each([
    ['isDisjointFrom', (all, evens) => all.isDisjointFrom(evens)],
    ['isSubsetOf', (all, evens, odds) => evens.isSubsetOf(odds)],
    ['isSupersetOf', (all, evens, odds) => evens.isSupersetOf(odds)],
  ])(`${name}'s %s reads little more of sets that are ten times as large`, (_, ask) => {
    const [context] = Object.values(contexts);
    const [few, many] = [3_000, 30_000].map((size) => {
      const sets = [(n) => n, (n) => 2 * n, (n) => 2 * n + 1].map((itemOf) =>
        context.from(upTo(size).map(itemOf)),
      );
      const run = (...maps) => ask(...maps.map((map) => sets[0].withMap(map)));
      const { result, reads } = countReads(run, ...sets.map((set) => set.map));
      expect(result).toBe(false);
      return reads;
    });
    expect(many).toBeLessThan(3 * few);
  });

  it(`${name} and its builder stay as they were when the user's order or hasher throws`, () => {
    const wire = tripwire();
    const context = spying(wire.wrap(() => undefined));
    const set = context.from(upTo(20));
    const builder = set.toBuilder();
    const before = set.toArray();
    for (const method of ['addAll', 'removeAll', ...Object.keys(METHODS)])
      wire.failEverywhere(
        () => set[method]([3, 30]),
        () => expectEqual(set.toArray(), before),
      );
    wire.failEverywhere(
      () => builder.add(2.5),
      () => expectEqual([...builder], before),
    );
    expect([builder.size, set.size]).toEqual([21, 20]);
  });
}
