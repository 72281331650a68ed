import { boom, expectError, tokenOf } from './helpers.js';

/**
 * `update` and `delete`, of a HashMap or a SortedMap. `onlyNumbers` is a context that refuses a
 * string.
 */
export function persistentUpdateContract(name, { of, empty }, onlyNumbers) {
  describe(`${name}'s update and delete`, () => {
    const stock = of([['figs'], 2], [['plums'], undefined]);

    it('pass the value and the key, and can be the steps of a reduce', () => {
      const key = ['figs'];
      expect(stock.update(key, (value, given) => [value, given === key]).get(key)).toEqual([
        2,
        true,
      ]);
      const tally = [1, 2, 1].reduce((map, n) => map.update(n, (count = 0) => count + 1), empty());
      expect([tally.get(1), tally.get(2), stock.get(key)]).toEqual([2, 1, 2]);
      expect([1, 2, 3].reduce((map, n) => map.delete(n), tally)).toBe(empty());
    });

    it('give the same map only if nothing changes', () => {
      for (const key of [['figs'], ['plums']])
        expect(stock.update(key, (value) => value)).toBe(stock);
      expect(stock.delete(['limes'])).toBe(stock);
      expect(stock.update(['limes'], (value) => value).has(['limes'])).toBe(true);
    });

    it('store a function as it is, and take -0 for 0', () => {
      expect(
        empty()
          .update(1, () => boom)
          .get(1),
      ).toBe(boom);
      expect(
        empty()
          .update(-0, (_, key) => key)
          .toArray(),
      ).toStrictEqual([[0, 0]]);
    });

    it('call no callback for a key that is refused, as in the mutable maps', () => {
      const map = onlyNumbers.of([1, 'a']);
      expectError(() => map.update('text', boom), TypeError, `${name}: cannot`);
      expectError(() => map.update(1, 'b'), TypeError, `${name}: the callback is not a function`);
      expectError(() => map.update(1, tokenOf), TypeError, 'cannot be stored');
      expect(() => map.update(1, boom)).toThrow('boom');
      expect([map.delete('text') === map, map.toArray()]).toEqual([true, [[1, 'a']]]);
    });
  });
}

/** The same two methods, as `commands` for the random sequences of `mapContract`. */
export const updateCommands = ({ stored, wanted }) => ({
  update: (key) => ({
    call: ['update', stored(key), String],
    change: (model) => model.set(key, String(model.get(key))),
  }),
  delete: (key) => ({ call: ['delete', wanted(key)], change: (model) => model.delete(key) }),
});
