import { computed, effect, isReactive, reactive, readonly, toRaw } from '@vue/reactivity';
import fc from 'fast-check';
import { boom, expectEqual, expectError, upTo } from './helpers.js';
import { KEY_STYLES } from './key-styles.js';

/**
 * `update`, of a ValueMap or a TreeMap. `arrange` puts a native Map's entries in the map's order,
 * `spying(spy)` gives options that call `spy` whenever they hash or compare a number, and
 * `onlyNumbers` are options that refuse a string.
 */
export function updateContract(name, MapClass, { arrange, spying, onlyNumbers }) {
  describe(`${name}'s update`, () => {
    it.each(KEY_STYLES)(
      'is a get and then a set, whatever its callback does, with $name',
      (style) => {
        const ACTIONS = [
          () => undefined,
          (map, keyOf, _, other) => map.set(keyOf(other), -1),
          (map, keyOf, n) => map.set(keyOf(n), -2),
          (map, keyOf, n) => map.delete(keyOf(n)),
          (map, keyOf, n, other) => (map.delete(keyOf(other)), map.set(keyOf(n + 1), -3)),
          (map, keyOf, _, other) => upTo(other).forEach((n) => map.delete(keyOf(n))),
          (map, keyOf, _, other) => upTo(other).forEach((n) => map.set(keyOf(n), n)),
          (map) => map.clear(),
        ];
        const step = fc.tuple(fc.nat(90), fc.nat(90), fc.constantFrom(ACTIONS[0], ...ACTIONS));
        const property = fc.property(fc.array(step, { maxLength: 30, size: 'max' }), (steps) => {
          const [real, model] = [new MapClass(), new Map()];
          for (const [n, other, act] of steps) {
            const key = style.stored(n);
            const former = model.get(n);
            const result = real.update(key, (value, given) => {
              expectEqual([value, given === key], [former, true]);
              act(real, style.stored, n, other);
              return other;
            });
            act(model, Number, n, other);
            model.set(n, other);
            const entries = Array.from(real, ([key, value]) => [style.idOf(key), value]);
            expectEqual([result === real, entries], [true, arrange([...model])]);
            expectEqual(real.get(style.wanted(n)), other);
          }
        });
        fc.assert(property, { numRuns: 25 });
      },
    );

    it('stores undefined, and takes -0 for 0', () => {
      const map = new MapClass().update(-0, (_, key) => key).update(1, () => undefined);
      expect([...map]).toStrictEqual([
        [0, 0],
        [1, undefined],
      ]);
    });

    it('searches once, for a present key and for an absent one', () => {
      let calls = 0;
      const create = () =>
        new MapClass(
          upTo(100).map((n) => [99 - n, n]),
          spying(() => calls++),
        );
      const callsOf = (change, map = create()) => ((calls = 0), change(map), calls);
      for (const key of [40, 40.5]) {
        const searched = callsOf((map) => map.set(key, 0));
        expect([searched > 0, callsOf((map) => map.update(key, () => 0))]).toEqual([
          true,
          searched,
        ]);
      }
    });

    it('changes nothing if the callback throws, and calls none for a key that is refused', () => {
      const map = new MapClass([[1, 'a']], onlyNumbers);
      for (const key of [1, 2]) expect(() => map.update(key, boom)).toThrow('boom');
      expectError(() => map.update('text', boom), TypeError, `${name}: `);
      expectError(() => map.update(1, 'b'), TypeError, `${name}: the callback is not a function`);
      expect([...map.set(3, 'c')]).toEqual([
        [1, 'a'],
        [3, 'c'],
      ]);
    });

    it('wakes the readers that a set would in Vue, and stores no proxy', () => {
      const map = reactive(new MapClass([[1, { n: 1 }]]));
      const total = computed(() => [...map.values()].reduce((sum, { n }) => sum + n, 0));
      let sizeReads = 0;
      effect(() => (sizeReads++, map.size));
      const totals = [total.value];
      map.update(1, (value) => reactive({ n: isReactive(value) ? 2 : NaN }));
      totals.push(total.value);
      map.update(2, () => reactive({ n: 10 }));
      expect([totals, total.value, sizeReads]).toEqual([[1, 2], 12, 2]);
      expect([...toRaw(map).values()].some(isReactive)).toBe(false);
      expectError(() => readonly(map).update(1, boom), TypeError, 'it is readonly');
    });
  });
}
