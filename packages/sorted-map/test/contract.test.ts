import { Stream, TraverseState } from '@relmap/stream';
import {
  collectionContract,
  mapContract,
  misuseContract,
  pairSubject,
  persistentUpdateContract,
  spyingComp,
  updateCommands,
} from '@relmap/test-kit';
import { Comp, SortedMap } from '../src/index.js';
import { checkShape } from './shape.js';

collectionContract('SortedMap', SortedMap, {
  ...pairSubject('SortedMap'),
  Stream,
  TraverseState,
  loadCopy: () => jest.requireActual('../src/index.js').SortedMap,
});

misuseContract('SortedMap', SortedMap, {
  ...pairSubject('SortedMap'),
  spying: (spy) => SortedMap.createContext(spyingComp(spy)),
});

persistentUpdateContract(
  'SortedMap',
  SortedMap,
  SortedMap.createContext({ comp: Comp.numberComp() }),
);

const commands = ({ stored, wanted }) => ({
  ...updateCommands({ stored, wanted }),
  slice: (key) => ({
    call: ['slice', { start: wanted(key - 60), end: wanted(key + 40) }],
    change: (model) =>
      model.forEach(
        (_value, other) => (other < key - 60 || other > key + 40) && model.delete(other),
      ),
  }),
});

mapContract('SortedMap', SortedMap.defaultContext(), { checkShape, commands });
mapContract('SortedMap with the smallest blocks', SortedMap.createContext({ blockSizeBits: 2 }), {
  checkShape,
  commands,
});
mapContract(
  'SortedMap in reverse',
  SortedMap.createContext({ comp: Comp.invert(Comp.defaultComp()), blockSizeBits: 3 }),
  { checkShape },
);
