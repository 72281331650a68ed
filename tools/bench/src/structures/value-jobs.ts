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
  warmUps: ['ValueMap'],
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

/**
 * Uniform over twice as many keys as the cache holds, so that about half are hits once it is full.
 */
const requests = once(() => {
  let seed = 3;
  return Array.from({ length: REQUESTS }, () => {
    seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0;
    return Math.floor((seed / 2 ** 32) * 2 * CAPACITY);
  });
});

/** The recipe in the manual. */
class Cache<K, V> {
  private readonly entries = new ValueMap<K, { key: K; value: V }>();

  constructor(private readonly capacity: number) {}

  get(key: K): V | undefined {
    const entry = this.entries.get(key);
    if (!entry) return undefined;
    this.entries.delete(key);
    // The stored key goes back in, so a caller may reuse the key of a lookup.
    this.entries.set(entry.key, entry);
    return entry.value;
  }

  set(key: K, value: V): void {
    const { entries } = this;
    entries.delete(key);
    entries.set(key, { key, value });
    if (entries.size > this.capacity) entries.delete(entries.keys().next().value as K);
  }
}

function caching<K>(
  empty: () => { get(key: K): number | undefined; set(key: K, value: number): unknown },
  encode: (pair: Pair) => K,
): Candidate {
  return oneJob('get or add', (data) => {
    const [cache, wanted] = [empty(), requests(data)];
    let sum = 0;
    for (let at = 0; at < wanted.length; at++) {
      const key = encode([wanted[at] % 300, Math.floor(wanted[at] / 300)]);
      const cached = cache.get(key);
      if (cached === undefined) cache.set(key, at);
      sum = mixed(sum, cached);
    }
    return sum;
  });
}

export const valueCache: Structure = {
  name: 'LRU cache by value',
  shape: '[x, y]',
  mutable: false,
  operations: REQUESTS,
  warmUps: ['ValueMap'],
  candidates: {
    relmap: caching(
      () => new Cache<Pair, number>(CAPACITY),
      (pair) => pair,
    ),
    'lru-cache with JSON.stringify': caching(
      () => new LRUCache<string, number>({ max: CAPACITY }),
      (pair) => JSON.stringify(pair),
    ),
  },
};
