import { upTo } from '@relmap/test-kit';
import { HashMap, KEY } from '../src/index.js';
import { checkShape } from './shape.js';

const indexed = (keys) => keys.map((key, index) => [key, index]);

it('calls the eq of a hasher, or of the options, with its this', () => {
  class ByField {
    field = 'id';
    isValid = () => true;
    hash = () => 0;
    eq(a, b) {
      return a[this.field] === b[this.field];
    }
  }
  const hasher = new ByField();
  const entries = indexed([{ id: 1 }, { id: 2 }, { id: 1 }]);
  for (const options of [{ hasher }, Object.assign(new ByField(), { hasher: { ...hasher } })]) {
    expect(HashMap.createContext(options).from(entries).size).toBe(2);
  }
});

it.each([
  ['fractions', (n) => 59 + n / 10_000],
  ['multiples of 2³²', (n) => n * 2 ** 32],
  ['bigints', (n) => BigInt(n) << 70n],
])('uses all the bits of hashes that are %s', (_, hash) => {
  const eq = jest.fn((a, b) => a.n === b.n);
  const context = HashMap.createContext({
    hasher: { isValid: () => true, hash: ({ n }) => hash(n) },
    eq,
  });
  expect(context.from(indexed(upTo(1000).map((n) => ({ n })))).size).toBe(1000);
  expect(eq.mock.calls.length).toBeLessThan(3);
});

it.each([
  ['tuples', (n) => [`key ${n}`]],
  ['objects', (n) => ({ at: new Date(n) })],
  ['bigints', BigInt],
])('tells apart %s whose hashes all collide, by a second hash', (_, key) => {
  let reads = 0;
  const counted = (n) => ({ [KEY]: () => (reads++, key(n)) });
  const context = HashMap.createContext({ hasher: { isValid: () => true, hash: () => 0 } });
  const map = context.from(indexed(upTo(4096).map(counted)));
  expect(reads / 4096).toBeLessThan(150);
  expect(checkShape(map)).toBeLessThanOrEqual(9);
  expect(upTo(4096).filter((n) => map.get(key(n)) !== n)).toEqual([]);
});

it('leaves a builder whole when a key throws while its bucket is being split', () => {
  let isBroken = false;
  const fragile = { [KEY]: () => (isBroken && reads++ > 0 ? null.key : 'fragile') };
  let reads = 0;
  const hasher = { isValid: () => true, hash: (key) => (key > 100 ? key : 0) };
  const builder = HashMap.createContext({ hasher, blockSizeBits: 2 }).builder();
  builder.addEntries(indexed([101, 102, 103, 104, fragile, 1, 2, 3]));
  isBroken = true;
  expect(() => builder.set(4, 0)).toThrow(TypeError);
  isBroken = false;
  checkShape(builder.build());
  expect([builder.size, builder.hasKey(4)]).toEqual([8, false]);
});

it('finds a string and an object that stands for it as one key, in maps of every size', () => {
  const standIn = { [KEY]: () => 'fern' };
  for (const size of [1, 7, 8, 50]) {
    const map = HashMap.from([[standIn, 'first'], ...indexed(upTo(size).map(String))]).set(
      'fern',
      'second',
    );
    expect([map.size, map.get(standIn), map.set('0', 0) === map]).toEqual([
      size + 1,
      'second',
      true,
    ]);
  }
});

it("iterates over a builder's keys and values of the moment that it was asked", () => {
  const builder = HashMap.of(['a', 1]).toBuilder();
  const readers = [builder.keys(), builder.values()];
  builder.set('b', 2);
  expect(readers.map((reader) => [...reader])).toEqual([['a'], [1]]);
});
