// What people ask of keys by value most: counting, and a cache.
import { ValueMap } from '@relmap/value-map';
import { LRUCache } from 'lru-cache';
import { once } from '../data.js';
import { oneJob, type Candidate, type Structure } from '../structure.js';
import { mixed } from './loops.js';

type Pair = [number, number];

/** The tuples are the points of a square grid, so there are 1,024 kinds. */
const GRID_WIDTH = 32;

function counting<M extends { values(): Iterable<number> }>(
  empty: () => M,
  count: (counts: M, key: Pair) => unknown,
): Candidate {
  return oneJob('count', ({ order }) => {
    const counts = empty();
    for (const n of order) count(counts, [n % GRID_WIDTH, Math.floor(n / GRID_WIDTH) % GRID_WIDTH]);
    return Array.from(counts.values()).reduce(mixed, 0);
  });
}

const increment = (count = 0): number => count + 1;

export const valueCounts: Structure = {
  name: 'Counting by value',
  shape: '[x, y]',
  mutable: false,
  candidates: {
    relmap: counting(
      () => new ValueMap<Pair, number>(),
      (counts, key) => counts.update(key, increment),
    ),
    'JSON.stringify': counting(
      () => new Map<string, number>(),
      (counts, key) => {
        const text = JSON.stringify(key);
        counts.set(text, increment(counts.get(text)));
      },
    ),
  },
};

const CAPACITY = 50_000;
const REQUESTS = 300_000;

/** Uniform over twice as many keys as the cache holds, so that about half are hits once it is full. */
const requests = once(() => {
  let seed = 3;
  return Array.from({ length: REQUESTS }, () => {
    seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0;
    return Math.floor((seed / 2 ** 32) * 2 * CAPACITY);
  });
});

/** `read` gives the cached value of `key`, and otherwise stores and gives `value`. */
function caching<C>(
  empty: () => C,
  read: (cache: C, key: Pair, value: number) => number,
): Candidate {
  return oneJob('get or add', (data) => {
    const [cache, wanted] = [empty(), requests(data)];
    let sum = 0;
    for (let at = 0; at < wanted.length; at++)
      sum = mixed(sum, read(cache, [wanted[at] % 300, Math.floor(wanted[at] / 300)], at));
    return sum;
  });
}

export const valueCache: Structure = {
  name: 'LRU cache by value',
  shape: '[x, y]',
  mutable: false,
  operations: REQUESTS,
  candidates: {
    // The recipe in the manual.
    relmap: caching(
      () => new ValueMap<Pair, number>(),
      (cache, key, value) => {
        const cached = cache.get(key);
        if (cached !== undefined) cache.delete(key);
        else if (cache.size === CAPACITY) cache.delete(cache.keys().next().value as Pair);
        cache.set(key, cached ?? value);
        return cached ?? value;
      },
    ),
    'lru-cache with JSON.stringify': caching(
      () => new LRUCache<string, number>({ max: CAPACITY }),
      (cache, key, value) => {
        const text = JSON.stringify(key);
        const cached = cache.get(text);
        if (cached === undefined) cache.set(text, value);
        return cached ?? value;
      },
    ),
  },
};
