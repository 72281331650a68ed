import { Eq, Hasher } from '@relmap/hasher';
import { SortedMap } from '@relmap/sorted-map';
import { algebraContract, countReads, upTo } from '@relmap/test-kit';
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
});

describe('in one context', () => {
  const hasher = { isValid: () => true, hash: jest.fn((key) => key) };
  const context = HashMap.createContext({ hasher });
  const maps = {};

  beforeAll(() => {
    const large = context.from(upTo(100_000).map((n) => [n, n]));
    const edited = upTo(5).reduce((map, n) => map.removeKey(n * 999).set(-1 - n, 0), large);
    const small = context.of([5, 0], [-5, 0]);
    Object.assign(maps, { large, edited, small });
  });

  it.each([
    ['union of versions', union, 'large', 'edited', 100_005],
    ['intersection of versions', intersection, 'large', 'edited', 99_995],
    ['difference of versions', difference, 'large', 'edited', 5],
    ['union with a small map', union, 'small', 'large', 100_001],
    ['intersection with a small map', intersection, 'large', 'small', 1],
    ['difference from a small map', difference, 'large', 'small', 99_999],
  ])('the %s reads a few paths, and hashes nothing', (_, operation, a, b, size) => {
    hasher.hash.mockClear();
    const { result, reads } = countReads(operation, maps[a], maps[b]);
    expect([result.size, hasher.hash.mock.calls.length]).toEqual([size, 0]);
    expect(reads).toBeLessThan(30_000);
  });
});
