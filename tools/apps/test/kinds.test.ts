import { BiMap } from '@relmap/bimap';
import { HashMap } from '@relmap/hash-map';
import { createReplacer, createReviver, forDevalue, forSuperjson } from '@relmap/json';
import { SortedMap } from '@relmap/sorted-map';
import { TreeMap, TreeSet } from '@relmap/tree-map';
import { byValue } from '@relmap/value-map';
import * as devalue from 'devalue';
import { SuperJSON } from 'superjson';
import { describe, expect, it } from 'vitest';
import { createJSONStorage } from 'zustand/middleware';

const comp = (a, b) => b - a;
const descending = SortedMap.createContext({ comp });
const kinds = {
  SortedMap,
  HashMap,
  BiMap,
  TreeMap,
  bids: descending,
  ...Object.fromEntries(
    [TreeMap, TreeSet].map((Tree) => [
      `descending${Tree.name}`,
      {
        matches: (collection) => collection instanceof Tree && collection.comp === comp,
        fromJSON: (json) => Tree.fromJSON(json, { comp }),
      },
    ]),
  ),
  seats: {
    matches: (collection) =>
      collection instanceof BiMap && [...collection.lefts()].some(Array.isArray),
    fromJSON: (json) => BiMap.fromJSON(json, { lefts: byValue() }),
  },
};

const superjson = new SuperJSON();
superjson.registerCustom(forSuperjson(kinds), 'relmap');
const { reducers, revivers } = forDevalue(kinds);
const zustand = createJSONStorage(() => sessionStorage, {
  replacer: createReplacer(kinds),
  reviver: createReviver(kinds),
});

describe.each([
  [
    'JSON',
    (state) => JSON.parse(JSON.stringify(state, createReplacer(kinds)), createReviver(kinds)),
  ],
  ['Zustand', (state) => (zustand.setItem('book', state), zustand.getItem('book'))],
  ['devalue', (state) => devalue.parse(devalue.stringify(state, reducers), revivers)],
  ['superjson', (state) => superjson.parse(superjson.stringify(state))],
])('through %s', (_, roundTrip) => {
  const prices = [
    [1, 'a'],
    [2, 'b'],
  ];

  it('two SortedMaps keep their own orders, when empty and when nested too', () => {
    const { bids, asks, nested } = roundTrip({
      bids: descending.from(prices),
      asks: SortedMap.from(prices),
      nested: HashMap.of(['none', descending.empty()]),
    });
    expect([bids.minKey(), asks.minKey(), nested.get('none') === descending.empty()]).toEqual([
      2,
      1,
      true,
    ]);
  });

  it('TreeMaps and a TreeSet keep their own orders, when empty too', () => {
    const { bids, asks, levels } = roundTrip({
      bids: new TreeMap(prices, { comp }),
      asks: new TreeMap(prices),
      levels: new TreeSet(null, { comp }),
    });
    expect([[...bids.set(3, 'c').keys()], [...asks.keys()], [...levels.add(1).add(2)]]).toEqual([
      [3, 2, 1],
      [1, 2],
      [2, 1],
    ]);
  });

  it('a matcher claims its own, and the dataType the rest', () => {
    const { seats, others } = roundTrip({
      seats: new BiMap([[[1, 2], 'ada']]),
      others: new BiMap([[{}, 'bo']]),
    });
    expect([seats.getByLeft([1, 2]), others.hasByLeft({}), others.size()]).toEqual([
      'ada',
      false,
      1,
    ]);
  });
});
