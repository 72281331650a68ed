import fc from 'fast-check';
import { boom, expectEqual, expectError } from './helpers.js';

/** What each set method gives for two arrays of distinct numbers. */
export const METHODS = {
  union: (a, b) => [...new Set([...a, ...b])],
  intersection: (a, b) =>
    a.length <= b.length ? a.filter((n) => b.includes(n)) : b.filter((n) => a.includes(n)),
  difference: (a, b) => a.filter((n) => !b.includes(n)),
  symmetricDifference: (a, b) => [...METHODS.difference(a, b), ...METHODS.difference(b, a)],
  isSubsetOf: (a, b) => a.every((n) => b.includes(n)),
  isSupersetOf: (a, b) => b.every((n) => a.includes(n)),
  isDisjointFrom: (a, b) => !a.some((n) => b.includes(n)),
};

/**
 * The set methods of ECMA-262. `arrange` puts numbers from a native Set's order into that of
 * `SetClass`.
 */
export function setMethodsContract(name, SetClass, arrange) {
  describe.each([
    ['a set of its own kind', (items) => new SetClass(items)],
    ['a native Set', (items) => new Set(items)],
    ['a Map', (items) => new Map(items.map((item) => [item, 0]))],
    [
      'a set-like object',
      (items) => ({
        size: items.length,
        has: ([n]) => items.flat().includes(n),
        keys: () => items.values(),
      }),
    ],
  ])('with %s', (_, make) => {
    it.each(Object.keys(METHODS))('%s compares by value, and orders its result', (method) => {
      const numbers = fc.uniqueArray(fc.nat(5));
      fc.assert(
        fc.property(numbers, numbers, (a, b) => {
          const set = new SetClass(a.map((n) => [n]));
          const result = set[method](make(b.map((n) => [n])));
          const plain = (answer) => (typeof answer === 'boolean' ? answer : [...answer].flat());
          const arranged = (answer) => (typeof answer === 'boolean' ? answer : arrange(answer));
          expect(plain(result)).toEqual(arranged(METHODS[method](a, b)));
          expectEqual([...set].flat(), arrange(a));
          // Where the engine has the real ones, they settle the order too.
          if (method in Set.prototype) {
            expect(plain(result)).toEqual(arranged(plain(new Set(a)[method](new Set(b)))));
          }
        }),
        { numRuns: 40 },
      );
    });
  });

  it('lets the size of a bare set-like decide, and reads each member once', () => {
    const set = new SetClass([1, 2]);
    const larger = { size: '3', has: boom, keys: boom, [Symbol.toStringTag]: 'Range' };
    expect([set.isSupersetOf(larger), set.isSubsetOf({ ...larger, size: 1.5 })]).toEqual([
      false,
      false,
    ]);
    expectError(
      () => set.union({ ...larger, size: -1 }),
      RangeError,
      'the size of the other set is negative',
    );

    for (const method of Object.keys(METHODS)) {
      const reads = [];
      const other = { size: 2, has: () => true, keys: () => [1, 2].values() };
      set[method](
        new Proxy(other, {
          get: (_, name) => (typeof name === 'string' && reads.push(name), other[name]),
        }),
      );
      expect(reads.filter((name) => name in other)).toEqual(['size', 'has', 'keys']);
    }
  });

  it.each([[[1]], [null], [{ size: 1, has: Boolean }], [{ size: 1, keys: Boolean }]])(
    'refuses %p as the other set',
    (other) => {
      for (const method of Object.keys(METHODS)) {
        expectError(
          () => new SetClass()[method](other),
          TypeError,
          `${name}: the other set is not { size, has, keys }`,
        );
      }
    },
  );
}
