import { Hasher } from '@relmap/hasher';
import { Stream, TraverseState } from '@relmap/stream';
import { persistentSetContract, persistentSetModel, spyingHasher, upTo } from '@relmap/test-kit';
import { HashMap, HashSet } from '../src/index.js';
import { checkShape } from './shape.js';

const spying = (spy) => HashSet.createContext(spyingHasher(spy));

persistentSetContract('HashSet', HashSet, {
  Stream,
  TraverseState,
  Map: HashMap,
  spying,
  anyCase: HashSet.createContext({ hasher: Hasher.stringCaseInsensitiveHasher() }),
  loadCopy: () => jest.requireActual('../src/index.js').HashSet,
});

persistentSetModel('HashSet', {
  contexts: {
    'the default context': HashSet.defaultContext(),
    'the smallest blocks': HashSet.createContext({ blockSizeBits: 1 }),
  },
  checkShape,
  spying,
});

describe('as a key', () => {
  const CONSTANT = { hasher: { isValid: () => true, hash: () => 0 } };
  const otherShape = HashSet.createContext({ blockSizeBits: 1 });

  it('a set compares by its items, and differs from every other kind of value', () => {
    const makers = [
      (Sets) => Sets.empty(),
      (Sets) => Sets.of(1),
      (Sets) => Sets.of(2),
      (Sets) => Sets.of('ab'),
      (Sets) => Sets.of(['a', 'b']),
      (Sets) => Sets.of(['a', true]),
      (Sets) => Sets.of('a'),
      (Sets) => Sets.of(undefined, null),
      (Sets) => Sets.of(Sets.of(1)),
      (Sets) => ({ inside: Sets.from(upTo(200)) }),
      () => HashMap.empty(),
      () => HashMap.of(['a', true]),
      () => new Set([1]),
      () => [1],
      () => [[1]],
    ];
    const map = HashMap.from(makers.map((make, at) => [make(HashSet), at]));
    expect(makers.map((make) => map.get(make(otherShape)))).toEqual(upTo(makers.length));
  });

  it('a set may be in a cycle', () => {
    function cycle(label) {
      const holder = { label };
      holder.set = HashSet.createContext({ hasher: Hasher.anyFlatHasher() }).of(holder);
      return holder.set;
    }
    const sets = HashSet.of(cycle('a'));
    expect([sets.has(cycle('a')), sets.has(cycle('b'))]).toEqual([true, false]);
  });

  it('sets have distinct hashes under the hashers that read text', () => {
    const sets = upTo(100).map((n) => HashSet.of(n));
    const keys = [...sets, ...sets.map((set) => ({ set }))];
    for (const hasher of [Hasher.anyFlatHasher(), Hasher.anyShallowHasher()])
      expect(new Set(keys.map((key) => hasher.hash(key))).size).toBe(200);
  });

  it('sets nest as deep as maps do', () => {
    const nested = () => upTo(600).reduce((inner) => HashSet.createContext(CONSTANT).of(inner), 0);
    expect(HashSet.of(nested()).has(nested())).toBe(true);
  });
});
