import { upTo } from '@relmap/test-kit';
import { ValueMap, ValueSet } from '../src/index.js';

/**
 * The average number of positions that a step of an LRU cache scans. It has to look inside to count
 * them.
 */
function scansPerStep(Kind, put, capacity, hitsPerMiss) {
  const [cache, model] = [new Kind(), new Set(upTo(capacity))];
  for (const n of model) put(cache, [n]);
  const holds = jest.spyOn(Object.getPrototypeOf(cache['relmap.table']), 'holds');
  const steps = 2 * capacity;
  for (let step = 0; step < steps; step++) {
    const [oldest] = cache.keys().next().value;
    const key = step % (hitsPerMiss + 1) === 0 ? capacity + step : oldest;
    cache.delete([oldest]);
    put(cache, [key]);
    model.delete(model.keys().next().value);
    model.add(key);
  }
  const scans = holds.mock.calls.length;
  holds.mockRestore();
  expect([...cache.keys()].flat()).toEqual([...model]);
  return scans / steps;
}

describe.each([
  ['ValueMap', ValueMap, (map, key) => map.set(key, 0)],
  ['ValueSet', ValueSet, (set, key) => set.add(key)],
])('an LRU cache on a %s', (_, Kind, put) => {
  it.each([0, 3])('finds its oldest key at once, with %p hits for each miss', (hits) => {
    expect([10, 1000].map((capacity) => scansPerStep(Kind, put, capacity, hits))).toEqual([1, 1]);
  });
});
