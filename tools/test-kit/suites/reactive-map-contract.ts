import {
  computed,
  effect,
  isReactive,
  isReadonly,
  reactive,
  readonly,
  shallowRef,
  shallowReactive,
} from '@vue/reactivity';

/** How Vue sees a map over a table: a ValueMap or a TreeMap. */
export function reactiveMapContract(name, MapClass) {
  const sample = () => new MapClass().set([1], 'a').set([2], 'b');
  const READS = {
    size: (map) => map.size,
    has: (map) => map.has([1]),
    keys: (map) => [...map.keys()],
    first: (map) => map.get([1]),
    second: (map) => map.get([2]),
    values: (map) => [...map.values()],
  };

  /** The names of the reads that run again because of `change`. */
  function wokenBy(map, change) {
    const woken = [];
    for (const [name, read] of Object.entries(READS)) effect(() => woken.push(name) && read(map));
    woken.length = 0;
    change(map);
    return Object.keys(READS).filter((name) => woken.includes(name));
  }

  describe(`${name} behind Vue`, () => {
    it.each([
      [reactive, ['first', 'values']],
      [shallowReactive, ['first', 'second', 'values']],
    ])('tells only readers of values that one was replaced, under %p', (wrap, expected) => {
      expect(wokenBy(wrap(sample()), (map) => map.set([1], 'new'))).toEqual(expected);
    });

    describe.each([reactive, shallowReactive])('under %p', (wrap) => {
      it('tells every reader that a key was added or removed', () => {
        for (const change of [(map) => map.set([3], 'c'), (map) => map.delete([2])])
          expect(wokenBy(wrap(sample()), change)).toEqual(Object.keys(READS));
      });

      it('tells nobody of a change that changes nothing', () => {
        expect(wokenBy(wrap(sample()), (map) => map.set([1], 'a').delete([3]))).toEqual([]);
        expect(wokenBy(wrap(new MapClass()), (map) => map.clear())).toEqual([]);
      });

      it('does not make an effect that only writes depend on the map', () => {
        const map = wrap(sample());
        const run = jest.fn(() => map.set([1], {}).set([5], 0).delete([5]));
        effect(run);
        map.set([1], 'other').set([2], 'other').set([3], 'c');
        expect(run).toHaveBeenCalledTimes(1);
      });
    });

    it.each([reactive, shallowReactive])(
      'stores and gives values as a Map does under %p',
      (wrap) => {
        const values = [{}, reactive({}), shallowReactive({}), readonly({}), 1, null];
        const [ours, native] = [new MapClass(), new Map()];
        for (const value of values) {
          for (const map of [ours, native]) wrap(map).set(1, value);
          expect(ours.get(1)).toBe(native.get(1));
          expect(wrap(ours).get(1)).toBe(wrap(native).get(1));
        }
      },
    );

    it('gives a ref as it is, so that a shallow one stays shallow', () => {
      const [map, ref] = [reactive(new MapClass()), shallowRef({})];
      const seen = computed(() => map.set(1, ref).get(1));
      expect([seen.value === ref, isReactive(seen.value.value)]).toEqual([true, false]);
    });

    it.each([undefined, NaN])('tracks the value of the key %p, with no warning', (key) => {
      const warn = jest.spyOn(console, 'warn');
      const map = reactive(new MapClass()).set(key, 1);
      const seen = computed(() => map.get(key));
      expect([seen.value, map.set(key, 2) && seen.value, warn.mock.calls]).toEqual([1, 2, []]);
      warn.mockRestore();
    });

    it('tracks a value through readonly, and gives it as readonly', () => {
      const map = reactive(sample());
      const seen = computed(() => readonly(map).get([1]));
      expect(seen.value).toBe('a');
      map.set([1], {});
      expect([isReadonly(seen.value), isReactive(seen.value)]).toEqual([true, true]);
    });
  });
}
