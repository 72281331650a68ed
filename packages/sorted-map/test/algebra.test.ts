import { algebraContract, countReads, expectError, upTo } from '@relmap/test-kit';
import * as functions from '../src/index.js';
import { checkShape } from './shape.js';

const { Comp, difference, intersection, SortedMap, union } = functions;

algebraContract(functions, {
  contexts: {
    'the default context': SortedMap.defaultContext(),
    'the smallest blocks': SortedMap.createContext({ blockSizeBits: 2 }),
    'the reverse order': SortedMap.createContext({
      comp: Comp.invert(Comp.defaultComp()),
      blockSizeBits: 3,
    }),
  },
  foreign: SortedMap.createContext(),
  checkShape,
});

describe('in one context', () => {
  const comp = jest.fn((a, b) => a - b);
  const context = SortedMap.createContext({ comp });
  const maps = {};

  beforeAll(() => {
    const large = context.from(upTo(100_000).map((n) => [n, n]));
    const edited = upTo(5).reduce(
      (map, n) => map.removeKey(n * 19_999).set(n * 17_000 + 0.5, 0),
      large,
    );
    const small = context.of([50_000, 0], [-5, 0]);
    Object.assign(maps, { large, edited, small });
  });

  it.each([
    ['union of versions', union, 'large', 'edited', 100_005],
    ['intersection of versions', intersection, 'large', 'edited', 99_995],
    ['difference of versions', difference, 'large', 'edited', 5],
    ['union with a small map', union, 'small', 'large', 100_001],
    ['intersection with a small map', intersection, 'large', 'small', 1],
    ['difference from a small map', difference, 'large', 'small', 99_999],
  ])('the %s reads a few paths, and shares the rest', (_, operation, a, b, size) => {
    comp.mockClear();
    const { result, reads } = countReads(operation, maps[a], maps[b]);
    expect(result.size).toBe(size);
    expect(comp.mock.calls.length).toBeLessThan(500);
    expect(reads).toBeLessThan(30_000);
  });

  it('refuses two keys that the comparator cannot order', () => {
    expectError(() => union(maps.small, context.of(['x', 1])), TypeError, 'cannot order the key');
  });
});
