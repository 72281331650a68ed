import { canonical, checkAgainstModel, orderingsOf, sameKey } from '@relmap/test-kit';
import { inOrder } from '@relmap/tree-map';
import { OneToManyMap } from '../src/index.js';

// The model is a list of [one, manys] groups, searched from end to end.
const groupOf = (state, one) => state.model.find(([other]) => sameKey(other, one));
const ownerOf = (state, many) => state.model.find(([, manys]) => manys.includes(many));

function drop(state, many) {
  state.model = state.model
    .map(([one, manys]) => [one, manys.filter((other) => !sameKey(other, many))])
    .filter(([, manys]) => manys.length > 0);
}

it.each(orderingsOf(inOrder))(
  'behaves as a list of groups with no many repeated, under $name',
  ({ store, arrange }) => {
    checkAgainstModel({
      start: () => ({ real: new OneToManyMap(null, { ones: store, manys: store }), model: [] }),
      commands: {
        set(state, one, many) {
          expect(state.real.set(one, many)).toBe(state.real);
          if (groupOf(state, one)?.[1].includes(many)) return;
          drop(state, many);
          if (!groupOf(state, one)) state.model.push([canonical(one), []]);
          groupOf(state, one)[1].push(canonical(many));
        },
        deleteByOne(state, one) {
          const group = groupOf(state, one);
          expect(state.real.deleteByOne(one)).toBe(!!group);
          state.model = state.model.filter((other) => other !== group);
        },
        deleteByMany(state, many) {
          expect(state.real.deleteByMany(many)).toBe(!!ownerOf(state, many));
          drop(state, many);
        },
        clone: (state) => (state.real = state.real.clone()),
        lookUp(state, one, many) {
          const { real } = state;
          const [group, owner] = [groupOf(state, one), ownerOf(state, many)];
          expect(real.getByOne(one) && [...real.getByOne(one)]).toEqual(group && arrange(group[1]));
          expect([real.getByMany(many), real.hasByMany(many)]).toEqual([owner?.[0], !!owner]);
          expect(real.has(one, many)).toBe(!!group && group === owner);
        },
      },
      compare({ real, model: groups }) {
        const model = arrange(groups).map(([one, manys]) => [one, arrange(manys)]);
        const pairs = model.flatMap(([one, manys]) => manys.map((many) => [one, many]));
        expect([[...real], real.sizeMany(), real.sizeOne()]).toEqual([
          pairs,
          pairs.length,
          model.length,
        ]);
        expect([...real.count()]).toEqual(model.map(([one, manys]) => [one, manys.length]));
        expect(new Map(real.getManyToOne())).toEqual(
          new Map(pairs.map(([one, many]) => [many, one])),
        );
      },
    });
  },
);
