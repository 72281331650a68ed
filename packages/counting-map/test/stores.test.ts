import { storeContract } from '@relmap/test-kit';
import { inOrder } from '@relmap/tree-map';
import { byValue } from '@relmap/value-map';
import { CountingMap } from '../src/index.js';

storeContract(
  'CountingMap',
  CountingMap,
  { byValue, inOrder },
  {
    options: ['keys'],
    calls: { set: 'av', update: 'av', getOrInsert: 'av', delete: 'a', purge: 'a', count: 'a' },
    views: (map) => map.toJSON().value,
    has: (map, key) => map.has(key),
    derive: (map) => [map.clone({})],
  },
);

it('releases by the key that it holds, though the caller reuses its own', () => {
  const onRelease = jest.fn();
  const map = new CountingMap(null, { keys: byValue(), onRelease });
  const [first, reused] = [[1], [1]];
  const leases = [first, reused].map((key) => map.acquire(key, () => 'value'));
  reused[0] = 2;
  for (const lease of leases) lease.release();
  expect(map.size).toBe(0);
  expect(onRelease.mock.calls[0][1]).toBe(first);
});
