import { runInNewContext } from 'node:vm';
import { IndexedMap } from '@relmap/indexed-map';
import { SortedMap, SortedSet } from '@relmap/sorted-map';
import { expectError, upTo } from '@relmap/test-kit';
import { Comp, startOf, TreeList, TreeMap, TreeSet } from '@relmap/tree-map';
import { Summary } from '../src/index.js';
import { fill, rowsUpTo, SUBJECTS } from './subjects.js';

const mapOf = (...values) => new TreeMap(values.entries());
const valueOf = ([, value]) => value;
const [sum, max, min] = [valueOf, valueOf, valueOf].map((by, at) =>
  [Summary.sum, Summary.max, Summary.min][at](by),
);
const always = () => true;
const QUERIES = {
  of: (collection, range) => max.of(collection, range),
  find: (collection, range) => max.find(collection, always, range),
  filter: (collection, range) => max.filter(collection, always, range),
  top: (collection, range) => max.top(collection, 0, range),
};

describe('sum', () => {
  it('skips null and undefined, and gives 0 for nothing', () => {
    const maps = [mapOf(1, null, 2, undefined), mapOf(null), mapOf(), mapOf(-0)];
    expect(maps.map((map) => sum.of(map))).toEqual([3, 0, 0, 0]);
  });

  it('adds NaN and the infinities as + does', () => {
    expect([sum.of(mapOf(1, NaN)), sum.of(mapOf(1, Infinity))]).toEqual([NaN, Infinity]);
  });

  it.each([['1'], [1n], [true], [[1]]])('refuses %p, unless it is outside the range', (value) => {
    const map = mapOf(5, value);
    const message = `Summary: by gave a value of type ${typeof value}, and not a number`;
    expectError(() => sum.of(map), TypeError, message);
    expect(sum.of(map, { lt: 1 })).toBe(5);
  });
});

describe('max and min', () => {
  const foreignDate = runInNewContext('new Date(9)');

  it.each([
    [-Infinity, -1, 0],
    [-2n, 0n, 2n ** 70n],
    ['', 'B', 'a'],
    [new Date(-1), new Date(0), foreignDate],
  ])('order %p, %p and %p', (least, middle, greatest) => {
    const map = mapOf(null, middle, NaN, greatest, new Date(NaN), least, undefined);
    expect(min.of(map)).toBe(least);
    expect(max.of(map)).toBe(greatest);
    expect(max.top(map, 9).map(valueOf)).toEqual([greatest, middle, least]);
    expect(min.top(map, 2).map(valueOf)).toEqual([least, middle]);
  });

  it('give undefined where all is skipped, and never pass that to a test', () => {
    const [map, test] = [mapOf(...upTo(200).map(() => null)), jest.fn(always)];
    for (const summary of [max, min]) {
      const results = [summary.of(map), summary.find(map, test), summary.filter(map, test)];
      expect([...results, summary.top(map, 3)]).toEqual([undefined, undefined, [], []]);
    }
    expect(test).not.toHaveBeenCalled();
  });

  it.each([[true], [[1]], [{}], [Object.create(null)], [Symbol('a')]])('refuse %p', (value) => {
    expectError(
      () => min.of(mapOf(value)),
      TypeError,
      'not a number, a bigint, a string or a Date',
    );
  });

  it("give ties in the range's direction", () => {
    const keysOf = (range) => max.top(mapOf(1, 2, 1, 2), 3, range).map(([key]) => key);
    expect([keysOf(), keysOf({ reversed: true })]).toEqual([
      [1, 3, 0],
      [3, 1, 2],
    ]);
  });

  it.each([-1, 1.5, NaN, Infinity, '1', undefined])('refuse %p as the k of top', (k) => {
    expectError(() => max.top(mapOf(), k), RangeError, 'Summary: k must be a non-negative integer');
  });
});

describe('create', () => {
  it('remembers a summary that is undefined, and passes it on like any other', () => {
    const from = jest.fn(valueOf);
    const last = Summary.create({ from, combine: (_, later) => later, empty: 'none' });
    const map = mapOf(1, ...upTo(200).map(() => undefined));
    expect([last.of(map), last.of(map), last.of(map, { lt: 0 })]).toEqual([
      undefined,
      undefined,
      'none',
    ]);
    expect(last.find(map, (value) => value === undefined)).toEqual({
      entry: [1, undefined],
      index: 1,
      before: 1,
    });
    expect(from).toHaveBeenCalledTimes(201);
  });

  it('calls each function with its arguments alone, and no `this`', () => {
    const [from, combine, test] = [jest.fn(String), jest.fn(String), jest.fn()];
    const summary = Summary.create({ from, combine, empty: 0 });
    summary.find(new TreeSet([1, 2]), test);
    summary.filter(new TreeSet([3]), test);
    expect([from, combine, test].map(({ mock }) => mock.calls)).toEqual([
      [[1], [2], [3]],
      [['1', '2']],
      [['1'], ['1'], ['3']],
    ]);
    expect([from, combine, test].flatMap(({ mock }) => mock.contexts).filter(Boolean)).toEqual([]);
  });
});

describe('a range', () => {
  it("follows the collection's own order, and takes markers", () => {
    const descending = new TreeMap(mapOf(1, 2, 4), { comp: Comp.invert(Comp.numberComp()) });
    const words = SortedMap.of(['ash', 1], ['elm', 2], ['elder', 4], ['oak', 8]);
    expect([sum.of(descending, { gt: 2 }), sum.of(words, { gte: startOf('el') })]).toEqual([3, 14]);
  });

  it('may be null, or have ends that cross', () => {
    expect([sum.of(mapOf(1, 2), null), sum.of(mapOf(1, 2), { gt: 1, lt: 0 })]).toEqual([3, 0]);
  });

  it.each(SUBJECTS)('gets the errors of count on $name', (subject) => {
    const view = subject.viewOf(fill(subject, rowsUpTo(3)));
    for (const range of [5, new Date(), { from: 1 }, { gt: Symbol('a') }, { prefix: 1 }]) {
      let error;
      try {
        view.count(range);
      } catch (thrown) {
        error = thrown;
      }
      expect(error).toBeInstanceOf(TypeError);
      for (const query of Object.values(QUERIES)) expect(() => query(view, range)).toThrow(error);
    }
  });
});

describe('bad input', () => {
  const records = new IndexedMap([1], { id: Number });

  it.each([
    [undefined],
    [null],
    [5],
    ['text'],
    [[[1, 1]]],
    [new Map([[1, 1]])],
    [records],
    [records.unique(Number)],
    [mapOf(1).entries()],
    [{ count: () => 0, page: () => [] }],
  ])('in place of the collection gets a TypeError: %p', (collection) => {
    for (const query of Object.values(QUERIES))
      expectError(() => query(collection), TypeError, /^Summary: it needs a TreeMap, .* release/);
  });

  it.each([SortedMap, SortedSet])('says to build a builder', (Kind) => {
    for (const query of Object.values(QUERIES))
      expectError(() => query(Kind.builder()), TypeError, 'Call build() first');
  });

  it.each([
    ['by', () => Summary.sum()],
    ['by', () => Summary.max('amount')],
    ['by', () => Summary.min(null)],
    ['the option from', () => Summary.create()],
    ['the option from', () => Summary.create(valueOf)],
    ['the option combine', () => Summary.create({ from: valueOf, empty: 0 })],
    ['test', () => sum.find(mapOf(), 500)],
    ['test', () => max.filter(mapOf(), { lt: 1 })],
  ])('in place of %s gets a TypeError', (name, action) => {
    expectError(action, TypeError, `Summary: ${name} is not a function`);
  });
});

it('reads a subclass through none of its overrides', () => {
  class Secretive extends TreeList {
    #items = [];
    build = () => this.#items;
    count = () => 0;
    values = () => this.#items.values();
  }
  expect(Summary.sum(Number).of(new Secretive([1, 2, 2]))).toBe(5);
});

it('can be made by `map`, and its queries need no `this`', () => {
  const [{ of }] = [valueOf].map(Summary.sum);
  expect(of(mapOf(1, 2))).toBe(3);
});
