import { updateContract } from '@relmap/test-kit';
import { Comp, TreeMap } from '../src/index.js';

// Small nodes make the callbacks' changes split and merge them.
jest.mock('../src/width.js', () => ({ MAX_WIDTH: 4 }));

updateContract('TreeMap', TreeMap, {
  arrange: (entries) => entries.sort(([a], [b]) => a - b),
  spying: (spy) => ({ comp: (a, b) => (spy(), a - b) }),
  onlyNumbers: { comp: Comp.numberComp() },
});
