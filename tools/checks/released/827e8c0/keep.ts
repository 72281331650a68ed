// What works in this release, though the obvious fix for a fault nearby would break it.
import { ArrayMap } from '@relmap/array-map';
import { disposalSymbol } from '@relmap/core';
import { HashMap } from '@relmap/hash-map';
import { IndexedMap } from '@relmap/indexed-map';
import { ResourceMap } from '@relmap/resource-map';
import { SortedMap } from '@relmap/sorted-map';
import { Comp, TreeMap, TreeSet } from '@relmap/tree-map';
import { byValue, KEY, ValueMap, ValueSet } from '@relmap/value-map';

declare const URL: new (text: string) => { href: string };

// An ArrayMap wraps a ValueMap that compares alike, also where one function is written out twice.
const wrapped = new ValueMap<string, number[]>([['Fern', [1]]], {
  key: (word) => word.toLowerCase(),
});
const wrapper = new ArrayMap(wrapped, { keys: byValue({ key: (word) => word.toLowerCase() }) });
wrapper.push('FERN', 2);
check(
  [wrapper.getMapRef() === wrapped, wrapped.get('fern'), wrapper.clone().get('fern')],
  [true, [1, 2], [1, 2]],
);

// An empty TreeMap takes any key that its comp accepts, and a comparator is shown nothing but keys.
const shown = new Set<unknown>();
const byNumber = (a: unknown, b: unknown): number => {
  shown.add(a).add(b);
  return (a as number) - (b as number);
};
for (const key of [undefined, null, NaN, Symbol.iterator, new URL('a:b')]) {
  const lone = new TreeMap<unknown, string>(null, { comp: byNumber }).set(key, 'kept');
  check([lone.size, lone.get(key), lone.delete(key), shown.size], [1, 'kept', true, 0]);
}
const numbers = new TreeSet<unknown>([3, 1, 2], { comp: byNumber });
check([numbers.floor(2), numbers.count({ gte: 2 }), [...shown].sort()], [2, 2, [1, 2, 3]]);

// A comparator may borrow the default `compare`, for class instances too.
const { compare } = Comp.defaultComp();
class Owner {
  constructor(readonly name: string) {}
}
const [ada, bo] = [new Owner('ada'), new Owner('bo')];
const records = [
  { owner: ada, id: 3 },
  { owner: bo, id: 1 },
  { owner: ada, id: 2 },
];
type Owned = (typeof records)[number];
const byOwner = (a: Owned, b: Owned): number => compare(a.owner, b.owner) || a.id - b.id;
check(
  [
    [...records].sort(byOwner),
    [...new TreeSet(records, { comp: byOwner })],
    [
      ...SortedMap.createContext({ comp: byOwner })
        .from(records.map((each) => [each, 0] as const))
        .keys(),
    ],
  ].map((sorted) => sorted.map(({ id }) => id).join()),
  ['1,2,3', '1,2,3', '1,2,3'],
);
const pages = new TreeMap(
  ['b:', 'c:', 'a:', 'b:'].map((text, index) => [new URL(text), index] as const),
  { comp: (a, b) => compare(a, b) },
);
check([[...pages.values()], pages.get(new URL('c:'))], [[2, 3, 1], 1]);

// A record that is changed in place and put again under the same id is filed correctly.
const card = { id: 1, list: 'todo', slug: 'dig', tags: ['a'] };
const cards = new IndexedMap([card], { id: (each) => each.id });
const indexes = [
  cards.group((each) => each.list),
  cards.unique((each) => each.slug),
  cards.groupEach((each) => each.tags),
];
cards.put(Object.assign(card, { list: 'done', slug: 'dug', tags: ['b', 'c'] }));
check(
  indexes.map((index) => [...index.keys()]),
  [['done'], ['dug'], ['b', 'c']],
);

// A class that is merely tagged like a Temporal type compares by identity.
class Imitation {
  get [Symbol.toStringTag](): string {
    return 'Temporal.PlainDate';
  }
  toString(): string {
    return '2026-01-02';
  }
}
const [one, other] = [new Imitation(), new Imitation()];
check([new ValueSet([one, other, one]).size, HashMap.of([one, 1], [other, 2]).size], [2, 2]);

async function useResources(): Promise<void> {
  // `[Symbol.asyncDispose]` can be called without its `this`.
  const closed: string[] = [];
  const feeds = new ResourceMap({ open: String, close: (feed) => closed.push(feed) });
  await feeds.acquire('tide');
  const dispose = Reflect.get(feeds, disposalSymbol('asyncDispose')) as () => Promise<void>;
  await dispose();
  check(closed, ['tide']);

  // A key that its caller changes after `release` still finds the right value.
  class Seat {
    constructor(public row: { id: number }) {}
    [KEY]() {
      return this.row;
    }
  }
  const byRow = byValue({ key: (seat: { row: { id: number } }) => seat.row.id });
  for (const [keys, seatAt] of [
    [byValue(), (id: number) => ({ row: { id } })],
    [byValue(), (id: number) => new Seat({ id })],
    [byRow, (id: number) => ({ row: { id } })],
  ] as const) {
    const ended: number[][] = [];
    const seats = new ResourceMap({
      keys,
      open: (seat: { row: { id: number } }) => seat.row.id,
      close: (value, seat) => ended.push([value, seat.row.id]),
      idleMs: Infinity,
    });
    const seat = seatAt(1);
    (await seats.acquire(seat)).release();
    seat.row.id = 2;
    const values = [(await seats.acquire(seat)).value, (await seats.acquire(seatAt(1))).value];
    check([values, seats.size], [[2, 1], 2]);
    await seats.dispose();
    check(ended.map(String).sort(), ['1,1', '2,2']);
  }
}
void useResources().then(done);
