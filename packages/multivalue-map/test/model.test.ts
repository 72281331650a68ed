import { canonical, checkAgainstModel, expectEqual, orderingsOf, sameKey } from '@relmap/test-kit';
import { inOrder } from '@relmap/tree-map';
import fc from 'fast-check';
import { ArrayCollection, MultiValueMap, SetCollection } from '../src/index.js';
import { Numbered } from './collections.js';

it.each(
  orderingsOf(inOrder).flatMap((ordering) =>
    [ArrayCollection, SetCollection, Numbered].map((valueType) => ({ ...ordering, valueType })),
  ),
)('behaves as a Map of lists with $valueType, under $name', ({ valueType, store, arrange }) => {
  function add(model, key, value) {
    const values = model.get(key) ?? [];
    if (value == null || (valueType === SetCollection && values.includes(value))) return;
    model.set(key, [...values, value]);
  }

  checkAgainstModel({
    key: fc.constantFrom(undefined, NaN, -0, 'a'),
    value: fc.constantFrom(undefined, null, NaN, 0, 'x'),
    start: () => ({ real: new MultiValueMap(null, { valueType, keys: store }), model: new Map() }),
    commands: {
      set({ real, model }, key, value) {
        expect(real.set(key, value)).toBe(real);
        add(model, key, value);
      },
      setAll({ real, model }, key, value) {
        expect(real.setAll(key, ['y', value])).toBe(real);
        for (const added of ['y', value]) add(model, key, added);
      },
      delete: ({ real, model }, key) => expect(real.delete(key)).toBe(model.delete(key)),
      deleteValue({ real, model }, key, value) {
        const index = model.get(key)?.findIndex((other) => sameKey(other, value)) ?? -1;
        expect(real.deleteValue(key, value)).toBe(index >= 0);
        if (index >= 0) model.get(key).splice(index, 1);
        if (model.get(key)?.length === 0) model.delete(key);
      },
      invert({ real, model }) {
        const inverted = new Map();
        for (const [key, values] of arrange(model))
          for (const value of values) add(inverted, value, canonical(key));
        expect([...real.inverted()]).toEqual([...inverted]);
      },
      lookUp({ real, model }, key, value) {
        const values = model.get(key) ?? [];
        expect(real.get(key)).toEqual(model.get(key) ?? null);
        expect([real.count(key), real.hasValue(key, value)]).toEqual([
          values.length,
          values.includes(value),
        ]);
      },
    },
    compare({ real, model }) {
      expectEqual([[...real], real.size], [arrange(model), model.size]);
      expectEqual(real.valueCount(), [...model.values()].flat().length);
    },
  });
});
