// Positions and moves, against an array.
import { expectEqual, KEY_STYLES, ODD_KEYS, spyingHasher, tripwire, upTo } from '@relmap/test-kit';
import fc from 'fast-check';
import { SequencedMap } from '../src/index.js';
import { KINDS } from './kinds.js';
import { checkShape } from './shape.js';

const without = (keys, key) => keys.filter((other) => other !== key);

function placed(keys, key, index) {
  const others = without(keys, key);
  return others.toSpliced(index < 0 ? others.length + 1 + index : index, 0, key);
}

/** Maps any integer to an index, negative or not, of a list with `size` entries. */
const indexFor = (n, size) => (n % (2 * size)) - size;

describe.each(KINDS)('$name', ({ Sequenced, entryOf, keyOf, add, mapOf }) => {
  const commandsFor = ({ stored, wanted }) => ({
    add: (real, keys, key) => [add(real, stored(key)), keys.includes(key) ? keys : [...keys, key]],
    delete: (real, keys, key) => [real.delete(wanted(key)), without(keys, key)],
    move(real, keys, key, n) {
      const index = indexFor(n, keys.length);
      return [real.move(wanted(key), index), keys.includes(key) ? placed(keys, key, index) : keys];
    },
    insertAt(real, keys, key, n) {
      const index = indexFor(n, without(keys, key).length + 1);
      return [real.insertAt(index, stored(key), 'value'), placed(keys, key, index)];
    },
    crowd(real, keys, key, n) {
      for (const step of upTo(25)) {
        const [next, index] = [
          (key + step) % 60,
          n % (without(keys, (key + step) % 60).length + 1),
        ];
        [real, keys] = [real.insertAt(index, stored(next), 'value'), placed(keys, next, index)];
      }
      return [real, keys];
    },
  });

  function check(real, keys, { wanted, idOf }) {
    const idsOf = (entries) => Array.from(entries, (entry) => idOf(keyOf(entry)));
    checkShape(mapOf(real));
    expectEqual(idsOf(real), keys);
    expectEqual(idsOf(keys.map((_, index) => real.getAtIndex(index))), keys);
    expectEqual(
      upTo(60).map((key) => real.findIndex(wanted(key))),
      upTo(60).map((key) => keys.indexOf(key)),
    );
    expectEqual(idsOf(real.page({ offset: 3, limit: 20 })), keys.slice(3, 23));
    expectEqual(
      idsOf(real.page({ offset: 2, limit: 9, reversed: true })),
      keys.toReversed().slice(2, 11),
    );
  }

  describe.each([1, 5])('with blockSizeBits %d', (blockSizeBits) => {
    const context = Sequenced.createContext({ blockSizeBits });

    it.each(KEY_STYLES)(
      'matches an array in every version of a history that branches, with $name',
      (style) => {
        const commands = commandsFor(style);
        const step = fc.tuple(
          fc.constantFrom(...Object.keys(commands)),
          fc.option(fc.nat(), { freq: 2 }),
          fc.nat(59),
          fc.nat(200),
        );
        const property = fc.property(
          fc.array(fc.nat(59), { size: 'medium' }),
          fc.array(step, { maxLength: 30, size: 'max' }),
          (start, steps) => {
            const versions = [
              [context.from(start.map(style.stored).map(entryOf)), [...new Set(start)]],
            ];
            for (const [name, old, key, n] of steps) {
              const [real, keys] = versions.at(old === null ? -1 : old % versions.length);
              const [next, nextKeys] = commands[name](real, keys, key, n);
              const isSame = String(nextKeys) === String(keys);
              expectEqual(next.equals(real), isSame);
              if (name !== 'crowd') expectEqual(next === real, isSame);
              versions.push([next, nextKeys]);
            }
            for (const [real, keys] of versions) check(real, keys, style);
          },
        );
        fc.assert(property, { numRuns: 8 });
      },
    );
  });

  it('moves any primitive key', () => {
    const reversed = ODD_KEYS.reduce(
      (real, key) => real.move(key, 0),
      Sequenced.from(ODD_KEYS.map(entryOf)),
    );
    expect(Array.from(reversed, keyOf)).toEqual(ODD_KEYS.toReversed());
  });
});

/** Each gives the index for the nth move in a list of `size` entries. */
const CROWDINGS = [
  ['the middle', (_, size) => size >> 1],
  ['just after the first', () => 1],
  ['just before the last', () => -2],
  ['the front', () => 0],
  ['either side of the last arrival', (n, size) => (size >> 1) + (n % 2)],
  ['a place that drifts', (n, size) => 1 + ((n >> 3) % (size - 2))],
];

describe.each(CROWDINGS)('many moves into %s', (_, indexOf) => {
  /** Moves the last entry, or else the first, each time. Returns the map and its keys. */
  function crowd(context, size, moves) {
    const keys = upTo(size);
    let map = context.from(keys.map((key) => [key, key]));
    for (let n = 0; n < moves; n++) {
      const index = indexOf(n, size);
      const key = index < 0 || (index > 0 && n % 3 === 0) ? keys.shift() : keys.pop();
      keys.splice(index < 0 ? size + index : index, 0, key);
      map = map.move(key, index);
    }
    return [map, keys];
  }

  it('keep the order right', () => {
    const [map, keys] = crowd(SequencedMap.createContext({ blockSizeBits: 3 }), 300, 3000);
    checkShape(map);
    expectEqual(
      map.toArray(),
      keys.map((key) => [key, key]),
    );
  });

  it('hash few more keys each in a list that is ten times as long', () => {
    const [few, many] = [400, 4000].map((size) => {
      let hashes = 0;
      crowd(SequencedMap.createContext(spyingHasher(() => hashes++)), size, size);
      return hashes / size;
    });
    expect(many).toBeLessThan(2.5 * few);
    expect(many).toBeLessThan(60);
  });
});

it('loads repeated keys as setting them in turn does, past one batch too', () => {
  const entries = upTo(140_000).map((n) => [[(n * 7919) % 1000], n]);
  const loaded = SequencedMap.from(entries);
  checkShape(loaded);
  expectEqual(loaded.toArray(), entries.slice(-1000));
  expectEqual(
    loaded.keyList().every((key, at) => key === entries[at][0]),
    true,
  );
});

it('alters no version when the hasher throws in the middle of a move', () => {
  const wire = tripwire();
  let map = SequencedMap.createContext(spyingHasher(wire.wrap(() => undefined))).from(
    upTo(40).map((n) => [n, n]),
  );
  let failures = 0;
  for (const key of upTo(15)) {
    const [before, entries] = [map, map.toArray()];
    wire.failEverywhere(
      () => (map = before.move(39 - key, 5)),
      () => (failures++, checkShape(before), expectEqual(before.toArray(), entries)),
    );
  }
  // Each move hashes its own key twice, so any further failure came in a neighbour's new label.
  expect(failures).toBeGreaterThan(2 * 15);
});
