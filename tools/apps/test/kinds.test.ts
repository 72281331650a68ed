import { BiMap } from '@relmap/bimap';
import { HashMap } from '@relmap/hash-map';
import { createReplacer, createReviver, forDevalue, forSuperjson } from '@relmap/json';
import { SortedMap } from '@relmap/sorted-map';
import { byValue } from '@relmap/value-map';
import * as devalue from 'devalue';
import { SuperJSON } from 'superjson';
import { describe, expect, it } from 'vitest';
import { createJSONStorage } from 'zustand/middleware';

const descending = SortedMap.createContext({ comp: (a, b) => b - a });
const kinds = {
  SortedMap,
  HashMap,
  BiMap,
  bids: descending,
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
