import type { CollectionJSON } from '@relmap/core';
import type { Change, Implements, Stream } from '@relmap/immutable-core';
import type { AnyKey, Batch } from '@relmap/indexed-map';
import type { SortedMap } from '@relmap/sorted-map';
import { createContext, type Context } from './context.js';
import type {
  ImmutableIndexedMapOptions,
  ImmutableIndexOptions,
  SortedGroupOptions,
} from './options.js';
import type { PersistentIndexedMap } from './persistent-indexed-map.js';
import type { ImmutableSortedIndex } from './sorted-index-type.js';

/** An ImmutableIndexedMap, from any copy or version of its package. */
export interface ImmutableIndexedMapLike<Id, T> extends Iterable<readonly [Id, T]> {
  /** The context that made it. */
  readonly context: { readonly typeTag: 'ImmutableIndexedMap' };
}

/**
 * Persistent records in the order of their ids, with any number of indexes. A change returns a new
 * map. An index, and a group, stays the same object unless one of its records came, went or was
 * replaced. A lookup is O(log n).
 *
 * @example
 * ```ts
 * type Task = { id: number; owner: string };
 * const Tasks = ImmutableIndexedMap.createContext({ id: (task: Task) => task.id })
 *   .group('byOwner', (task) => task.owner);
 *
 * const before = Tasks.from([{ id: 1, owner: 'ada' }]);
 * const after = before.put({ id: 2, owner: 'bo' });
 * after.indexes.byOwner.get('ada') === before.indexes.byOwner.get('ada'); // => true
 * ```
 */
export interface ImmutableIndexedMap<Id, T, Indexes = unknown> extends ReadonlyMap<Id, T> {
  /** The context that made this map. */
  readonly context: ImmutableIndexedMapContext<Id, T, Indexes>;
  /** The indexes, under the names that the context gave them. */
  readonly indexes: Indexes;
  /** Whether there are no records. */
  readonly isEmpty: boolean;
  /**
   * The map with `record` added, or in place of the one of its id. A key that a unique index has
   * for another record gets a `ConflictError`. O(log n) for each index.
   */
  put(record: T): this;
  /** The map with all of `records`, which may swap unique keys. Each costs as a `put`. */
  putAll(records: Iterable<T>): this;
  /**
   * The map with `change(record)` in place of the record of `id`, if there is one. A result with
   * another id gets a `TypeError`. It costs as a `put`.
   */
  update(id: Id, change: (record: T) => T): this;
  /** The map without the record of `id`. O(log n) for each index. */
  delete(id: Id): this;
  /**
   * The map with some ids deleted and some records put. Only the result must be unique. This is the
   * way to change a record's id. Each costs as a `put`.
   */
  batch(changes: Batch<Id, T>): this;
  /** Whether `other` has the same records, by `Object.is` or by `eq`. Costs at most as `diff`. */
  equals(other: ImmutableIndexedMapLike<Id, T>, eq?: (a: T, b: T) => boolean): boolean;
  /**
   * The changes that lead to `next`, by id and lazily; JSON writes them as a list. O(log n) for
   * each edit between two versions of one map, and O(n log n) between unrelated maps.
   */
  diff(
    next: ImmutableIndexedMapLike<Id, T>,
    eq?: (a: T, b: T) => boolean,
  ): Stream<Change<{ key: Id }, T>>;
  /** Calls `callback(record, id, map)` for each record. O(n). */
  forEach(callback: (record: T, id: Id, map: this) => void, thisArg?: unknown): void;
  /** The records, in the form that `fromJSON` reads. O(n). */
  toJSON(): CollectionJSON<'ImmutableIndexedMap', T>;
  /** The name, the ids and the records, as text. It never throws. O(n). */
  toString(): string;
}

/** `Indexes` with one more: a `View` called `Name`. */
export type WithIndex<Indexes, Name extends string, View> = {
  readonly [Each in keyof Indexes | Name]: Each extends Name ? View : Indexes[Each & keyof Indexes];
};

/** Makes maps with the same id and indexes. It never changes. Its functions need no `this`. */
export interface ImmutableIndexedMapContext<Id, T, Indexes = unknown> {
  /** The name of the maps that it makes. */
  readonly typeTag: 'ImmutableIndexedMap';
  /** A context with one more index, from the key that `by` gives to the one record that has it. */
  readonly unique: <Name extends string, K extends AnyKey | undefined>(
    name: Name,
    by: (record: T) => K,
    options?: ImmutableIndexOptions<T, Exclude<K, undefined>> | null,
  ) => ImmutableIndexedMapContext<
    Id,
    T,
    WithIndex<Indexes, Name, SortedMap<Exclude<K, undefined>, T>>
  >;
  /** A context with one more index, from each key that `by` gives to its records, by id. */
  readonly group: <Name extends string, K extends AnyKey | undefined>(
    name: Name,
    by: (record: T) => K,
    options?: ImmutableIndexOptions<T, Exclude<K, undefined>> | null,
  ) => ImmutableIndexedMapContext<
    Id,
    T,
    WithIndex<Indexes, Name, SortedMap<Exclude<K, undefined>, SortedMap<Id, T>>>
  >;
  /** As `group`, but `by` gives any number of keys. A repeat counts once. */
  readonly groupEach: <Name extends string, K extends AnyKey | undefined>(
    name: Name,
    by: (record: T) => (Iterable<K> & object) | null | undefined,
    options?: ImmutableIndexOptions<T, Exclude<K, undefined>> | null,
  ) => ImmutableIndexedMapContext<
    Id,
    T,
    WithIndex<Indexes, Name, SortedMap<Exclude<K, undefined>, SortedMap<Id, T>>>
  >;
  /** A context with one more index, which lists the records by their keys, and ties by id. */
  readonly sorted: <Name extends string, K extends AnyKey | undefined>(
    name: Name,
    by: (record: T) => K,
    options?: ImmutableIndexOptions<T, Exclude<K, undefined>> | null,
  ) => ImmutableIndexedMapContext<
    Id,
    T,
    WithIndex<Indexes, Name, ImmutableSortedIndex<T, Exclude<K, undefined>>>
  >;
  /**
   * As `group`, but each group lists its records by the key that `sortBy` gives, and ties by id. A
   * record whose sort key is `undefined` stays in its group.
   */
  readonly sortedGroup: <
    Name extends string,
    K extends AnyKey | undefined,
    SortKey extends AnyKey | undefined,
  >(
    name: Name,
    by: (record: T) => K,
    sortBy: (record: T) => SortKey,
    options?: SortedGroupOptions<T, Exclude<K, undefined>, SortKey> | null,
  ) => ImmutableIndexedMapContext<
    Id,
    T,
    WithIndex<Indexes, Name, SortedMap<Exclude<K, undefined>, ImmutableSortedIndex<T, SortKey>>>
  >;
  /** As `sortedGroup`, but `by` gives any number of keys. A repeat counts once. */
  readonly sortedGroupEach: <
    Name extends string,
    K extends AnyKey | undefined,
    SortKey extends AnyKey | undefined,
  >(
    name: Name,
    by: (record: T) => (Iterable<K> & object) | null | undefined,
    sortBy: (record: T) => SortKey,
    options?: SortedGroupOptions<T, Exclude<K, undefined>, SortKey> | null,
  ) => ImmutableIndexedMapContext<
    Id,
    T,
    WithIndex<Indexes, Name, SortedMap<Exclude<K, undefined>, ImmutableSortedIndex<T, SortKey>>>
  >;
  /** The one empty map of this context. */
  readonly empty: () => ImmutableIndexedMap<Id, T, Indexes>;
  /** A map of `records`, of which a later one replaces an earlier one of its id. O(n log n). */
  readonly from: (records: Iterable<T>) => ImmutableIndexedMap<Id, T, Indexes>;
  /** Restores what `toJSON` wrote, also that of a mutable IndexedMap. O(n log n). */
  readonly fromJSON: (json: unknown) => ImmutableIndexedMap<Id, T, Indexes>;
}

/** Makes the contexts that make ImmutableIndexedMaps. */
export const ImmutableIndexedMap: {
  /** A context with no index. Annotate the parameter of `id`, and the other types follow. */
  readonly createContext: <Id extends AnyKey, T>(
    options: ImmutableIndexedMapOptions<Id, T>,
  ) => ImmutableIndexedMapContext<Id, T>;
} = { createContext };

/** @internal */
export type Checked<Id, T> = Implements<
  ImmutableIndexedMap<Id, T>,
  PersistentIndexedMap<Id, T, Context<T>>
>;
