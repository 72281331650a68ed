import { mutableContract, reactive, withFullMapAt } from '@relmap/test-kit';
import { BiMap } from '../src/index.js';

mutableContract('BiMap', BiMap, {
  from: (pairs) => new BiMap(pairs),
  add: (map, key, value) => map.set(key, value),
  remove: (map, key) => map.deleteByLeft(key),
  has: (map, key) => map.hasByLeft(key),
  size: (map) => map.size(),
  pairs: (map) => map.entries(),
  iterators: ['lefts', 'rights', 'entries'],
  shown: "BiMap(2) { 'a' <=> 1, 'b' <=> 2 }",
  stored: () => new BiMap().set('fern', 1).set(2, 'moss').set(null, true),
});

const sample = () => new BiMap().set('x', 1).set('y', 2);
const sides = (map) => [[...map.getLeftToRight()], [...map.getRightToLeft()]];

describe('BiMap', () => {
  it('evicts the pairs that held either side', () => {
    expect(sides(sample().set('x', 2))).toEqual([[['x', 2]], [[2, 'x']]]);
  });

  it('keeps the place of a left that gets a new right', () => {
    expect([...sample().set('x', 3).lefts()]).toEqual(['x', 'y']);
  });

  it('changes nothing when an existing pair is set, even behind Vue', () => {
    expect(sides(sample().set('x', 1))).toEqual(sides(sample()));
    const [left, right] = [{ side: 'l' }, { side: 'r' }];
    const map = reactive(new BiMap([[left, right]]));
    expect(map.trySet(left, right)).toBe(true);
    expect(sides(map.set(left, right))).toEqual([[[left, right]], [[right, left]]]);
  });

  it('deletes a pair that holds undefined', () => {
    const map = new BiMap([['a', undefined]]);
    expect([map.deleteByLeft('b'), map.size()]).toEqual([false, 1]);
    expect([map.deleteByLeft('a'), sides(map)]).toEqual([true, [[], []]]);
  });

  it('reports 0 in both directions for -0', () => {
    expect(sides(new BiMap().set(-0, -0))).toEqual([[[0, 0]], [[0, 0]]]);
  });

  it.each([1, 2])('changes nothing when write %i finds a full Map', (nth) => {
    for (const [left, right] of [
      ['z', 3],
      ['x', 3],
      ['z', 1],
      ['x', 2],
    ]) {
      const map = sample();
      expect(() => withFullMapAt(nth, () => map.set(left, right))).toThrow('maximum size');
      expect(sides(map)).toEqual(sides(sample()));
    }
  });

  it('shares its data with its inverse and its views', () => {
    const map = sample();
    const [inverse, view] = [map.inverse(), map.getRightToLeft()];
    map.clear();
    inverse.set(5, 'z');
    expect([map.getByLeft('z'), view.get(5), inverse.size()]).toEqual([5, 'z', 1]);
  });

  it('passes the right first to forEach', () => {
    const visit = jest.fn();
    const map = new BiMap([['x', 1]]);
    map.forEach(visit);
    expect(visit.mock.calls).toEqual([[1, 'x', map]]);
  });
});
