/**
 * Holds the keys of an `AbstractMap` or an `AbstractSet`: a hash table, or a tree. A `Cursor`
 * points at one of its entries, and is valid until the table changes.
 */
export interface Table<K, Cursor = unknown> {
  readonly size: number;
  /** The entry of `key`, if there is one. */
  find(key: K): Cursor | undefined;
  keyAt(cursor: Cursor): K;
  /** Adds an entry. If `key` is present, it changes nothing and returns that entry. */
  add(key: K, value?: unknown): Cursor | undefined;
  /** Returns whether `key` was present. */
  remove(key: K): boolean;
  clear(): void;
  /** Whether `other`, which may be any kind of table, treats the same keys as equal. */
  comparesLike(other: object): boolean;
}

/** A {@link Table} with a value for each key. */
export interface MapTable<K, Cursor = unknown> extends Table<K, Cursor> {
  valueAt(cursor: Cursor): unknown;
  setValueAt(cursor: Cursor, value: unknown): void;
}

/** A `MapTable` that can search now and write later. A `Place` is an entry or a gap. */
export interface UpdatableTable<K, Cursor = unknown, Place = unknown> extends MapTable<K, Cursor> {
  /** It changes whenever a key is added or removed, which invalidates every place. */
  readonly version: number;
  /** Searches as `add` does, and throws what that would. */
  findPlace(key: K): Place;
  /** The entry at `place`, if there is one. */
  entryIn(place: Place): Cursor | undefined;
  /** Adds an entry at a place that has none. */
  insertIn(place: Place, key: K, value: unknown): void;
}
