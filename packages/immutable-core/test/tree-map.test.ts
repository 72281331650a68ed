import { Stream, TraverseState } from '@relmap/stream';
import {
  algebraContract,
  collectionContract,
  mapContract,
  misuseContract,
  pairSubject,
  updateCommands,
} from '@relmap/test-kit';
import { AbstractCollection, asReadonlyMap, keyAt, mergeMaps, patch } from '../src/index.js';
import { LeafMap } from './leaf-map.js';

const subject = pairSubject('LeafMap');
const checkShape = (map) => expect(map.root.length).toBe(3 + 2 * map.size);
const loadCopy = () => jest.requireActual('./leaf-map.js').LeafMap;

collectionContract('LeafMap', LeafMap, { ...subject, Stream, TraverseState, loadCopy });
misuseContract('LeafMap', LeafMap, { ...subject, spying: (spy) => LeafMap.createContext({ spy }) });
mapContract('One leaf', LeafMap.defaultContext(), {
  checkShape,
  commands: updateCommands,
  keyStyles: 1,
});

const byLookups = (kind) => (a, b, combine) => mergeMaps(kind, a, b, combine, () => undefined);
const merges = ['union', 'intersection', 'difference'].map((kind) => [kind, byLookups(kind)]);
algebraContract(
  { ...Object.fromEntries(merges), patch, asReadonlyMap },
  {
    contexts: { 'one leaf': LeafMap.defaultContext() },
    foreign: LeafMap.createContext(),
    checkShape,
    keyStyles: 1,
  },
);

describe('a tree with branches', () => {
  const leaf = (...keys) => [keys.length, 0, {}, ...keys.flatMap((key) => [key, key * 10])];
  const root = [3, 1, {}, leaf(), [2, 1, {}, leaf(1), leaf(2)], leaf(3)];
  const map = LeafMap.empty().withRoot(root);

  it('is walked in either direction, and up to a halt', () => {
    expect([...map.tree.iterate(root, keyAt, true)]).toEqual([3, 2, 1]);
    for (const traverse of [map.traverse, AbstractCollection.prototype.traverse]) {
      const seen = [];
      traverse.call(map, ([key], _index, halt) => seen.push(key) === 2 && halt(), TraverseState());
      expect(seen).toEqual([1, 2]);
    }
  });

  it('shares the nodes whose values mapValues keeps', () => {
    const mapped = map.mapValues((value, key) => (key === 3 ? 0 : value));
    expect([...mapped.values()]).toEqual([10, 20, 0]);
    expect(mapped.root[4]).toBe(root[4]);
  });
});
