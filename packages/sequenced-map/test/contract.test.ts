import { HashMap } from '@relmap/hash-map';
import { Hasher } from '@relmap/hasher';
import { Stream, TraverseState } from '@relmap/stream';
import {
  collectionContract,
  mapContract,
  misuseContract,
  pairSubject,
  persistentSetContract,
  persistentSetModel,
  persistentUpdateContract,
  spyingHasher,
  updateCommands,
} from '@relmap/test-kit';
import { SequencedMap, SequencedSet } from '../src/index.js';
import { checkShape } from './shape.js';

collectionContract('SequencedMap', SequencedMap, {
  ...pairSubject('SequencedMap'),
  Stream,
  TraverseState,
  isSequenced: true,
  loadCopy: () => jest.requireActual('../src/index.js').SequencedMap,
});

misuseContract('SequencedMap', SequencedMap, {
  ...pairSubject('SequencedMap'),
  spying: (spy) => SequencedMap.createContext(spyingHasher(spy)),
});

persistentUpdateContract(
  'SequencedMap',
  SequencedMap,
  SequencedMap.createContext({ hasher: Hasher.numberHasher() }),
);

/** Every size of map has these two places, unless it is empty, and then the key is absent. */
const moveCommands = ({ wanted }) =>
  Object.fromEntries(
    [0, -1].map((index) => [
      `move to ${index}`,
      (key) => ({
        call: ['move', wanted(key), index],
        change(model) {
          if (!model.has(key)) return;
          const moved = [key, model.get(key)];
          model.delete(key);
          const entries = index === 0 ? [moved, ...model] : [...model, moved];
          model.clear();
          for (const [key, value] of entries) model.set(key, value);
        },
      }),
    ]),
  );

for (const [title, options] of Object.entries({
  'the default context': {},
  'the smallest blocks': { blockSizeBits: 1 },
  'a constant hasher': { hasher: { isValid: () => true, hash: () => 7 } },
})) {
  mapContract(`SequencedMap with ${title}`, SequencedMap.createContext(options), {
    checkShape,
    commands: (style) => ({ ...updateCommands(style), ...moveCommands(style) }),
    isSequenced: true,
  });
}

const spying = (spy) => SequencedSet.createContext(spyingHasher(spy));

persistentSetContract('SequencedSet', SequencedSet, {
  Stream,
  TraverseState,
  Map: HashMap,
  isSequenced: true,
  spying,
  anyCase: SequencedSet.createContext({ hasher: Hasher.stringCaseInsensitiveHasher() }),
  loadCopy: () => jest.requireActual('../src/index.js').SequencedSet,
});

persistentSetModel('SequencedSet', {
  contexts: {
    'the default context': SequencedSet.defaultContext(),
    'the smallest blocks': SequencedSet.createContext({ blockSizeBits: 1 }),
  },
  checkShape,
  spying,
  isSequenced: true,
});
