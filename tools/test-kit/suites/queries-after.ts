import fc from 'fast-check';
import { expectEqual, expectError } from './helpers.js';

/**
 * The part of `queriesContract` for sorted indexes. `from` gives each key its position as an id.
 */
export function afterCases({ from }, takesUndefined) {
  it('and goes on after a record, whether or not that is present', () => {
    const end = fc.option(fc.nat(3), { nil: undefined });
    const query = fc.record({
      gte: end,
      lte: end,
      reversed: fc.boolean(),
      offset: fc.nat(2),
      limit: fc.nat(5),
      after: fc.record({ id: fc.nat(20), key: fc.nat(3) }),
    });
    const compare = (a, b) => a.key - b.key || a.id - b.id;
    const property = fc.property(fc.array(fc.nat(3), { size: 'medium' }), query, (keys, query) => {
      const { gte = 0, lte = 3, reversed, offset, limit, after } = query;
      const sign = reversed ? -1 : 1;
      const expected = keys
        .map((key, id) => ({ id, key }))
        .filter((each) => each.key >= gte && each.key <= lte && sign * compare(each, after) > 0)
        .sort((a, b) => sign * compare(a, b));
      expectEqual(from(keys).page(query), expected.slice(offset, offset + limit));
    });
    fc.assert(property, { numRuns: 300 });
  });

  it.each([undefined, null])('and starts at the beginning if after is %p', (after) => {
    expect(from([2, 1]).page({ after, limit: 1 })).toEqual([{ id: 1, key: 1 }]);
  });

  it.each([
    ...(takesUndefined ? [] : [[{ id: 1 }, undefined, /has no key|needs a record that has a key/]]),
    [{ key: 1 }, undefined, 'no id'],
    [{ id: 1, key: Symbol() }, undefined, 'a symbol has no default order'],
    [
      { id: 1, key: 'a' },
      (a, b) => a - b,
      "IndexedMap: cannot order the key 'a': comp answered NaN",
    ],
  ])('and refuses to go on after %j', (after, comp, message) => {
    expectError(() => from([1, 2], comp).page({ after, limit: 1 }), TypeError, message);
  });
}
