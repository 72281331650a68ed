// The hooks alone make an ordered collection: here, a sorted array.
import { expectError, queriesContract } from '@relmap/test-kit';
import * as api from '../src/index.js';
import { withPositionQueries } from '../src/position-queries.js';

const { accepts, besideTies, cutAt, cutsOf, hasMarker, NO_ENTRY, tiedCut, TiedKey } = api;
const NAME = 'ArrayList';

class Positions {
  relmap$name = NAME;
  items = [];

  relmap$entryAt(index) {
    const isWithin =
      Number.isInteger(index) && index >= -this.items.length && index < this.items.length;
    return isWithin ? this.items.at(index).key : NO_ENTRY;
  }

  relmap$spanOf() {
    return [0, this.items.length];
  }

  relmap$slice([from, to], reversed) {
    const keys = this.items.filter((_, at) => at >= from && at < to).map(({ key }) => key);
    return reversed ? keys.reverse() : keys;
  }
}

class ArrayList extends api.withOrderedQueries(Positions) {
  constructor(keys, order) {
    super();
    this.comp = api.withTies(api.toComp(NAME, order ?? api.defaultComp()));
    this.tied = api.tiedOrder(this.comp, api.defaultComp());
    for (const key of keys) this.add(key);
  }

  add(key) {
    if (!accepts(this.comp, key)) throw api.unordered(NAME, this.comp, key);
    const tiedKey = new TiedKey(key, this.items.length);
    this.items.splice(
      this.countBefore((item) => this.tied.compare(tiedKey, item)),
      0,
      tiedKey,
    );
  }

  has = (key) => this.findIndex(key) >= 0;
  findIndex = (key) => this.items.findIndex((item) => item.key === key);
  values = (range) => this.relmap$slice(this.relmap$spanOf(range), range?.reversed);
  countBefore = (compare) =>
    this.items.reduce((sum, item) => sum + (Math.sign(compare(item)) + 1) / 2, 0);

  relmap$countBelow(key, inclusive) {
    const { comp, tied } = this;
    if (hasMarker(key)) return this.countBefore(tiedCut(cutAt(NAME, comp, key)).compare);
    if (!accepts(comp, key)) return NaN;
    return this.countBefore((item) => tied.compare(besideTies(key, inclusive), item));
  }

  relmap$spanOf(range) {
    const cuts = range == null ? [] : cutsOf(NAME, this.comp, range).map(tiedCut);
    return api.spanWithin(cuts, this.items.length, (cut) => this.countBefore(cut.compare));
  }
}

// It behaves as a TreeList does.
queriesContract('TreeList', api, {
  iterator: 'values',
  from: (keys, comp) => new ArrayList(keys, comp),
  keyOf: (key) => key,
  add: (list, key) => list.add(key),
});

it('gives a collection in any order the queries by position, and no others', () => {
  const list = new (withPositionQueries(Positions))();
  list.items = ['b', 'c', 'a'].map((key) => ({ key }));
  expect([list.first(), list.last(), list.getAtIndex(1), 'floor' in list]).toEqual([
    'b',
    'a',
    'c',
    false,
  ]);
  list.relmap$countBeforeRecord = (_, inclusive) => (inclusive ? 2 : 1);
  expect([false, true].map((reversed) => list.page({ after: 'c', limit: 9, reversed }))).toEqual([
    ['a'],
    ['b'],
  ]);
  expectError(() => list.page({}), RangeError, `${NAME}: limit`);
});

it('names only the key of a tied key in an error', () => {
  expect(api.unorderedPair(NAME, new TiedKey('a', 1), new TiedKey([2], 2)).message).toMatch(
    /key 'a': .* against \[2]$/,
  );
});

it('calls a correct comparator of numbers once more in all, to learn that it needs no help with ties', () => {
  const compare = jest.fn((a, b) => a - b);
  const comp = api.withTies(api.toComp(NAME, compare));
  for (let n = 1; n <= 100; n++) if (comp.isComparable(n)) comp.compare(n, 0);
  expect(compare).toHaveBeenCalledTimes(101);
});

it('leaves it to a search to meet the error of a comparator', () => {
  expect(api.withTies(api.toComp(NAME, (a, b) => a.n - b.n)).isComparable(null)).toBe(true);
});
