import { setTimeout } from 'node:timers/promises';
import { isDeepStrictEqual } from 'node:util';
import { ConflictError, IndexedMap } from '@relmap/indexed-map';
import { IndexedMap } from '@relmap/indexed-map';
import { SortedMap } from '@relmap/sorted-map';
import { boom, countAlive, upTo } from '@relmap/test-kit';
import { inOrder, TreeMap } from '@relmap/tree-map';
import { Summary } from '../src/index.js';
import { EDITABLE, fill, rowsUpTo, SUBJECTS } from './subjects.js';

const ones = () => rowsUpTo(300, () => 1);
const sumFor = ({ rowOf }) => Summary.sum((entry) => rowOf(entry).amount);

describe('an edit in place', () => {
  it.each(EDITABLE)('is seen by every summary once it is put again, in $name', (subject) => {
    const rows = ones();
    const state = fill(subject, rows);
    const summaries = [sumFor(subject), Summary.max((entry) => subject.rowOf(entry).amount)];
    const results = () => summaries.map((summary) => summary.of(subject.viewOf(state)));
    expect(results()).toEqual([300, 1]);
    rows[150].amount = 5;
    expect(results()).toEqual([300, 1]);
    subject.put(state, rows[150]);
    expect(results()).toEqual([304, 5]);
  });

  it("is seen after a TreeMap's update, even one that asks for the summary meanwhile", () => {
    const map = new TreeMap(ones().entries());
    const sum = Summary.sum(([, row]) => row.amount);
    map.update(7, (row) => Object.assign(row, { amount: sum.of(map) }));
    expect(sum.of(map)).toBe(599);
  });

  it.each(EDITABLE.filter(({ isIndex }) => isIndex))(
    'is seen after update, putAll and batch, in $name',
    (subject) => {
      const rows = ones();
      const { map, index } = fill(subject, rows);
      const sum = sumFor(subject);
      const doubled = (row) => Object.assign(row, { amount: 2 });
      const totals = [
        () => undefined,
        () => map.update('7', doubled),
        () => map.putAll([doubled(rows[100]), doubled(rows[299])]),
        () => map.batch({ put: [doubled(rows[200])], delete: ['0'] }),
      ].map((change) => (change(), sum.of(index)));
      expect(totals).toEqual([300, 301, 303, 303]);
    },
  );
});

describe.each(['group', 'groupEach'])('a change inside a group of %s', (kind) => {
  const members = Summary.sum(([, group]) => group.size);

  function createTeams() {
    const people = upTo(600).map((id) => ({ id, team: id % 200, badge: id }));
    const map = new IndexedMap(people, { id: ({ id }) => id });
    const by = kind === 'group' ? ({ team }) => team : ({ team }) => [team];
    const teams = map[kind](by, { keys: inOrder() });
    map.unique(({ badge }) => badge);
    return {
      map,
      halves: () => [{ lt: 100 }, { gte: 100 }].map((half) => members.of(teams, half)),
    };
  }

  it('counts as a set of its key', () => {
    const { map, halves } = createTeams();
    const seen = [
      () => undefined,
      () => map.put({ id: 600, team: 5, badge: 600 }),
      () => map.put({ id: 0, team: 199, badge: 0 }),
      () => map.put(Object.assign(map.get(1), { team: 150 })),
      () => map.delete(399),
      () => map.clear(),
    ].map((change) => (change(), halves()));
    expect(seen.join(' ')).toBe('300,300 301,300 300,301 299,302 299,301 0,0');
  });

  it('leaves no trace if another index refuses it', () => {
    const { map, halves } = createTeams();
    halves();
    expect(() => map.put({ id: 0, team: 199, badge: 1 })).toThrow(ConflictError);
    expect(halves()).toEqual([300, 300]);
  });
});

describe.each(SUBJECTS)('$name', (subject) => {
  it.each(['from', 'combine', 'test'])('is summed rightly after %s has thrown', (name) => {
    const view = subject.viewOf(fill(subject, ones()));
    const { from, combine, test } = {
      from: (entry) => subject.rowOf(entry).amount,
      combine: (a, b) => a + b,
      test: (total) => total >= 290,
    };
    for (const nth of [1, 2, 5]) {
      let calls = 0;
      const failing =
        (own, action) =>
        (...args) =>
          own === name && ++calls === nth ? boom() : action(...args);
      const sum = Summary.create({
        from: failing('from', from),
        combine: failing('combine', combine),
        empty: 0,
      });
      expect(() => sum.find(view, failing('test', test))).toThrow('boom');
      expect([sum.of(view), sum.find(view, test).index]).toEqual([300, 289]);
    }
  });

  it('is not changed by a query, and may be frozen', () => {
    const [view, twin] = [0, 1].map(() => subject.viewOf(fill(subject, ones())));
    expect(sumFor(subject).of(Object.freeze(view))).toBe(300);
    expect(isDeepStrictEqual([...view], [...twin])).toBe(true);
    expect(Reflect.ownKeys(view)).toEqual(Reflect.ownKeys(twin));
  });

  it('is collected with its summaries, and so is a Summary', async () => {
    const made = [];
    const track = (object) => (made.push(new WeakRef(object)), object);
    const create = () =>
      Summary.create({ from: () => track({}), combine: () => track({}), empty: 0 });
    const [keptSummary, keptView] = [create(), subject.viewOf(fill(subject, ones()))];
    (() => {
      keptSummary.of(track(subject.viewOf(fill(subject, ones()))));
      track(create()).of(keptView);
    })();
    // V8's optimising compiler holds a query's closures while it works on them in the background.
    for (let tries = 0; tries < 20 && (await countAlive(made)) > 0; tries++) await setTimeout(50);
    expect([made.length > 1000, await countAlive(made)]).toEqual([true, 0]);
    expect(keptSummary.of(keptView)).toEqual({});
  });
});

it('reads a persistent map whose every node is frozen', () => {
  function deepFreeze(node) {
    if (Array.isArray(node)) Object.freeze(node).forEach(deepFreeze);
  }
  const map = Object.freeze(SortedMap.from(upTo(3000).map((key) => [key, 1])));
  Object.values(map).forEach(deepFreeze);
  expect(Summary.sum(([, one]) => one).of(map, { gte: 10 })).toBe(2990);
});

it('follows a set on a frozen TreeMap', () => {
  const [map, sum] = [Object.freeze(new TreeMap([[0, 1]])), Summary.sum(([, value]) => value)];
  expect([sum.of(map), sum.of(map.set(0, 2))]).toEqual([1, 2]);
});

describe('a function that changes the collection during a query', () => {
  describe.each([
    ['replaces a value', (map) => map.set(0, 9)],
    ['splits nodes', (map) => upTo(500).forEach((at) => map.set(at / 500 + 40, 2))],
    ['merges nodes', (map) => map.deleteRange({ gt: 5, lt: 4990 })],
  ])('and %s', (_, change) => {
    it.each(['from', 'combine', 'test'])('gets a TypeError from %s, and no more', (name) => {
      const map = new TreeMap(upTo(5000).map((key) => [key, 1]));
      let calls = 0;
      const meddling =
        (own, action) =>
        (...args) => {
          if (own === name && ++calls === 1) change(map);
          return action(...args);
        };
      const sum = Summary.create({
        from: meddling('from', ([, value]) => value),
        combine: meddling('combine', (a, b) => a + b),
        empty: 0,
      });
      const query = () => sum.filter(map, meddling('test', Boolean));
      expect(query).toThrow(new TypeError('Summary: the collection changed during a query'));
      expect(sum.of(map)).toBe([...map.values()].reduce((a, b) => a + b));
    });
  });

  it('may run another query, of the same Summary too', () => {
    const nested = Summary.sum(([, value]) =>
      value instanceof TreeMap ? nested.of(value) : value,
    );
    const inner = new TreeMap(upTo(100).map((key) => [key, 1]));
    expect(nested.of(new TreeMap(upTo(100).map((key) => [key, inner])))).toBe(10_000);
  });
});

it('reads a TreeMap whose hidden tree is frozen', () => {
  const map = new TreeMap([[0, 1]]);
  for (const name of Object.getOwnPropertyNames(map)) Object.freeze(map[name]);
  expect(Summary.sum(([, value]) => value).of(map)).toBe(1);
});

it("follows the indexes of a user's own store of TreeMaps", () => {
  const keys = { createMap: () => new TreeMap(), createSet: () => new Set() };
  const first = { id: 1, amount: 1 };
  const map = new IndexedMap([first], { id: ({ id }) => id });
  const [groups, byId] = [map.group(() => 'all', { keys }), map.unique(({ id }) => id, { keys })];
  const [members, amounts] = [
    Summary.sum(([, { size }]) => size),
    Summary.sum(([, { amount }]) => amount),
  ];
  expect([members.of(groups), amounts.of(byId)]).toEqual([1, 1]);
  map.put(Object.assign(first, { amount: 5 })).put({ id: 2, amount: 1 });
  expect([members.of(groups), amounts.of(byId)]).toEqual([2, 6]);
});
