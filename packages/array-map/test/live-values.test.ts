import { expectEqual, upTo } from '@relmap/test-kit';
import fc from 'fast-check';
import { ArrayMap } from '../src/index.js';

/** Each changes the map and the model, a list of items that know which readers have had them. */
const CHANGES = {
  push: (map, model, n) => [map.push('k', n % 2), model.push({ value: n % 2 })],
  pop: (map, model) => [map.pop('k'), model.pop()],
  shift: (map, model) => [map.shift('k'), model.shift()],
  removeAt: (map, model, n) => [map.removeAt('k', n), model.splice(n, 1)],
  unshift(map, model, n) {
    // It goes behind a reader that has passed anything.
    const readers = [0, 1].filter((reader) => model[0]?.[reader]).map((reader) => [reader, true]);
    map.unshift('k', n, n);
    model.unshift(...[n, n].map((value) => ({ value, ...Object.fromEntries(readers) })));
  },
};

it('gives each of two readers every value once, whatever its methods change meanwhile', () => {
  const step = fc.tuple(fc.constantFrom(0, 0, 0, 1, 1, ...Object.keys(CHANGES)), fc.nat(4));
  fc.assert(
    fc.property(
      fc.array(fc.nat(1), { minLength: 4 }),
      fc.array(step, { size: 'medium' }),
      (values, steps) => {
        const map = ArrayMap.fromEntries([['k', values]]);
        const model = values.map((value) => ({ value }));
        const readers = [map.values(), map.values()];
        for (const [action, n] of steps) {
          if (action in CHANGES) CHANGES[action](map, model, n);
          else if (readers[action]) {
            const next = model.find((item) => !item[action]);
            expectEqual(readers[action].next(), { value: next?.value, done: !next });
            if (next) next[action] = true;
            else readers[action] = undefined;
          }
        }
      },
    ),
    { numRuns: 300 },
  );
});

it('skips nothing when one turn removes both through the map and from the array itself', () => {
  const removal = fc.tuple(fc.boolean(), fc.nat(6));
  fc.assert(
    fc.property(fc.array(fc.array(removal, { maxLength: 3 })), (turns) => {
      const map = ArrayMap.fromEntries([['k', upTo(12)]]);
      const read = [];
      for (const value of map.values()) {
        expect(value).toBe(map.get('k').find((item) => !read.includes(item)));
        for (const [isDirect, at] of turns[read.push(value) - 1] ?? []) {
          if (isDirect) map.get('k').splice(at, 1);
          else map.removeAt('k', at);
        }
      }
      expect(map.get('k').filter((item) => !read.includes(item))).toEqual([]);
    }),
    { numRuns: 300 },
  );
});

describe.each([
  ['distinct', upTo],
  ['equal', (length) => Array(length).fill(0)],
])('with %s values', (_, make) => {
  function counting(length) {
    const counted = { reads: 0 };
    const get = (items, name) => (counted.reads++, items[name]);
    return Object.assign(counted, {
      map: new ArrayMap(new Map([['k', new Proxy(make(length), { get })]])),
    });
  }

  it('reads a few for the first one', () => {
    const counted = counting(100_000);
    expect(counted.map.values().next().value).toBe(0);
    expect(counted.reads).toBeLessThan(50);
  });

  it.each([
    ['its own pop', (map) => map.pop('k')],
    ["the array's pop", (map) => map.get('k').pop()],
  ])('reads a few for each %s meanwhile', (_, pop) => {
    const counted = counting(2000);
    const values = counted.map.values();
    while (!values.next().done) pop(counted.map);
    expect(counted.reads).toBeLessThan(2000 * 60);
  });
});
