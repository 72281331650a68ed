import { expectError, mutableContract, reactive, withFullMapAt } from '@relmap/test-kit';
import { OneToManyMap } from '../src/index.js';

mutableContract('OneToManyMap', OneToManyMap, {
  from: (pairs) => new OneToManyMap(pairs),
  add: (map, key, value) => map.set(key, value),
  remove: (map, key) => map.deleteByOne(key),
  has: (map, key) => map.hasByOne(key),
  size: (map) => map.sizeOne(),
  pairs: (map) => map[Symbol.iterator](),
  iterators: ['ones', 'manys'],
  shown: "OneToManyMap(2) { 'a' => Set(1) { 1 }, 'b' => Set(1) { 2 } }",
  stored: () => new OneToManyMap().setAll('hall', ['ada', 2]).set(null, null),
  badStoredEntries: [['one', 'many']],
});

const sample = () => new OneToManyMap().setAll('hall', [1, 2]).set('attic', 3);
const sides = (map) => [map.toJSON().value, [...map.getManyToOne()]];

describe('OneToManyMap', () => {
  it('moves a many away from its former one, which goes when left with nothing', () => {
    expect(sample().set('hall', 3).toJSON().value).toEqual([['hall', [1, 2, 3]]]);
  });

  it('changes nothing when an existing pair is set, even behind Vue', () => {
    expect(sides(sample().set('hall', 1))).toEqual(sides(sample()));
    const [one, many] = [{ id: 'one' }, { id: 'many' }];
    const map = reactive(new OneToManyMap([[one, many]]));
    expect([...map.set(one, many)]).toEqual([[one, many]]);
  });

  it('tells the one undefined from no owner', () => {
    const map = new OneToManyMap([[undefined, 'a']]).set('hall', 'b');
    expect([map.deleteByMany('c'), map.has(undefined, 'a')]).toEqual([false, true]);
    expect([map.deleteByMany('a'), map.hasByOne(undefined)]).toEqual([true, false]);
  });

  it('takes its own views as a source', () => {
    const map = sample();
    expect(map.setAll('hall', map.getByOne('hall'))).toEqual(sample());
    expect(map.setAll('shed', map.manys()).toJSON().value).toEqual([['shed', [1, 2, 3]]]);
  });

  it('refuses manys that are not iterable', () => {
    const map = sample();
    expectError(() => map.setAll('shed', 4), TypeError, 'OneToManyMap: the source is not iterable');
    expect(map).toEqual(sample());
  });

  it.each([
    [1, 'shed', 4],
    [2, 'shed', 4],
    [2, 'shed', 3],
    [1, 'hall', 4],
    [1, 'hall', 3],
  ])('changes nothing when write %i of set(%p, %p) finds a full Map', (nth, one, many) => {
    const map = sample();
    expect(() => withFullMapAt(nth, () => map.set(one, many))).toThrow('maximum size');
    expect(sides(map)).toEqual(sides(sample()));
  });

  it('has live views', () => {
    const map = sample();
    const views = [map.getOneToMany(), map.getManyToOne()];
    map.clear();
    map.set('shed', 9);
    expect(views).toEqual([new Map([['shed', new Set([9])]]), new Map([[9, 'shed']])]);
  });

  it.each([
    ['deleteByOne', [1, 3]],
    ['clear', [1]],
  ])('stops yielding the manys that %s drops during iteration', (method, expected) => {
    const map = sample();
    const seen = [];
    map.forEach((many, one) => {
      seen.push(many);
      map[method](one);
    });
    expect(seen).toEqual(expected);
  });

  it('goes on with its manys when another one is deleted during iteration', () => {
    const map = sample();
    const visit = jest.fn(() => map.deleteByOne('attic'));
    map.forEach(visit);
    expect(visit.mock.calls).toEqual([
      [1, 'hall', map],
      [2, 'hall', map],
    ]);
  });
});
