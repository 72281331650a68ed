import { deepStrictEqual, notDeepStrictEqual } from 'node:assert';
import { inspect } from 'node:util';
import {
  computed,
  countAlive,
  effect,
  expectError,
  fixture,
  ITERATOR_PROTOTYPE,
  once,
  reactive,
  readonly,
  shallowReactive,
  upTo,
  viaJSON,
} from '@relmap/test-kit';
import { Comp, TreeList } from '../src/index.js';
import { checkShape } from './shape.js';

const byLength = { key: (word) => word.length };
const sample = () => new TreeList(['pine', 'oak', 'ash', 'elm'], byLength);

it('keeps ties in the order of arrival, and pops the earliest or the latest', () => {
  const list = sample();
  expect([[...list], list.popMin(), list.popMax(), list.popMax()]).toEqual([
    ['oak', 'ash', 'elm', 'pine'],
    'oak',
    'pine',
    'elm',
  ]);
});

describe('finding an item', () => {
  it('takes any equal one with neither option', () => {
    const [first, second] = [[1], [1]];
    const list = new TreeList([[0], first, second, NaN, -0]);
    expect([list.findIndex([1]), list.has(NaN), list.has(0), list.delete(second)]).toEqual([
      3,
      true,
      true,
      true,
    ]);
    expect(list.max()).toBe(second);
  });

  it.each([
    { key: (job) => job.priority },
    { comp: (a, b) => a.priority - b.priority },
    { comp: Comp.defaultComp() },
  ])('takes only that very one with %p', (options) => {
    const [a, b, lookalike] = upTo(3).map(() => ({ priority: 1 }));
    const list = new TreeList([a, b, a], options);
    expect([a, b, lookalike].map((job) => list.findIndex(job))).toEqual([0, 1, -1]);
    expect([list.delete(lookalike), list.delete(a), list.findIndex(a)]).toEqual([false, true, 1]);
  });

  it('misses one whose key has changed, which still pops under its old key', () => {
    const job = { priority: 1 };
    const list = new TreeList([job, { priority: 2 }], { key: (each) => each.priority });
    job.priority = 9;
    expect([
      list.delete(job),
      list.clone().popMin() === job,
      list.has({ priority: Symbol() }),
    ]).toEqual([false, true, false]);
  });
});

it('holds a million ties, and compares each with only a few', () => {
  let comparisons = 0;
  const comp = () => (comparisons++, 0);
  const list = new TreeList(upTo(1_000_000), { comp });
  const values = list.values();
  expect([list.getAtIndex(500_000), list.count({ gte: -1 }), list.rank(-1)]).toEqual([
    500_000, 1e6, 0,
  ]);
  for (const n of upTo(1000)) expect([values.next().value, list.add(-n).popMin()]).toEqual([n, n]);
  expect(comparisons).toBeLessThan(1_100_000);
  expect(checkShape(list.clone()).height).toBe(4);
});

describe('bad input', () => {
  it.each([
    [() => new TreeList(5), 'the source is not iterable'],
    [() => new TreeList([1, Symbol()]), 'entry 1: cannot order the key Symbol()'],
    [() => new TreeList([], { key: 'length' }), 'key is not a function'],
    [() => new TreeList([], (a, b) => a - b), 'pass a comparator as the option comp'],
    [
      () => new TreeList([1, 2], { comp: (a, b) => a > b }),
      'entry 1: cannot order the key 2: comp answered NaN',
    ],
    [() => sample().rank(Symbol()), 'cannot order the key Symbol()'],
    [() => sample().deleteRange({}), 'deleteRange needs a range with an end'],
    [() => sample().forEach(), 'the callback is not a function'],
    [() => TreeList.fromJSON({ dataType: 'TreeSet', value: [] }), 'the JSON is not'],
  ])('gets a TypeError (%#)', (misuse, message) => {
    expectError(misuse, TypeError, `TreeList: ${message}`);
  });

  it.each(['key', 'comp'])('changes nothing if %s throws or changes the list', (option) => {
    const actions = [
      (list) => list.add(0),
      (list) => list.delete(1),
      (list) => list.popMin(),
      (list) => list.clear(),
      () => null.no,
    ];
    for (const action of actions) {
      let isArmed = false;
      const call = (a, b = 0) => (isArmed && action(list), a - b);
      const list = new TreeList([1, 2], { [option]: call });
      isArmed = true;
      for (const method of ['add', 'delete', 'has'])
        expect(() => list[method](1.5)).toThrow(TypeError);
      expect([...list]).toEqual([1, 2]);
    }
  });
});

describe('in the ecosystem', () => {
  it('is deeply equal to a list with the same items in the same order', () => {
    const other = sample().add('a');
    notDeepStrictEqual(other, sample());
    other.popMin();
    deepStrictEqual(other, sample());
    expect(new TreeList(['ash', 'oak'], byLength)).not.toEqual(
      new TreeList(['oak', 'ash'], byLength),
    );
  });

  it('iterates, calls back and shows itself', () => {
    const [list, visit] = [new TreeList(once([2, 1, 2])), jest.fn()];
    list.forEach(visit, 'self');
    expect([visit.mock.calls[2], visit.mock.contexts[0]]).toEqual([[2, 2, list], 'self']);
    expect(Object.prototype.isPrototypeOf.call(ITERATOR_PROTOTYPE, list.values())).toBe(true);
    expect([inspect(list), list.comp]).toEqual(['TreeList(3) { 1, 2, 2 }', Comp.defaultComp()]);
    expect(inspect(sample().add(Object.assign([], { 0: list })), { depth: null })).toContain(
      'TreeList(3)',
    );
  });

  it('loads the stored fixture, writes it the same, and can be passed to map', () => {
    const stored = fixture('TreeList');
    expect([TreeList.fromJSON(stored, byLength), viaJSON(sample())]).toEqual([sample(), stored]);
    expect([stored, stored].map(TreeList.fromJSON)[1].min()).toBe('ash');
  });

  it('clones into a list whose later ties still come last', () => {
    const list = sample();
    expect([[...list.clone().add('fir').values({ lte: 3 })], list.size]).toEqual([
      ['oak', 'ash', 'elm', 'fir'],
      4,
    ]);
  });

  it('takes a wider options object, and a subclass with fields of its own', () => {
    class Queue extends TreeList {
      #added = 0;
      arrivals = 'mine';
      add(item) {
        this.#added++;
        return super.add(item);
      }
      get added() {
        return this.#added;
      }
    }
    const options = {
      label: 'jobs',
      sign: -1,
      key(n) {
        return this.sign * n;
      },
    };
    const queue = new Queue([1, 2], options).add(3);
    expect([[...queue], queue.added, queue.arrivals]).toEqual([[3, 2, 1], 1, 'mine']);
  });

  it.each([
    ['frozen', Object.freeze],
    ['behind a Proxy', (list) => new Proxy(list, {})],
    ['behind Vue', reactive],
  ])('works when %s, and takes the items of a list that is assigned to it', (_, wrap) => {
    const list = wrap(new TreeList(['larch'], byLength));
    Object.assign(list, sample());
    expect([list.delete('ash'), [...list.add('fir')]]).toEqual([
      true,
      ['oak', 'elm', 'fir', 'pine'],
    ]);
  });

  it.each([reactive, shallowReactive])('lets %p track every read', (wrap) => {
    const READS = [
      (list) => list.size,
      (list) => list.has('fir'),
      (list) => list.last({ lt: 4 }),
      (list) => list.page({ limit: 9 }),
      (list) => [...list.clone()],
    ];
    const [list, plain] = [wrap(sample()), sample()];
    const seen = READS.map((read) => computed(() => read(list)));
    for (const change of [
      () => {},
      (any) => any.add('fir'),
      (any) => any.delete('fir'),
      (any) => any.popMin(),
      (any) => any.deleteRange({ gt: 3 }),
      (any) => any.clear(),
    ]) {
      [list, plain].forEach(change);
      expect(seen.map(({ value }) => value)).toEqual(READS.map((read) => read(plain)));
    }
  });

  it('treats an item and its proxy as one behind Vue, and makes the items reactive', () => {
    const job = { priority: 1, done: false };
    const list = reactive(new TreeList(null, { key: (each) => each.priority })).add(reactive(job));
    const seen = [];
    effect(() => seen.push(list.min()?.done));
    list.min().done = true;
    expect([list.has(job), list.delete(list.min()), seen]).toEqual([
      true,
      true,
      [false, true, undefined],
    ]);
  });

  it('finds an item that went in as a proxy, through any proxy of the list', () => {
    const jobs = reactive([{ priority: 1 }, { priority: 1 }]);
    const list = reactive(new TreeList(jobs, { key: (job) => job.priority }));
    const views = [list, readonly(list), list.clone()];
    expect(views.map((view) => [view.findIndex(jobs[1]), view.has(view.max())])).toEqual(
      Array(3).fill([1, true]),
    );
    expect([list.delete(list.min()), [...list]]).toEqual([true, [jobs[1]]]);
  });

  it("lets nothing change through Vue's readonly", () => {
    for (const method of ['add', 'delete', 'clear', 'popMin', 'popMax', 'deleteRange'])
      expectError(() => readonly(sample())[method]('oak'), TypeError, 'TreeList: it is readonly');
  });

  it('lets go of the items that it no longer has', async () => {
    const list = new TreeList(null, { key: () => 0 });
    const refs = upTo(200).map((id) => new WeakRef(list.add({ id }).max()));
    upTo(150).forEach(() => void list.popMin());
    expect([await countAlive(refs), list.size]).toEqual([50, 50]);
  });
});
