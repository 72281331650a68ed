import { Eq, Hasher } from '@relmap/hasher';
import { Stream, TraverseState } from '@relmap/stream';
import {
  collectionContract,
  mapContract,
  misuseContract,
  pairSubject,
  persistentUpdateContract,
  spyingHasher,
  updateCommands,
} from '@relmap/test-kit';
import fc from 'fast-check';
import { HashMap } from '../src/index.js';
import { checkShape } from './shape.js';

collectionContract('HashMap', HashMap, {
  ...pairSubject('HashMap'),
  Stream,
  TraverseState,
  loadCopy: () => jest.requireActual('../src/index.js').HashMap,
});

misuseContract('HashMap', HashMap, {
  ...pairSubject('HashMap'),
  spying: (spy) => HashMap.createContext(spyingHasher(spy)),
});

persistentUpdateContract(
  'HashMap',
  HashMap,
  HashMap.createContext({ hasher: Hasher.numberHasher() }),
);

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
  const context = HashMap.createContext(options);
  mapContract(`HashMap with ${title}`, context, { checkShape, commands: updateCommands });

  it(`loads repeated keys as setting them in turn does, with ${title}`, () => {
    fc.assert(
      fc.property(fc.array(fc.nat(60), { size: 'medium' }), (numbers) => {
        const entries = numbers.map((n, index) => [n % 2 ? [n] : n, index]);
        const loaded = context.from(entries);
        const set = entries.reduce((map, entry) => map.addEntry(entry), context.empty());
        checkShape(loaded);
        expect(loaded.equals(set)).toBe(true);
        expect(new Set(loaded.streamKeys().concat(set.streamKeys())).size).toBe(set.size);
      }),
    );
  });
}
