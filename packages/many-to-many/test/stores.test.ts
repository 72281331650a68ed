import { badKeyContract, sizeWatcherContract, storeContract } from '@relmap/test-kit';
import { inOrder } from '@relmap/tree-map';
import { byValue } from '@relmap/value-map';
import { ManyToManyMap } from '../src/index.js';

storeContract(
  'ManyToManyMap',
  ManyToManyMap,
  { byValue, inOrder },
  {
    options: ['lefts', 'rights'],
    calls: {
      add: 'ab',
      setByLeft: 'aB',
      delete: 'ab',
      deleteByLeft: 'a',
      deleteByRight: 'b',
      has: 'ab',
    },
    views: (map) => [map, map.inverse(), map.size],
    has: (map, left, right) => map.has(left, right) && map.getByRight(right).has(left),
    derive: (map) => [map.inverse().clone().inverse()],
  },
);

it('stirs a Set of each store at each change of size, and reads it in size, the inverse too', () => {
  const log = [];
  class Watched extends Set {
    get size() {
      log.push(['read', this]);
      return super.size;
    }
    add(item) {
      log.push(['stirred', this]);
      return super.add(item);
    }
  }
  const store = { createMap: () => new Map(), createSet: () => new Watched() };
  for (const side of ['lefts', 'rights']) {
    const map = new ManyToManyMap([[1, 2]], { [side]: store });
    log.length = 0;
    expect(map.size).toBe(1);
    const [[, read]] = log.splice(0);
    map.inverse().delete(2, 1);
    expect(log.some(([action, set]) => action === 'stirred' && set === read)).toBe(true);
  }
});

it('changes nothing when a deep freeze has reached its count', () => {
  const freeze = (value) => Object.values(Object.freeze(value)).forEach(freeze);
  const map = new ManyToManyMap([[1, 2]]);
  freeze(map);
  expect(() => map.add(3, 4)).toThrow(TypeError);
  expect(() => map.delete(1, 2)).toThrow(TypeError);
  expect([map.size, [...map], [...map.inverse()]]).toEqual([1, [[1, 2]], [[2, 1]]]);
});

const RELATION = {
  options: ['lefts', 'rights'],
  add: (map, left, right) => map.add(left, right),
  removals: [
    (map, left, right) => map.delete(left, right),
    (map, left) => map.deleteByLeft(left),
    (map, _, right) => map.deleteByRight(right),
  ],
  pairsOf(map) {
    if (map.size !== [...map].length) throw new Error('The size is wrong.');
    return [[...map], Array.from(map.inverse(), (pair) => pair.reverse())];
  },
};

badKeyContract(ManyToManyMap, inOrder, RELATION);

sizeWatcherContract(ManyToManyMap, { ...RELATION, sizeOf: (map) => map.size });

it('shows a subclass each pair that clear removes', () => {
  const removed = [];
  class Logged extends ManyToManyMap {
    delete(left, right) {
      removed.push(left + right);
      return super.delete(left, right);
    }
  }
  new Logged([[...'ax'], [...'ay'], [...'bx']]).clear();
  expect(removed).toEqual(['ax', 'ay', 'bx']);
});
