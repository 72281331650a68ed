import { canonical, checkAgainstModel, orderingsOf, sameKey } from '@relmap/test-kit';
import { inOrder } from '@relmap/tree-map';
import { BiMap } from '../src/index.js';

// The model is a list of pairs.
const find = (state, side, key) => state.model.find((pair) => sameKey(pair[side], key));

function set(state, left, right) {
  const own = find(state, 0, left);
  state.model = state.model.filter((pair) => pair === own || !sameKey(pair[1], right));
  if (own) own[1] = canonical(right);
  else state.model.push([canonical(left), canonical(right)]);
}

const deleteBy = (side, method) => (state, key) => {
  const found = find(state, side, key);
  expect(state.real[method](key)).toBe(!!found);
  state.model = state.model.filter((pair) => pair !== found);
};

it.each(orderingsOf(inOrder))(
  'behaves as a list of pairs with no side repeated, under $name',
  ({ store, arrange }) => {
    checkAgainstModel({
      start: () => ({ real: new BiMap(null, { lefts: store, rights: store }), model: [] }),
      commands: {
        set(state, left, right) {
          expect(state.real.set(left, right)).toBe(state.real);
          set(state, left, right);
        },
        setThroughInverse(state, left, right) {
          state.real.inverse().set(right, left);
          set(state, left, right);
        },
        trySet(state, left, right) {
          const harmless = find(state, 0, left) === find(state, 1, right);
          expect(state.real.trySet(left, right)).toBe(harmless);
          if (harmless) set(state, left, right);
        },
        deleteByLeft: deleteBy(0, 'deleteByLeft'),
        deleteByRight: deleteBy(1, 'deleteByRight'),
        clone: (state) => (state.real = state.real.clone()),
        lookUp(state, key) {
          const { real } = state;
          const [asLeft, asRight] = [find(state, 0, key), find(state, 1, key)];
          expect([real.hasByLeft(key), real.getByLeft(key)]).toEqual([!!asLeft, asLeft?.[1]]);
          expect([real.hasByRight(key), real.getByRight(key)]).toEqual([!!asRight, asRight?.[0]]);
        },
      },
      compare({ real, model: pairs }) {
        const model = arrange(pairs);
        expect([[...real], real.size()]).toEqual([model, model.length]);
        expect([...real.rights()]).toEqual(model.map(([, right]) => right));
        expect(new Map(real.getRightToLeft())).toEqual(
          new Map(model.map(([left, right]) => [right, left])),
        );
      },
    });
  },
);
