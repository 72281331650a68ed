import { Eq, Hasher } from '@relmap/hasher';
import { SortedMap } from '@relmap/sorted-map';
import { algebraContract } from '@relmap/test-kit';
import * as functions from '../src/index.js';
import { checkShape } from './shape.js';

const { HashMap } = functions;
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
