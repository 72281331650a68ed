import { anyRange, isWithin, rangeKey, rangesOf, upTo } from '@relmap/test-kit';
import { SortedMap } from '@relmap/sorted-map';
import { Comp, TreeList, TreeMap } from '@relmap/tree-map';
import fc from 'fast-check';
import { checkQueries, summariesOf } from './scan.js';
import { SUBJECTS } from './subjects.js';

const { compare } = Comp.defaultComp();
const amount = fc.oneof(
  { weight: 5, arbitrary: fc.nat(20) },
  fc.constantFrom(null, undefined, NaN),
);

function summariesFor({ rowOf }) {
  const labelOf = (entry) => `${JSON.stringify(rowOf(entry).key)}:${rowOf(entry).amount};`;
  return summariesOf((entry) => rowOf(entry).amount, labelOf);
}

/** Compares each summary with a scan of what the collection itself lists. */
function checkAgainstScan(subject, summaries, state, range, limit) {
  const view = subject.viewOf(state);
  const entries = [...view];
  const isIn = (entry) => isWithin(range, subject.rowOf(entry).key, compare);
  const [within, offset] = [entries.filter(isIn), entries.findIndex(isIn)];
  for (const each of summaries)
    checkQueries(each, view, subject.rangeOf(range), within, offset, limit);
}

describe.each(SUBJECTS)('$name', (subject) => {
  const summaries = summariesFor(subject);

  /** Each step sets or deletes a run of keys, and then runs every query on some version. */
  function checkSteps(keysOf, key, range, numRuns) {
    const step = fc.record({
      ...{ key, range, count: fc.oneof(fc.constant(1), fc.nat(150)), limit: fc.nat(20) },
      ...{ removes: fc.boolean(), amounts: fc.array(amount, { minLength: 1 }), age: fc.nat(3) },
    });
    const property = fc.property(fc.array(step, { maxLength: 25, size: 'max' }), (steps) => {
      const [rows, versions] = [new Map(), []];
      let state = subject.empty();
      for (const { key, range, count, limit, removes, amounts, age } of steps) {
        keysOf(key, count).forEach((key, at) => {
          const [id, row] = [JSON.stringify(key), { key, amount: amounts[at % amounts.length] }];
          const former = rows.get(id);
          if (!removes) state = subject.put(state, row, former);
          else if (former) state = subject.remove(state, former);
          rows.set(id, removes ? undefined : row);
        });
        versions.push(state);
        for (const version of new Set([state, versions.at(-1 - age) ?? state]))
          checkAgainstScan(subject, summaries, version, range, limit);
      }
    });
    fc.assert(property, { numRuns });
  }

  it('agrees with a scan, with edits between the queries', () => {
    const keysOf = (first, count) => upTo(count).map((at) => first + at);
    checkSteps(keysOf, fc.nat(400), rangesOf(fc.nat(550)), 6);
  });

  it('agrees with a scan on compound keys and prefixes', () => {
    const range = subject.name.endsWith('Set') ? rangesOf(rangeKey) : anyRange;
    checkSteps((key) => [key], rangeKey, range, 15);
  });
});

it('agrees with a scan while a TreeMap grows to three levels and shrinks again', () => {
  const [sum, max] = summariesOf(([, amount]) => amount, String);
  const map = new TreeMap();
  const size = 9000;
  const scattered = (seed) => upTo(size).map((at) => (at * seed) % size);
  const check = (at) => {
    const range = { gte: (at * 31) % 2000, lt: size - ((at * 17) % 2000), reversed: at % 2 === 0 };
    const within = [...map.entries({ ...range, reversed: false })];
    for (const each of [sum, max]) checkQueries(each, map, range, within, map.rank(range.gte), 5);
  };
  const changes = [
    ...scattered(7919).map((key) => () => map.set(key, key % 23)),
    ...scattered(4999).map((key) => () => map.delete(key)),
  ];
  let total = 0;
  changes.forEach((change, at) => {
    total += at < size ? ((at * 7919) % size) % 23 : -(((at * 4999) % size) % 23);
    change();
    // A query after every change shows a node that was altered without a new version.
    if (sum.summary.of(map) !== total) throw new Error(`The sum is wrong after change ${at}`);
    if (at % 1201 === 0) check(at);
  });
  expect(sum.summary.of(map)).toBe(0);
});

it('follows every other way to change a mutable collection', () => {
  const summaries = summariesOf(([, amount]) => amount, String);
  const map = new TreeMap(upTo(500).map((key) => [key, key % 7]));
  for (const change of [
    () => map.update(250, (amount) => amount + 9),
    () => map.update(1000, () => 3),
    () => map.getOrInsert(-1, 20),
    () => map.popMin(),
    () => map.popMax(),
    () => map.deleteRange({ gt: 30, lt: 400 }),
    () => map.clear(),
    () => map.set(1, 1),
  ]) {
    change();
    for (const each of summaries) checkQueries(each, map, {}, [...map], 0, 5);
  }
});

it('keeps the order of ties in a list', () => {
  const summaries = summariesOf(([, amount]) => amount, String);
  const item = fc.tuple(fc.nat(4), amount);
  const items = fc.array(item, { maxLength: 200, size: 'max' });
  const property = fc.property(items, rangesOf(fc.nat(4)), fc.nat(20), (items, range, limit) => {
    const list = new TreeList(items, { key: ([key]) => key });
    const sorted = items.toSorted(([a], [b]) => a - b);
    const isIn = ([key]) => isWithin(range, key, compare);
    for (const each of summaries)
      checkQueries(each, list, range, sorted.filter(isIn), sorted.findIndex(isIn), limit);
  });
  fc.assert(property, { numRuns: 40 });
});

it('is right on each map that a builder builds, before and after it goes on', () => {
  const summaries = summariesOf(([, amount]) => amount, String);
  const builder = SortedMap.createContext({ blockSizeBits: 2 }).builder();
  const built = [];
  for (const round of upTo(6)) {
    for (const at of upTo(40)) builder.set((at * 13 + round) % 90, at % 9);
    builder.removeKey(round * 11);
    built.push(builder.build(), builder.build().slice({ gte: 20, lt: 70 }));
    for (const map of built)
      for (const each of summaries) checkQueries(each, map, {}, [...map], 0, 5);
  }
});
