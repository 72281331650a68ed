// Tools that call our hooks, or hand us values, in ways of their own.
import { HashMap } from '@relmap/hash-map';
import { OneToManyMap } from '@relmap/one-to-many';
import { SortedMap } from '@relmap/sorted-map';
import { TreeMap } from '@relmap/tree-map';
import { ValueMap } from '@relmap/value-map';
import * as chai5 from 'chai';
import chai4 from 'chai4';
import fastDeepEqual from 'fast-deep-equal';
import querystring from 'fast-querystring';
import { createComputed, createRoot } from 'solid-js';
import { createStore } from 'solid-js/store';
import { afterEach, chai, describe, expect, it, vi } from 'vitest';
import { reactive } from 'vue';
import { COLLECTIONS } from './collections.js';

afterEach(() => vi.useRealTimers());

// Chai swaps a text of over 40 characters, as a table's is, for a list of properties.
for (const { config } of [chai4, chai5, chai]) config.truncateThreshold = 0;

describe.each(COLLECTIONS)('$name', ({ name, Kind, from }) => {
  it.each([
    ['Chai 4', chai4.expect],
    ['Chai 5', chai5.expect],
    ['Vitest', expect],
  ])('is readable in %s, where assertions on it hold', (_, check) => {
    const collection = from([['fern', 1]]);
    check(collection).to.be.an('object').and.have.property('toJSON');
    expect(() => check(collection).to.equal(5)).toThrow(new RegExp(`expected ${name}`));
    expect(chai5.util.inspect(collection)).toMatch(new RegExp(`^${name}.*'fern'`));
  });

  if ('empty' in Kind) {
    it('is never equal to other contents under fast-deep-equal', () => {
      const [a, b] = [1, 2].map((n) => from([name === 'SortedSet' ? [n] : ['a', new Set([n])]]));
      expect([fastDeepEqual(a, b), fastDeepEqual(a, a)]).toEqual([false, true]);
    });
  }
});

describe.each([
  ['HashMap', HashMap.from],
  ['SortedMap', SortedMap.from],
  ['ValueMap', (entries) => new ValueMap(entries)],
  ['TreeMap', (entries) => new TreeMap(entries)],
])('%s', (_, from) => {
  it('still finds keys that a Solid store has read', () => {
    const keys = Array.from({ length: 200 }, (_, x) => ({ x }));
    const map = from(keys.map((key) => [key, key.x]));
    createRoot(() => {
      const [store] = createStore({ keys });
      createComputed(() => store.keys.forEach((key) => key.x));
    });
    expect(Object.getOwnPropertySymbols(keys[0])).not.toEqual([]);
    expect(keys.filter((key) => map.get(key) !== key.x || map.get({ x: key.x }) !== key.x)).toEqual(
      [],
    );
  });

  it("takes fast-querystring's result as a plain object", () => {
    expect(from([[{ page: '2' }, 'found']]).get(querystring.parse('page=2'))).toBe('found');
  });

  it.each([
    ['setSystemTime', () => vi.setSystemTime(1000)],
    ['useFakeTimers', () => vi.useFakeTimers()],
  ])("takes a Date as a Date after Vitest's %s, and once it is undone", (_, fake) => {
    const before = from([[new Date(5), 'found']]);
    fake();
    const during = from([[new Date(5), 'found']]);
    expect(before.get(new Date(5))).toBe('found');
    vi.useRealTimers();
    expect(during.get(new Date(5))).toBe('found');
  });
});

it('gives an item one owner behind Vue, whether it comes as a proxy or not', () => {
  const item = {};
  const owners = reactive(new OneToManyMap()).set('a', reactive(item)).set('b', item);
  expect([...owners.ones()]).toEqual(['b']);
});
