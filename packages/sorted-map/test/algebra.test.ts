import { algebraContract, expectError, upTo } from '@relmap/test-kit';
import * as functions from '../src/index.js';
import { checkShape } from './shape.js';

const { Comp, difference, SortedMap, union } = functions;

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
  spying: (spy) => SortedMap.createContext({ comp: (a, b) => (spy(), a - b) }),
  mostCalls: 499,
});

it('refuses two keys that the comparator cannot order', () => {
  const context = SortedMap.createContext({ comp: (a, b) => a - b });
  expectError(
    () => union(context.of([5, 0], [-5, 0]), context.of(['x', 1])),
    TypeError,
    'SortedMap: cannot order the key',
  );
});

it.each([2, 3])(
  'joins a tree of any height to a few keys, with blockSizeBits %i',
  (blockSizeBits) => {
    const context = SortedMap.createContext({ blockSizeBits });
    const run = (from, size) => context.from(upTo(size).map((n) => [from + n, 0]));
    for (const size of [1, 3, 9, 16, 33, 64, 130]) {
      for (const few of [1, 2, 5, 9, 20]) {
        const [ours, theirs] = [run(0, size), run(size, few)];
        const joined = [union(ours, theirs), union(run(0, few), run(few, size))];
        const cut = difference(joined[0], run(1, few));
        [...joined, cut].forEach(checkShape);
        expect([...joined, cut].map((map) => map.size)).toEqual([
          size + few,
          size + few,
          Math.max(size, 1),
        ]);
      }
    }
  },
);
