import { expectEqual, isWithin, KEY_STYLES, MODEL_VALUES, rangesOf, upTo } from '@relmap/test-kit';
import fc from 'fast-check';
import { TreeMap } from '../src/index.js';
import { checkShape } from './shape.js';

const plain = (name, spell, idOf, options) => ({
  name,
  stored: spell,
  wanted: spell,
  idOf,
  options,
});

/** Each sorts as its `n` does. */
export const STYLES = [
  // An open iterator keeps the ends of its range, so those cannot be reused.
  ...KEY_STYLES.with(1, { ...KEY_STYLES[1], name: 'tuples', wanted: KEY_STYLES[1].stored }),
  plain('Dates', (n) => new Date(n), Number),
  plain(
    'words with a long start in common',
    (n) => `a long start ${n + 5000}`,
    (key) => key.slice(-4) - 5000,
  ),
  plain(
    'runs of equal marks',
    (n) => [Math.floor(n / 9), { n }],
    (key) => key[1].n,
  ),
  plain(
    'a comparator',
    (n) => -n,
    (key) => 0 - key,
    { comp: (a, b) => b - a },
  ),
];

/** A sorted array of `[n, value]`, searched from end to end. */
class Model {
  entries = [];

  within(range) {
    const entries = this.entries.filter(([n]) => isWithin(range, n, (a, b) => a - b));
    return range.reversed ? entries.reverse() : entries;
  }

  set(n, value) {
    this.remove({ gte: n, lte: n });
    this.entries.splice(this.within({ lt: n }).length, 0, [n, value]);
  }

  remove(range) {
    const gone = new Set(this.within(range));
    this.entries = this.entries.filter((entry) => !gone.has(entry));
    return gone.size;
  }

  /** What a live iterator gives next. */
  next(reader) {
    const isAhead = ([n]) =>
      !reader.last || (reader.range.reversed ? n < reader.last[0] : n > reader.last[0]);
    reader.last = reader.isDone ? undefined : this.within(reader.range).find(isAhead);
    reader.isDone = !reader.last;
    return reader.last;
  }
}

const CHANGES = [
  'set',
  'setRun',
  'setRun',
  'setRun',
  'setDown',
  'delete',
  'deleteRun',
  'deleteRange',
  'pop',
];
const OTHERS = ['open', 'open', 'look', 'look', 'clone'];

/** Runs random steps on keys below `limit`, and gives the greatest height that a tree reached. */
export function checkAgainstArray({ stored, wanted, idOf, options }, limit, numRuns) {
  const name = fc.oneof(
    { weight: 60, arbitrary: fc.constantFrom(...CHANGES, ...OTHERS) },
    fc.constant('clear'),
  );
  const step = fc.tuple(name, fc.nat(limit), fc.nat(limit / 3), rangesOf(fc.nat(limit)));
  const decode = (entry) => entry && [idOf(entry[0]), entry[1]];
  const spell = (range) =>
    Object.fromEntries(
      Object.entries(range).map(([end, n]) => [end, typeof n === 'number' ? wanted(n) : n]),
    );
  let tallest = 0;

  function run(steps) {
    let real = new TreeMap(null, options);
    const model = new Model();
    let readers = [];
    function set(n, count) {
      const value = MODEL_VALUES[count % MODEL_VALUES.length];
      real.set(stored(n), value);
      model.set(n, value);
    }
    const remove = (n) => expectEqual(real.delete(wanted(n)), model.remove({ gte: n, lte: n }) > 0);
    const commands = {
      set,
      setRun: (n, count) => upTo(count).forEach((more) => set(n + more, count)),
      setDown: (n, count) => upTo(count).forEach((less) => set(n - 2 * less, count)),
      delete: remove,
      deleteRun: (n, count) => upTo(count).forEach((more) => remove(n + more * (1 + (n % 2)))),
      deleteRange(n, count, { gt, lte }) {
        const range = { gt, lte, gte: n, lt: n + count };
        expect(real.deleteRange(spell(range))).toBe(model.remove(range));
      },
      pop(n, count) {
        for (const turn of upTo(count)) {
          const isLast = (n + (n % 3) * turn) % 2;
          expectEqual(
            decode(isLast ? real.popMax() : real.popMin()),
            model.entries[isLast ? 'pop' : 'shift'](),
          );
        }
      },
      clear: () => (real.clear(), model.remove({})),
      clone: () => ([real, readers] = [real.clone(), []]),
      open: (_n, _count, range) => readers.push({ range, iterator: real.entries(spell(range)) }),
      look(n, count, range) {
        const [key, { entries }] = [wanted(n), model];
        const first = (ends) => model.within(ends)[0];
        const found = [
          real.min(),
          real.max(),
          real.lower(key),
          real.floor(key),
          real.ceiling(key),
          real.higher(key),
          real.getAtIndex(n - count),
        ];
        expect(found.map(decode)).toEqual([
          entries[0],
          entries.at(-1),
          first({ lt: n, reversed: true }),
          first({ lte: n, reversed: true }),
          first({ gte: n }),
          first({ gt: n }),
          entries.at(n - count),
        ]);
        const index = entries.findIndex(([other]) => other === n);
        expect([real.findIndex(key), real.has(key), real.get(key), real.rank(key)]).toEqual([
          index,
          index >= 0,
          entries[index]?.[1],
          model.within({ lt: n }).length,
        ]);
        const within = model.within(range);
        expect([
          real.count(spell(range)),
          Array.from(real.keys(spell(range)), idOf).join(),
        ]).toEqual([within.length, within.map(([other]) => other).join()]);
      },
    };

    for (const [command, n, count, range] of steps) {
      commands[command](n, count, range);
      tallest = Math.max(tallest, checkShape(real).height);
      const all = Array.from(real, decode);
      expectEqual(all.length, model.entries.length);
      expect(
        all.find((entry, at) => !entry.every((part, side) => part === model.entries[at][side])),
      ).toBeUndefined();
      for (const reader of readers) {
        for (let left = count % 4; left > 0; left--)
          expectEqual(decode(reader.iterator.next().value), model.next(reader));
      }
    }
  }

  fc.assert(fc.property(fc.array(step, { maxLength: 60, size: 'max' }), run), {
    numRuns: Number(process.env.RUNS ?? numRuns),
  });
  return tallest;
}
