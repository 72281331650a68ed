import { expectError, tripwire, upTo } from '@relmap/test-kit';
import { Comp, inOrder, KEY, TreeMap, TreeSet } from '../src/index.js';
import { checkShape } from './shape.js';

const ENTRIES = upTo(200).map((n) => [n, n]);

function expectUnchanged(map) {
  checkShape(map);
  expect([...map].join(' ')).toBe(ENTRIES.join(' '));
}

const CHANGES = {
  set: (map, key) => map.set(key, 'new'),
  getOrInsert: (map, key) => map.getOrInsert(key, 'new'),
  deleteRange: (map, key) => map.deleteRange({ gt: 5, lt: key }),
};

const REFUSING = {
  ...CHANGES,
  rank: (map, key) => map.rank(key),
  count: (map, key) => map.count({ gte: key }),
  keys: (map, key) => map.keys({ lte: key }),
};

const cycle = [];
cycle.push(cycle);

describe.each([
  ['a symbol', Symbol('a')],
  ['an instance', /a/],
  ['a TreeSet', [new TreeSet()]],
  ['a cycle', cycle],
  ['a key that its Comp does not take', 'a', Comp.numberComp()],
  ['a key that gets the answer NaN', 'a', (a, b) => a - b],
  ['NaN under a subtracting comparator', NaN, (a, b) => a - b],
  ['a key that gets a boolean', 0.5, (a, b) => (a % 1 ? a > b : a - b)],
  [
    'a key that gets a string from a Comp',
    0.5,
    { isComparable: () => true, compare: (a, b) => (a % 1 ? '0' : a - b) },
  ],
])('%s', (_, key, comp) => {
  const map = new TreeMap(ENTRIES, { comp });

  it.each(Object.keys(REFUSING))('is refused by %s, which changes nothing', (method) => {
    expectError(() => REFUSING[method](map, key), TypeError, 'TreeMap: cannot order the key');
    expectUnchanged(map);
  });

  it('is absent, and has no neighbours', () => {
    const methods = ['get', 'lower', 'floor', 'ceiling', 'higher', 'has', 'delete', 'findIndex'];
    expect(methods.map((method) => map[method](key))).toEqual([...Array(5), false, false, -1]);
  });

  it('is refused in a source, with its position', () => {
    expectError(
      () =>
        new TreeMap(
          [
            [1, 1],
            [key, 2],
          ],
          { comp },
        ),
      TypeError,
      'TreeMap: entry 1: cannot order',
    );
    expectError(
      () => new TreeSet([1, 2, key], { comp }),
      TypeError,
      'TreeSet: entry 2: cannot order',
    );
  });
});

it.each(Object.entries({ ...CHANGES, delete: (map) => map.delete(70) }))(
  'changes nothing in %s, at whichever call the comparator throws',
  (name, change) => {
    const wire = tripwire();
    const map = new TreeMap(ENTRIES, { comp: wire.wrap((a, b) => a - b) });
    const unchanged = () => {
      // It reads its new value back, after the change is whole.
      if (name === 'getOrInsert') map.delete(70.5);
      expectUnchanged(map);
    };
    wire.failEverywhere(() => change(map, 70.5), unchanged);
  },
);

it('passes on the error of a comparator as it is, from a source too', () => {
  const error = new RangeError('mine');
  const comp = () => {
    throw error;
  };
  expect(() => new TreeSet([1, 2], { comp })).toThrow(RangeError);
});

describe.each([
  ['comparator', (intrude) => [{ comp: (a, b) => (intrude(), a - b) }, 70.5]],
  ['KEY method', (intrude) => [null, { [KEY]: () => (intrude(), 70) }]],
])('its own %s', (_, arm) => {
  function during(call, inner) {
    let isArmed = false;
    const [options, key] = arm(() => {
      if (!isArmed) return;
      isArmed = false;
      try {
        inner(map);
      } finally {
        isArmed = true;
      }
    });
    const map = new TreeMap(ENTRIES, options);
    isArmed = true;
    return { map, act: () => call(map, key), disarm: () => (isArmed = false) };
  }

  it('cannot change the map', () => {
    const intrusions = [
      ...Object.values(CHANGES).map((change) => (map) => change(map, 9.5)),
      (map) => map.delete(1),
      (map) => map.popMin(),
      (map) => map.clear(),
    ];
    for (const intrusion of intrusions) {
      for (const call of [CHANGES.set, REFUSING.rank, (map, key) => map.get(key)]) {
        const { map, act, disarm } = during(call, intrusion);
        expectError(act, TypeError, 'TreeMap: it cannot change inside its own comparator');
        disarm();
        expectUnchanged(map);
      }
    }
  });

  it('can read the map', () => {
    const { map, act, disarm } = during(CHANGES.set, (own) => [
      own.get(199),
      own.min(),
      own.count({ gt: 3 }),
    ]);
    act();
    disarm();
    checkShape(map);
    expect(map.lower(71)[1]).toBe('new');
  });
});

it('cannot be changed by its comparator while it finds a range', () => {
  const map = new TreeMap(ENTRIES, { comp: (a, b) => (a === 0.5 && map.clear(), a - b) });
  expectError(() => map.count({ gt: 0.5 }), TypeError, 'it cannot change inside its own');
  expectUnchanged(map);
});

it.each([[undefined], [null], [{}], [{ lt: undefined }], [{ reversed: true }]])(
  'refuses to delete the range %p, which has no end',
  (range) => {
    const map = new TreeMap(ENTRIES);
    expectError(
      () => map.deleteRange(range),
      TypeError,
      'TreeMap: deleteRange needs a range with an end',
    );
    expect([map.count(range), map.size]).toEqual([200, 200]);
  },
);

it.each(['keys', 'values', 'entries', 'count', 'deleteRange'])(
  '%s refuses what is no range, at once',
  (method) => {
    for (const range of [0, new Date(), { start: 1 }])
      expectError(
        () => new TreeSet()[method](range),
        TypeError,
        /^TreeSet: (a range is|the option start)/,
      );
  },
);

it.each([
  [(a, b) => b - a, 'pass a comparator as the option comp'],
  [Comp.numberComp(), 'pass a comparator as the option comp'],
  [new Intl.Collator(), 'pass a comparator as the option comp'],
  [{ comparator: (a, b) => b - a }, 'pass a comparator as the option comp'],
  [{ keys: inOrder() }, 'the option keys is not comp'],
  [inOrder(), 'the option createMap is not comp'],
  [{ comp: 'descending' }, 'comp is neither a function nor'],
])('refuses the options %p', (options, message) => {
  expectError(() => new TreeMap(null, options), TypeError, `TreeMap: ${message}`);
  expectError(() => new TreeSet(null, options), TypeError, `TreeSet: ${message}`);
  expectError(() => inOrder(options), TypeError, `inOrder: ${message}`);
});

it('takes a wider object for options', () => {
  const wider = [
    { label: 'bids', log: Boolean },
    { comp: undefined, onFill: Boolean },
    { comp: (a, b) => a - b, compare: Boolean },
  ];
  expect(wider.map((options) => new TreeSet([2, 1], options).min())).toEqual([1, 1, 1]);
});

it('says which item of groupBy has a key with no order', () => {
  expectError(
    () => TreeMap.groupBy([1, Symbol()], (key) => key),
    TypeError,
    'TreeMap: entry 1: cannot order',
  );
});
