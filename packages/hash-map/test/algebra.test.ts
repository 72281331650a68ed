import { Eq, Hasher } from '@relmap/hasher';
import { SortedMap } from '@relmap/sorted-map';
import { algebraContract, upTo } from '@relmap/test-kit';
import * as functions from '../src/index.js';
import { checkShape } from './shape.js';

const { difference, HashMap, intersection, union } = functions;
const { hash } = Hasher.defaultHasher();
const fewHashes = { isValid: () => true, hash: (key) => hash(key) & 7 };

algebraContract(functions, {
  contexts: {
    'the default context': HashMap.defaultContext(),
    'small blocks': HashMap.createContext({ blockSizeBits: 2 }),
    'colliding keys': HashMap.createContext({ hasher: fewHashes, blockSizeBits: 3 }),
    'colliding keys and an eq of their own': HashMap.createContext({
      hasher: fewHashes,
      eq: (a, b) => Eq.defaultEq()(a, b),
    }),
  },
  foreign: SortedMap.defaultContext(),
  checkShape,
  spying: (spy) =>
    HashMap.createContext({ hasher: { isValid: () => true, hash: (key) => (spy(), key) } }),
  mostCalls: 0,
});

describe.each([1, 3, 5])('with blockSizeBits %i', (blockSizeBits) => {
  const context = HashMap.createContext({ blockSizeBits });
  const run = (from, size) => context.from(upTo(size).map((n) => [from + n, 0]));

  it('gives back our own map where nothing changes, though the two share no node', () => {
    const ours = run(0, 100);
    expect(union(ours, run(20, 50))).toBe(ours);
    expect(intersection(ours, run(0, 150))).toBe(ours);
    expect(difference(ours, run(100, 50))).toBe(ours);
  });

  it('leaves a sound trie, whether the result outgrows its nodes or all but empties them', () => {
    for (const size of [0, 1, 4, 16, 17, 32, 70]) {
      const results = [
        union(run(0, size), run(size, size)),
        intersection(run(0, size), run(0, 100)),
        intersection(run(0, 100), run(0, size)),
        difference(run(0, 100), run(size, 100)),
      ];
      results.forEach(checkShape);
      expect(results.map((map) => map.size)).toEqual([2 * size, size, size, size]);
    }
  });
});

it('takes the new value of a key that both maps have', () => {
  expect(union(HashMap.of(['a', 1]), HashMap.of(['a', 2])).get('a')).toBe(2);
});

it('combines two maps of another kind by lookups', () => {
  const [ours, theirs] = [0, 50].map((from) => SortedMap.from(upTo(100).map((n) => [from + n, n])));
  expect([...union(ours, theirs).streamKeys()]).toEqual(upTo(150));
});
