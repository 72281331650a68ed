import { checkAgainstModel, orderingsOf } from '@relmap/test-kit';
import { inOrder } from '@relmap/tree-map';
import fc from 'fast-check';
import { ArrayMap } from '../src/index.js';

const open = (model, key) => model.get(key) ?? model.set(key, []).get(key);
const position = (values, index) => (index < 0 ? index + values.length : index);

const take =
  (method, end, vacuum) =>
  ({ real, model }, key) => {
    expect(real[method](key)).toBe(model.get(key)?.[end]());
    if (vacuum && model.get(key)?.length === 0) model.delete(key);
  };

const put =
  (method, count) =>
  ({ real, model }, key, value) => {
    const values = [value, undefined, NaN].slice(0, count);
    expect(real[method](key, ...values)).toBe(count);
    open(model, key)[method](...values);
  };

it.each(orderingsOf(inOrder))('behaves as a Map of arrays, under $name', ({ store, arrange }) => {
  checkAgainstModel({
    key: fc.constantFrom(undefined, NaN, -0),
    value: fc.integer({ min: -4, max: 4 }),
    start: () => ({ real: new ArrayMap(null, { keys: store }), model: new Map() }),
    commands: {
      pushNone: put('push', 0),
      pushOne: put('push', 1),
      pushThree: put('push', 3),
      unshiftOne: put('unshift', 1),
      unshiftThree: put('unshift', 3),
      pop: take('pop', 'pop'),
      popVacuum: take('popVacuum', 'pop', true),
      shift: take('shift', 'shift'),
      shiftVacuum: take('shiftVacuum', 'shift', true),
      delete: ({ real, model }, key) => expect(real.delete(key)).toBe(model.delete(key)),
      vacuum({ real, model }) {
        expect(real.vacuum()).toBe(real);
        for (const [key, values] of model) if (values.length === 0) model.delete(key);
      },
      setAt({ real, model }, key, index) {
        const values = model.get(key);
        const set = () => real.setAt(key, index, 'set');
        if (!values || index > values.length || index < -values.length) {
          expect(set).toThrow(RangeError);
        } else {
          set();
          values[position(values, index)] = 'set';
        }
      },
      removeAt({ real, model }, key, index) {
        const values = model.get(key) ?? [];
        const at = position(values, index);
        expect(real.removeAt(key, index)).toBe(values[at]);
        if (at in values) values.splice(at, 1);
      },
      lookUp({ real, model }, key, n) {
        const values = model.get(key) ?? [];
        expect([real.hasAt(key, n), real.getAt(key, n)]).toEqual([
          position(values, n) in values,
          values.at(n),
        ]);
        expect(real.length(key)).toBe(model.get(key)?.length);
        for (const search of ['includes', 'indexOf', 'lastIndexOf']) {
          for (const value of [n, NaN])
            expect(real[search](key, value)).toBe(values[search](value));
        }
        expect(real.concat(key, [n], [[n]])).toEqual([...values, n, [n]]);
      },
    },
    compare({ real, model }) {
      const tuples = arrange(model).flatMap(([key, values]) => values.map((value) => [key, value]));
      expect([[...real], real.toTuples(), real.valueCount()]).toEqual([
        arrange(model),
        tuples,
        tuples.length,
      ]);
    },
  });
});
