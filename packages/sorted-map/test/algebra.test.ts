import { algebraContract, expectError } from '@relmap/test-kit';
import * as functions from '../src/index.js';
import { checkShape } from './shape.js';

const { Comp, SortedMap, union } = functions;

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
    'cannot order the key',
  );
});
