import { BiMap } from '@relmap/bimap';
import { SortedMap } from '@relmap/sorted-map';
import { expectError, fixture, viaJSON } from '@relmap/test-kit';
import {
  createReplacer,
  createReviver,
  forDevalue,
  forSuperjson,
  forSvelteKit,
} from '../src/index.js';

const bids = SortedMap.createContext({ comp: (a, b) => b - a });
class Seats extends BiMap {}

it('gives a collection to the first name that claims it, and else to its dataType', () => {
  const large = { matches: (collection) => collection.size > 1, fromJSON: SortedMap.fromJSON };
  const replacer = createReplacer({ SortedMap: bids, large, bids, asks: SortedMap, Seats, BiMap });
  const all = [
    bids.of([1, 0], [2, 0]),
    bids.empty(),
    SortedMap.empty(),
    SortedMap.createContext().empty(),
    new Seats(),
    new BiMap(),
    {},
  ];
  expect(JSON.parse(JSON.stringify(all, replacer)).map(({ kind }) => kind)).toEqual([
    'large',
    'bids',
    'asks',
    undefined,
    'Seats',
    undefined,
    undefined,
  ]);
});

it('loads the stored fixture of a named kind in each format, and writes it the same', () => {
  const [kinds, map, stored] = [{ bids }, bids.of([1, 'a'], [2, 'b']), fixture('named-kind')];
  const [devalue, superjson, svelteKit] = [
    forDevalue(kinds),
    forSuperjson(kinds),
    forSvelteKit(kinds),
  ];
  expect(
    viaJSON({
      json: JSON.parse(JSON.stringify(map, createReplacer(kinds))),
      devalue: devalue.reducers.bids(map),
      superjson: superjson.serialize(map),
    }),
  ).toEqual(stored);
  expect([svelteKit.bids.encode(map), svelteKit.bids.encode({})]).toEqual([stored.devalue, false]);
  const loaded = [
    JSON.parse(JSON.stringify(stored.json), createReviver(kinds)),
    bids.fromJSON(stored.json),
    devalue.revivers.bids(stored.devalue),
    svelteKit.bids.decode(stored.devalue),
    superjson.deserialize(stored.superjson),
  ];
  expect(loaded.map((each) => each.toArray())).toEqual(Array(5).fill(map.toArray()));
});

it.each([forDevalue, forSvelteKit])(
  '%p refuses a name that devalue has for a type of its own',
  (connect) => {
    for (const name of ['Map', 'Uint8Array'])
      expectError(() => connect({ [name]: bids }), TypeError, `another use for the name ${name}`);
  },
);

it('writes a builder under the name of the map that it would build', () => {
  const Descending = SortedMap.createContext({ comp: (a, b) => b - a });
  const kinds = { Descending, SortedMap };
  const text = JSON.stringify(Descending.of([1, 2]).toBuilder(), createReplacer(kinds));
  expect(JSON.parse(text, createReviver(kinds)).context).toBe(Descending);
});
