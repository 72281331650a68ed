import { types } from 'node:util';
import { ConflictError, IndexedMap } from '@relmap/indexed-map';
import { SortedMap } from '@relmap/sorted-map';
import {
  boom,
  computed,
  effect,
  reactive,
  readonly,
  shallowReactive,
  upTo,
} from '@relmap/test-kit';
import { inOrder, TreeMap } from '@relmap/tree-map';
import { Summary } from '../src/index.js';
import { EDITABLE, fill, rowsUpTo, SUBJECTS, TREE_MAP } from './subjects.js';

const ones = () => rowsUpTo(200, () => 1);
const sumFor = ({ rowOf }) => Summary.sum((entry) => rowOf(entry).amount);

/** Each subject with each wrapper that sees into it. */
const wrapped = (subjects) =>
  subjects.flatMap((subject) =>
    [reactive, ...(subject.isIndex ? [] : [shallowReactive])].map((wrap) => [
      subject.name,
      wrap,
      subject,
    ]),
  );

describe.each(wrapped(SUBJECTS.filter(({ isMutable }) => isMutable)))(
  '%s under %p',
  (_, wrap, subject) => {
    it('wakes a computed at each change, whatever was remembered before', () => {
      const rows = ones();
      const state = fill(subject, rows, wrap);
      const [view, sum] = [subject.viewOf(state), sumFor(subject)];
      sum.of(view);
      const totals = [view, readonly(view)].map((each) => computed(() => sum.of(each)));
      const seen = [
        () => undefined,
        () => subject.put(state, { key: 500, amount: 10 }),
        () => subject.put(state, { key: 50, amount: 3 }, rows[50]),
        () => subject.remove(state, rows[150]),
      ].map((change) => (change(), totals.map(({ value }) => value)));
      expect(seen.join(' ')).toBe('200,200 210,210 212,212 211,211');
    });

    it('gives `by` raw entries, and gives results as the other queries do', () => {
      const view = subject.viewOf(fill(subject, ones(), wrap));
      const proxiesIn = (entry) => [entry].flat().concat(subject.rowOf(entry)).map(types.isProxy);
      const max = Summary.max((entry) => Number(proxiesIn(entry).includes(true)));
      expect(max.of(view)).toBe(0);
      const test = () => true;
      const results = [max.find(view, test).entry, max.filter(view, test)[0], max.top(view, 1)[0]];
      expect(results.map(proxiesIn)).toEqual(results.map(() => proxiesIn(view.first())));
    });
  },
);

describe.each(wrapped(EDITABLE))('an edit in place in %s under %p', (_, wrap, subject) => {
  it('wakes the readers of a summary when it is put again, and no other reader', () => {
    const rows = ones();
    const state = fill(subject, rows, wrap);
    const [view, sum] = [subject.viewOf(state), sumFor(subject)];
    const seen = [];
    const others = jest.fn(() => [view.size, [...view], Object.keys(view)]);
    effect(() => seen.push(sum.of(view)));
    effect(others);
    const row = wrap === reactive ? reactive(rows[70]) : rows[70];
    row.amount = 5;
    expect(seen).toEqual([200]);
    subject.put(state, row);
    expect([seen.at(-1), others.mock.calls.length]).toEqual([204, 1]);
  });
});

it('does not make a new value wake the readers of the keys, or of other values', () => {
  const map = fill(TREE_MAP, ones(), reactive);
  const others = jest.fn(() => [map.size, map.get(1), [...map.keys()]]);
  effect(others);
  effect(() => sumFor(TREE_MAP).of(map));
  map.set(2, { amount: 9 });
  expect(others).toHaveBeenCalledTimes(1);
});

it('does not make an effect that only writes depend on the map', () => {
  const map = reactive(new TreeMap([[1, 1]]));
  Summary.sum(([, value]) => value).of(map);
  const write = jest.fn(() => map.set(1, 2));
  effect(write);
  map.set(1, 3);
  expect(write).toHaveBeenCalledTimes(1);
});

it('forgets what an effect saw in the middle of a change that was then undone', () => {
  const people = upTo(6).map((id) => ({ id, team: id % 2, badge: id }));
  const map = reactive(new IndexedMap(people, { id: ({ id }) => id }));
  const teams = map.group(({ team }) => team, { keys: inOrder() });
  map.unique(({ badge }) => badge);
  const members = Summary.sum(([, group]) => group.size);
  const seen = [];
  effect(() => seen.push(members.of(teams)));
  expect(() => map.put({ id: 6, team: 0, badge: 1 })).toThrow(ConflictError);
  expect([seen.includes(7), seen.at(-1), members.of(teams)]).toEqual([true, 6, 6]);
});

it('works on a persistent map in reactive state, with the Summary there too', () => {
  const isWrapped = Summary.max(([, row]) => Number(types.isProxy(row)));
  const state = reactive({ map: SortedMap.from(ones().entries()), sum: sumFor(TREE_MAP) });
  const total = computed(() => state.sum.of(state.map));
  expect([total.value, isWrapped.of(state.map)]).toEqual([200, 0]);
  state.map = state.map.set(0, { amount: 2 });
  expect(total.value).toBe(201);
});

it.each([reactive, shallowReactive])(
  'wakes a summary together with the readers of a new value, under %p',
  (wrap) => {
    const map = wrap(new TreeMap([[1, 1]]));
    const sum = Summary.sum(([, value]) => value);
    const [value, total] = [computed(() => map.get(1)), computed(() => sum.of(map))];
    const seen = [];
    effect(() => seen.push([value.value, total.value]));
    effect(() => map.get(1) > 1 && boom());
    expect(() => map.set(1, 5)).toThrow('boom');
    expect(seen.join(' ')).toBe('1,1 5,5');
  },
);
