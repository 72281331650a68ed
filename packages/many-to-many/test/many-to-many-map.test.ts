import {
  canonical,
  checkAgainstModel,
  expectError,
  mutableContract,
  orderingsOf,
  sameKey,
  withFullMapAt,
} from '@relmap/test-kit';
import { inOrder } from '@relmap/tree-map';
import { ManyToManyMap } from '../src/index.js';

mutableContract('ManyToManyMap', ManyToManyMap, {
  from: (pairs) => new ManyToManyMap(pairs),
  add: (map, key, value) => map.add(key, value),
  remove: (map, key) => map.deleteByLeft(key),
  has: (map, key) => map.hasByLeft(key),
  size: (map) => map.size,
  pairs: (map) => map.entries(),
  iterators: ['lefts', 'rights', 'entries'],
  shown: "ManyToManyMap(2) { 'a' <=> 1, 'b' <=> 2 }",
  stored: () => new ManyToManyMap().setByLeft('ada', ['admin', 2]).add(null, 2),
  badStoredEntries: [['left', 'right']],
});

it.each(orderingsOf(inOrder))(
  'behaves as a list of distinct pairs, under $name',
  ({ store, arrange }) => {
    const matches = (wanted) => (pair) =>
      Object.entries(wanted).every(([side, item]) => sameKey(pair[side], item));
    const drop = (state, test) =>
      state.model.length > (state.model = state.model.filter((pair) => !test(pair))).length;
    const add = (state, ...pair) =>
      state.model.some(matches(pair)) || state.model.push(pair.map(canonical));
    const grouped = (pairs) =>
      new Map(
        pairs.map(([item]) => [
          item,
          new Set(pairs.filter(matches([item])).map(([, partner]) => partner)),
        ]),
      );
    // A native side has an order that depends on history, and Jest compares Maps and Sets in any
    // order.
    const read = (side) =>
      store ? [...side].map(([item, partners]) => [item, [...partners]]) : side;
    const expected = (pairs) =>
      store
        ? arrange(grouped(pairs)).map(([item, partners]) => [item, arrange(partners)])
        : grouped(pairs);

    checkAgainstModel({
      start: () => ({ real: new ManyToManyMap(null, { lefts: store, rights: store }), model: [] }),
      commands: {
        add(state, left, right) {
          expect(state.real.add(left, right)).toBe(state.real);
          add(state, left, right);
        },
        addThroughInverse(state, left, right) {
          state.real.inverse().add(right, left);
          add(state, left, right);
        },
        setByLeft(state, left, right) {
          expect(state.real.setByLeft(left, [right, 'a', right])).toBe(state.real);
          drop(state, matches([left]));
          for (const each of [right, 'a']) add(state, left, each);
        },
        setByRight(state, left, right) {
          expect(state.real.setByRight(right, [left])).toBe(state.real);
          drop(state, matches({ 1: right }));
          add(state, left, right);
        },
        delete: (state, ...pair) =>
          expect(state.real.delete(...pair)).toBe(drop(state, matches(pair))),
        deleteByLeft: (state, left) =>
          expect(state.real.deleteByLeft(left)).toBe(drop(state, matches([left]))),
        deleteByRight: (state, right) =>
          expect(state.real.deleteByRight(right)).toBe(drop(state, matches({ 1: right }))),
        lookUp({ real, model }, left, right) {
          expect([real.has(left, right), real.hasByLeft(left), real.hasByRight(right)]).toEqual(
            [[left, right], [left], { 1: right }].map((wanted) => model.some(matches(wanted))),
          );
          expect(real.getByLeft(left) && new Set(real.getByLeft(left))).toEqual(
            grouped(model).get(left),
          );
          expect(real.getByRight(right)).toBe(real.getRightToLeft().get(right));
        },
      },
      compare({ real, model }) {
        expect([real.size, real.inverse().size, [...real].length]).toEqual(
          Array(3).fill(model.length),
        );
        expect(read(real.getLeftToRight())).toEqual(expected(model));
        expect(read(real.getRightToLeft())).toEqual(
          expected(model.map((pair) => pair.toReversed())),
        );
      },
    });
  },
);

it('keeps a view live through setByLeft, even when given that view, and drops a left with no rights', () => {
  const map = new ManyToManyMap([
    ['ada', 1],
    ['ada', 2],
  ]);
  const view = map.getByLeft('ada');
  map.setByLeft('ada', view).setByLeft('ada', [3, 2]);
  expect([...view]).toEqual([2, 3]);
  expect([map.setByLeft('ada', []).hasByLeft('ada'), view.size]).toEqual([false, 0]);
  expectError(
    () => map.setByLeft('ada', 5),
    TypeError,
    'ManyToManyMap: the source is not iterable',
  );
});

it.each([1, 2])('changes nothing when Map %i is full', (nth) => {
  const map = new ManyToManyMap([['ada', 1]]);
  expect(() => withFullMapAt(nth, () => map.add('bo', 2))).toThrow(RangeError);
  expect([map.size, [...map.lefts()], [...map.rights()]]).toEqual([1, ['ada'], [1]]);
});
