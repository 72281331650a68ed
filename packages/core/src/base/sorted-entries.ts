// The contract between an IndexedMap and the key store that makes its `sorted` index.

/** What the index needs to know of the IndexedMap's records. */
export interface IndexedRecords {
  readonly idOf: (record: unknown) => unknown;
  /** The key that `record` has now, whether or not the index would hold it. */
  readonly keyOf: (record: unknown) => unknown;
  /** The key, from `keyFor`, under which the index holds the record of each id. */
  readonly keysById: ReadonlyMap<unknown, unknown>;
}

/** The part of a Map that an IndexedMap writes through. Its values are the records. */
export interface SortedEntries extends Iterable<[unknown, unknown]> {
  /** What users read. */
  readonly list: Iterable<unknown>;
  /** A key of this Map. It sorts by `key` and then by `id`, which must have a default order. */
  keyFor(key: unknown, id: unknown): { readonly tiebreaker: unknown };
  /** The equal key that it holds, if there is one. */
  storedKey(key: unknown): unknown;
  get(key: unknown): unknown;
  set(key: unknown, record: unknown): void;
  delete(key: unknown): boolean;
  clear(): void;
}
