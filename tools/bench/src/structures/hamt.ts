import { createRequire } from 'node:module';

export interface Hamt<K> extends Iterable<[K, number]> {
  readonly size: number;
  get(key: K): number | undefined;
  set(key: K, value: number): Hamt<K>;
  remove(key: K): Hamt<K>;
  mutate(change: (map: Hamt<K>) => void): Hamt<K>;
  forEach(visit: (value: number, key: K) => void): void;
}

/** hamt_plus, which has no declarations. */
export const hamt = createRequire(import.meta.url)('hamt_plus') as {
  make<K>(config?: { hash(key: K): number; keyEq(a: K, b: K): boolean }): Hamt<K>;
};

/** The way to load it, and Immutable.js: through a transient. */
export const setAll =
  <K>(entries: [K, number][]) =>
  (map: { set(key: K, value: number): unknown }): void => {
    for (const entry of entries) map.set(entry[0], entry[1]);
  };
