import {
  ascendingKeys,
  boom,
  computed,
  forAwkwardKeys,
  mutableContract,
  effect,
  reactive,
  reactiveMapContract,
  readonly,
  shallowReadonly,
  shallowReactive,
  upTo,
} from '@relmap/test-kit';
import { Comp, inOrder, KEY, TreeMap, TreeSet } from '../src/index.js';
import { checkShape } from './shape.js';

reactiveMapContract('TreeMap', TreeMap);

mutableContract('TreeMap', TreeMap, {
  from: (pairs) => new TreeMap(pairs),
  add: (map, key, value) => map.set(key, value),
  remove: (map, key) => map.delete(key),
  has: (map, key) => map.has(key),
  size: (map) => map.size,
  pairs: (map) => map.entries(),
  iterators: ['keys', 'values', 'entries'],
  keys: ascendingKeys(),
  shown: "TreeMap(2) { 'a' => 1, 'b' => 2 }",
  stored: () =>
    new TreeMap([
      ['fern', 1],
      [['NO', 'Oslo'], { id: 3 }],
      [2, null],
    ]),
});

const numbered = (count) => new TreeMap(upTo(count).map((n) => [n, n]));

it('places two awkward keys as the default order does', () => {
  const { compare, isComparable } = Comp.defaultComp();
  forAwkwardKeys((a, b) => {
    if (!isComparable(b)) return true;
    const map = new TreeMap([[b, 'b']]);
    if (!isComparable(a)) return !map.has(a);
    const order = compare(a, b);
    return map.has(a) === (order === 0) && map.set(a, 'a').min()[1] === (order > 0 ? 'b' : 'a');
  });
});

it('keeps the first key given, and its order in a clone', () => {
  const comp = Comp.stringCaseInsensitiveComp();
  const copy = new TreeMap(
    [
      ['Fern', 1],
      ['FERN', 2],
    ],
    { comp },
  ).clone();
  expect([...copy.set('fern', 3).set('ash', 4)]).toEqual([
    ['ash', 4],
    ['Fern', 3],
  ]);
  expect([copy.comp === comp, new TreeMap().comp === Comp.defaultComp()]).toEqual([true, true]);
});

it('calls a compare function on its options, and takes a bigint from it', () => {
  const options = {
    sign: -1n,
    comp(a, b) {
      return this.sign * (a - b);
    },
  };
  expect([
    ...new TreeMap(
      [
        [1n, 0],
        [2n, 0],
      ],
      options,
    )
      .clone()
      .keys(),
  ]).toEqual([2n, 1n]);
});

it('groups in order, and inserts only what is absent', () => {
  const groups = TreeMap.groupBy('abc', (_letter, index) => [1 - (index % 2)]);
  expect([...groups]).toEqual([
    [[0], ['b']],
    [[1], ['a', 'c']],
  ]);
  expect([groups.getOrInsertComputed([0], boom), groups.getOrInsert([2], 'new')]).toEqual([
    ['b'],
    'new',
  ]);
});

it('gives what it is told to where it finds nothing', () => {
  const [empty, map] = [new TreeMap(), numbered(2)];
  expect([
    empty.min('none'),
    empty.max(() => 'none'),
    map.lower(0, 'none'),
    map.floor(-1, 'none'),
    map.ceiling(2, 'none'),
    map.higher(1, 'none'),
    ...[2, -3, 0.5, NaN, '1'].map((index) => map.getAtIndex(index, 'none')),
  ]).toEqual(Array(11).fill('none'));
  expect([empty.popMin(), empty.popMax(), empty.rank(1), empty.count(), map.min(boom)]).toEqual([
    undefined,
    undefined,
    0,
    0,
    [0, 0],
  ]);
});

it('finds the first entry by its key and by its index, and nothing before it', () => {
  const map = numbered(200);
  const found = [map.floor(0), map.ceiling(0), map.getAtIndex(0), map.getAtIndex(-200)];
  expect(found).toEqual(Array(4).fill([0, 0]));
  expect([-201, -500, 200].map((index) => map.getAtIndex(index))).toEqual([...Array(3)]);
});

it('gives a key with no place no neighbours, whichever entry was read before', () => {
  const map = numbered(200);
  for (const read of ['min', 'max'])
    for (const side of ['lower', 'floor', 'ceiling', 'higher'])
      expect(map[read]() && map[side](Symbol('nowhere'))).toBeUndefined();
});

it('seldom reads the keys that it holds, in the default order', () => {
  let reads = 0;
  const map = new TreeMap(upTo(500).map((n) => [{ [KEY]: () => (reads++, [n]) }, n]));
  reads = 0;
  expect(upTo(500).map((n) => map.get([n]))).toEqual(upTo(500));
  // A search by comparisons alone would read nine.
  expect(reads / 500).toBeLessThan(3);
});

it('is its own constructor, as TreeSet is', () => {
  expect(new TreeMap().constructor).toBe(TreeMap);
  expect(new TreeSet().constructor).toBe(TreeSet);
});

it('puts the first items of a tuple before each key that starts with them', () => {
  const book = new TreeMap([
    [[101, 10], 'c'],
    [[101, 9], 'b'],
    [[100, 1], 'a'],
    [[105, 0], 'd'],
  ]);
  expect([book.count({ gte: [100], lt: [105] }), book.rank([101]), book.floor([101])[1]]).toEqual([
    3,
    1,
    'a',
  ]);
  expect([...book.values({ prefix: [101], reversed: true })]).toEqual(['c', 'b']);
});

describe('a loop', () => {
  it.each([false, true])('deletes every entry (reversed: %p)', (reversed) => {
    const map = numbered(5000);
    const seen = Array.from(map.keys({ reversed }), (key) => map.delete(key));
    expect([seen.length, map.size]).toEqual([5000, 0]);
  });

  it('goes on from where a key was, when that is taken out and moved', () => {
    const due = new TreeMap(upTo(200).map((n) => [new Date(n), n]));
    const seen = [];
    for (const [date, job] of due.entries({ lt: new Date(200) })) {
      due.delete(date);
      date.setTime(+date + 1000);
      seen.push(due.set(date, job) && job);
    }
    checkShape(due);
    expect(seen).toEqual(upTo(200));
  });

  it('goes on after a clear, and ignores later changes to the object of its range', () => {
    const [map, range] = [numbered(3), { lt: 5 }];
    const keys = map.keys(range);
    keys.next();
    Object.assign(range, { lt: 9, reversed: true });
    map.clear();
    for (const key of [-1, 0, 4, 5]) map.set(key, 0);
    expect([...keys]).toEqual([4]);
  });
});

describe('Vue', () => {
  const READS = {
    get: (map) => map.get(70),
    min: (map) => map.min(),
    max: (map) => map.max(),
    floor: (map) => map.floor(70),
    higher: (map) => map.higher(70),
    getAtIndex: (map) => map.getAtIndex(2),
    findIndex: (map) => map.findIndex(70),
    rank: (map) => map.rank(70),
    count: (map) => map.count({ gt: 5 }),
    values: (map) => [...map.values({ gte: 69, lt: 72 })],
  };

  it.each([reactive, shallowReactive])(
    'tracks every read, from an empty map on, under %p',
    (wrap) => {
      const [map, plain] = [wrap(new TreeMap()), new TreeMap()];
      const seen = Object.values(READS).map((read) => computed(() => read(map)));
      for (const change of [
        () => {},
        (any) => upTo(100).forEach((n) => any.set(n, n)),
        ...[0, 2, 70, 71, 99].map((key) => (any) => any.set(key, undefined)),
        (any) => any.popMin(),
        (any) => any.popMax(),
        (any) => any.delete(70) && any.set(70.5, 'as many'),
        (any) => any.deleteRange({ gt: 50, lt: 80 }),
        (any) => any.clear(),
      ]) {
        [map, plain].forEach(change);
        expect(seen.map(({ value }) => value)).toEqual(
          Object.values(READS).map((read) => read(plain)),
        );
      }
    },
  );

  it('wraps the values that it gives, and stores them unwrapped, as in a Map', () => {
    const [raw, order] = [new TreeMap(), { amount: 1 }];
    const map = reactive(raw).set(1, reactive(order));
    const amounts = computed(() => [
      map.get(1).amount,
      map.min()[1].amount,
      [...map.values()][0].amount,
    ]);
    expect([raw.get(1) === order, amounts.value]).toEqual([true, [1, 1, 1]]);
    map.get(1).amount++;
    expect(amounts.value).toEqual([2, 2, 2]);
  });

  it('tells of a new value only those who read that key, even if they moved it since', () => {
    const map = reactive(numbered(3));
    const seen = [];
    effect(() => seen.push(map.get(1)) && map.getOrInsert(-1, 'moves the rest'));
    effect(() => map.set(0, [map.get(2)]));
    map.set(2, 'other').set(1, 'new');
    expect([seen, map.get(0)]).toEqual([[1, 'new'], ['other']]);
  });

  it.each([readonly, shallowReadonly])('lets nothing change through %p', (wrap) => {
    const [map, set] = [numbered(3), new TreeSet([1])];
    for (const change of ['set', 'delete', 'clear', 'popMin', 'popMax', 'deleteRange'])
      expect(() => wrap(map)[change](1, {})).toThrow('TreeMap: it is readonly');
    expect(() => wrap(set).add(2)).toThrow('TreeSet: it is readonly');
    expect([[...wrap(map)], set.size]).toEqual([[...numbered(3)], 1]);
  });

  it('tells no one of a change that changes nothing', () => {
    const map = reactive(numbered(3));
    const read = jest.fn(() => [...map]);
    const all = computed(read);
    const before = all.value;
    map.set(1, 1).deleteRange({ gt: 5 });
    expect([all.value, read.mock.calls.length]).toEqual([before, 1]);
  });
});

it('is what inOrder makes, which also gives a key as it is held', () => {
  const store = inOrder({ comp: Comp.stringCaseInsensitiveComp() });
  const map = store.createMap().set('Fern', 1).set('ash', 2);
  expect(['FERN', 'Oak', -0].map((key) => store.storedKey(map, key))).toEqual(['Fern', 'Oak', 0]);
  expect([map.min(), store.createSet().add('Fern').floor('fig')]).toEqual([['ash', 2], 'Fern']);
  expect([map, new TreeMap()].map(store.couldHaveMade)).toEqual([true, false]);
  expect(store.sortsKeys).toBe(true);
  expect(() => store.storedKey(new Map(), 1)).toThrow(
    'inOrder: the map was filled from one without this store',
  );
});
