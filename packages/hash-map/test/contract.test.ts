import { Eq, Hasher } from '@relmap/hasher';
import { Stream, TraverseState } from '@relmap/stream';
import { collectionContract, mapContract, pairSubject } from '@relmap/test-kit';
import { HashMap } from '../src/index.js';
import { checkShape } from './shape.js';

collectionContract('HashMap', HashMap, {
  ...pairSubject('HashMap'),
  Stream,
  TraverseState,
  loadCopy: () => jest.requireActual('../src/index.js').HashMap,
});

const hashing = (hash) => ({ isValid: () => true, hash });
const ownEq = (a, b) => Eq.defaultEq()(a, b);

for (const [title, options] of Object.entries({
  'the default context': {},
  'the smallest blocks': { blockSizeBits: 1 },
  'a constant hasher': { hasher: hashing(() => 7) },
  'lists of colliding keys': {
    hasher: hashing((key) => Hasher.defaultHasher().hash(key) << 27),
    eq: ownEq,
  },
})) {
  mapContract(`HashMap with ${title}`, HashMap.createContext(options), { checkShape });
}
