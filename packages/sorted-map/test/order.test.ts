import { boom, expectError, tripwire, upTo } from '@relmap/test-kit';
import fc from 'fast-check';
import { SortedMap } from '../src/index.js';
import { checkShape } from './shape.js';

const small = SortedMap.createContext({ blockSizeBits: 2 });
const evens = (size) => upTo(size).map((n) => [n * 2, `v${n}`]);
const sample = small.from(evens(5));
const keysOf = (map) => map.streamKeys().toArray();

describe('lookups', () => {
  it.each([2, 5, 7])('take no value for a key, with blockSizeBits %i', (blockSizeBits) => {
    const chain = upTo(300).map((n) => [`step ${n}`, `step ${n + 1}`]);
    const map = SortedMap.createContext({ blockSizeBits }).from(chain);
    expect(chain.map(([key]) => [key, map.get(key)])).toEqual(chain);
    expect(map.hasKey('step 300')).toBe(false);
  });

  it('agree with a sorted array, on a map and on a builder', () => {
    fc.assert(
      fc.property(
        fc.nat(70),
        fc.integer({ min: -75, max: 145 }),
        fc.boolean(),
        (size, n, asBuilder) => {
          const entries = evens(size);
          const map = asBuilder ? small.from(entries).toBuilder() : small.from(entries);
          const expectEntry = ([ofEntry, ofKey, ofValue], args, entry) => {
            expect(map[ofEntry](...args, () => 'none')).toEqual(entry ?? 'none');
            if (ofKey)
              expect([map[ofKey](...args), map[ofValue](...args, 0)]).toEqual(
                entry ?? [undefined, 0],
              );
          };
          expectEntry(['min', 'minKey', 'minValue'], [], entries[0]);
          expectEntry(['max', 'maxKey', 'maxValue'], [], entries.at(-1));
          expectEntry(['getAtIndex', 'getKeyAtIndex', 'getValueAtIndex'], [n], entries.at(n));
          expectEntry(
            ['lower'],
            [n],
            entries.findLast(([key]) => key < n),
          );
          expectEntry(
            ['floor'],
            [n],
            entries.findLast(([key]) => key <= n),
          );
          expectEntry(
            ['ceiling'],
            [n],
            entries.find(([key]) => key >= n),
          );
          expectEntry(
            ['higher'],
            [n],
            entries.find(([key]) => key > n),
          );
          expect(map.findIndex(n)).toBe(entries.findIndex(([key]) => key === n));
        },
      ),
      { numRuns: 300 },
    );
  });

  it('find nothing at an index that is not an integer', () => {
    expect([0.5, NaN, '1'].map((index) => sample.getAtIndex(index))).toEqual(
      Array(3).fill(undefined),
    );
  });

  it('give the largest key at -1 after each of twenty ascending bulk adds', () => {
    let map = small.empty();
    for (const round of upTo(20)) {
      map = map.addEntries(upTo(10).map((n) => [round * 10 + n, 0]));
      expect(map.getKeyAtIndex(-1)).toBe(round * 10 + 9);
    }
  });
});

describe('slices', () => {
  it('are well-formed trees, wherever the cuts fall', () => {
    const map = small.from(evens(70));
    for (const start of upTo(70)) {
      for (const amount of upTo(70 - start)) {
        const slice = map.sliceIndex({ start, amount: amount + 1 });
        checkShape(slice);
        expect([slice.minKey(), slice.size]).toEqual([start * 2, amount + 1]);
      }
    }
    checkShape(map);
  });

  it.each([
    ['take', 2, [0, 2]],
    ['take', -2, [6, 8]],
    ['take', 0, []],
    ['drop', 2, [4, 6, 8]],
    ['drop', -2, [0, 2, 4]],
    ['drop', Infinity, []],
    ['slice', { start: 2, end: 6 }, [2, 4, 6]],
    ['slice', { start: [2, false], end: [6, false] }, [4]],
    ['slice', { start: [2, true], end: 5 }, [2, 4]],
    ['slice', { start: 3 }, [4, 6, 8]],
    ['slice', { end: -1 }, []],
    ['slice', { start: 6, end: 2 }, []],
    ['sliceIndex', { start: 1, end: 2 }, [2, 4]],
    ['sliceIndex', { start: -3, end: [-1, false] }, [4, 6]],
    ['sliceIndex', { start: [0, false], amount: 2 }, [2, 4]],
    ['sliceIndex', { start: -9, amount: 1 }, [0]],
    ['sliceIndex', { start: 3, end: 99 }, [6, 8]],
    ['sliceIndex', { amount: -1 }, []],
  ])('%s(%j) keeps %j', (method, argument, keys) => {
    expect(keysOf(sample[method](argument))).toEqual(keys);
  });

  it('are the map itself when they keep everything', () => {
    const whole = [
      sample.take(9),
      sample.take(-Infinity),
      sample.drop(0),
      sample.slice({}),
      sample.sliceIndex({ end: -1 }),
    ];
    for (const slice of whole) expect(slice).toBe(sample);
  });

  it('spell array keys and undefined without ambiguity', () => {
    const map = small.from(
      [undefined, [1, false], [1, true], [1, 5], [2, 0]].map((key) => [key, 0]),
    );
    expect(keysOf(map.slice({ start: [[1, true], true], end: [1, 5] }))).toEqual([
      [1, true],
      [1, 5],
    ]);
    expect(keysOf(map.slice({ end: [undefined, true] }))).toEqual([undefined]);
  });

  it.each([
    [() => sample.take(1.5), RangeError, 'an index or amount is not an integer'],
    [() => sample.drop(), RangeError, 'an index or amount is not an integer'],
    [() => sample.sliceIndex({ start: NaN }), RangeError, 'an index or amount is not an integer'],
    [() => sample.sliceIndex({ amount: '1' }), RangeError, 'an index or amount is not an integer'],
    [() => sample.slice(2), TypeError, 'a range is { start, end }'],
    [() => sample.slice([2, 4]), TypeError, 'a range is { start, end }'],
    [() => sample.slice({ end: boom }), TypeError, 'cannot order the key'],
  ])('refuse bad input %#', (action, type, message) => {
    expectError(action, type, `SortedMap: ${message}`);
  });
});

it('streams in either direction', () => {
  const entries = evens(50);
  const map = small.from(entries);
  for (const options of [undefined, { reversed: true }]) {
    const ordered = (items) => (options ? items.toReversed() : items);
    expect(map.stream(options).toArray()).toEqual(ordered(entries));
    expect(map.streamKeys(options).toArray()).toEqual(ordered(entries.map(([key]) => key)));
    expect(map.streamValues(options).toArray()).toEqual(ordered(entries.map(([, value]) => value)));
    expect(map.streamRange({ start: 9, end: 60 }, options).toArray()).toEqual(
      ordered(entries.slice(5, 31)),
    );
    expect(map.streamSliceIndex({ start: -20 }, options).toArray()).toEqual(
      ordered(entries.slice(-20)),
    );
  }
});

describe('sharing', () => {
  it('lets diff, equals and slice skip shared nodes', () => {
    const wire = tripwire();
    const before = SortedMap.createContext({ comp: wire.wrap((a, b) => a - b) }).from(
      evens(50_000),
    );
    const after = upTo(5).reduce(
      (map, n) => map.removeKey(n * 20_000).set(n * 19_000 + 1, 0),
      before,
    );
    // A shared key needs no comparison, so count the entries that the tree's walk meets as well.
    const met = (a, b) => [...a.tree.diff(a.root, b.root)].length;
    wire.calls = 0;
    expect([before.diff(after).count(), before.equals(after)]).toEqual([10, false]);
    expect(wire.calls).toBeLessThan(100);
    expect(met(before, after)).toBeLessThan(10 * 64);
    const slice = before.slice({ start: 10, end: 99_900 });
    expect([met(before, slice), met(slice, before)].every((count) => count < 200)).toBe(true);
  });

  it('lets a builder change its own nodes in place', () => {
    const builder = small.from(evens(500)).toBuilder();
    builder.set(0, 'first');
    const { root } = builder;
    builder.addEntries(evens(500).map(([key]) => [key, 'again']));
    expect(builder.root).toBe(root);
  });

  it('leaves a builder as it was when the comparator throws', () => {
    const wire = tripwire();
    const builder = SortedMap.createContext({
      comp: wire.wrap((a, b) => a - b),
      blockSizeBits: 2,
    }).builder();
    const keys = upTo(40).map((n) => (n * 7) % 40);
    builder.set(-1, 0);
    for (const method of ['set', 'removeKey']) {
      for (const key of keys) {
        const before = JSON.stringify([builder.size, builder.root]);
        const unchanged = () => expect(JSON.stringify([builder.size, builder.root])).toBe(before);
        wire.failEverywhere(() => builder[method](key, 0), unchanged);
      }
    }
    expect(keysOf(builder.build())).toEqual([-1]);
  });
});
