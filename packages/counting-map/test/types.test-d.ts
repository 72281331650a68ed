import { expectType } from '@relmap/test-kit/types';
import { inOrder } from '@relmap/tree-map';
import { CountingMap, type Lease } from '../src/index.js';

const feeds = new CountingMap([['tide', 3]], {
  onRelease(value, key) {
    expectType(value).toBe<number>();
    expectType(key).toBe<string>();
  },
});
export const asMap: Map<string, number> = feeds;
expectType(feeds.get('tide')).toBe<number | undefined>();
expectType(feeds.acquire('tide', () => 1)).toBe<Lease<number>>();
expectType([...feeds]).toBe<[string, number][]>();
expectType(CountingMap.fromJSON(null)).toBe<CountingMap<unknown, unknown>>();

// @ts-expect-error create must make a value of the map's type
feeds.acquire('tide', () => 'high');

expectType([{}].map(CountingMap.fromJSON)).toBe<CountingMap<unknown, unknown>[]>();

expectType(new CountingMap([['a', 1]], { keys: inOrder() })).toBe<CountingMap<string, number>>();
