// An IndexedMap keeps its records and indexes in a `RecordStore`, which does all the work. A method
// that changes the store reaches it with `write`, which `core`'s `boundary.ts` explains.
import {
  checkFunction,
  checkIterable,
  DATA_TYPE,
  hide,
  INSPECT,
  inspectEntries,
  TABLE,
  unwrap,
  withThis,
  write,
  type CollectionJSON,
  type InspectArguments,
  type KeyStore,
  type NativeIterator,
  type ViewOf,
} from '@relmap/core';
import { readBatch } from './batch.js';
import { NAME } from './change.js';
import { CONTENTS_ACCESSORS } from './frameworks.js';
import { GroupEachWriter, GroupWriter } from './group-writer.js';
import { readRecords } from './index-rules.js';
import type {
  AnyKey,
  Batch,
  GroupOptions,
  IndexedMapOptions,
  IndexOptions,
  SortedOptions,
  SortedViewOf,
  SortingStore,
} from './options.js';
import { RecordStore } from './record-store.js';
import { SortedWriter } from './sorted-writer.js';
import { UniqueWriter } from './unique-writer.js';

function listOf<T>(map: object, records: Iterable<T>): T[] {
  return Array.from(checkIterable(NAME, records), (record) => unwrap(map, record));
}

/**
 * Records by their ids, with any number of indexes. An index is a live, read-only Map or list, and
 * a change reaches all of them or none. Each cost is for every index, and is its key store's if
 * that is higher.
 *
 * @example
 * ```ts
 * const users = new IndexedMap([{ id: 1, team: 'dev' }], { id: (user) => user.id });
 * const byTeam = users.group((user) => user.team);
 * users.put({ id: 1, team: 'ops' });
 * [...byTeam.keys()]; // => ['ops']
 * ```
 */
export class IndexedMap<Id extends AnyKey, T> implements ReadonlyMap<Id, T> {
  /** @internal */
  declare readonly [TABLE]: RecordStore<Id, T>;

  /** Starts with `records`, of which a later one replaces an earlier one of its id. O(n). */
  constructor(records: Iterable<T> | null | undefined, options: IndexedMapOptions<Id, T>) {
    const { id, ids } = Object(options) as typeof options;
    hide(this, TABLE, new RecordStore(checkFunction(NAME, id, 'the option id'), ids));
    Object.defineProperty(this, 'relmap.contents', CONTENTS_ACCESSORS);
    write(this).batch(listOf(this, records ?? []));
  }

  /** Restores what `toJSON` wrote, or an ImmutableIndexedMap's. Add the indexes again. O(n). */
  static fromJSON<Id extends AnyKey, T>(
    json: unknown,
    options: IndexedMapOptions<Id, T>,
  ): IndexedMap<Id, T> {
    return new IndexedMap(readRecords(NAME, json) as T[], options);
  }

  /** The number of records. */
  get size(): number {
    return this[TABLE].records.size;
  }

  /** The record of `id`, or `undefined`. */
  get(id: Id): T | undefined {
    return this[TABLE].records.get(id);
  }

  /** Whether a record has `id`. */
  has(id: Id): boolean {
    return this[TABLE].records.has(id);
  }

  /**
   * Adds `record`, or replaces the one of its id. Call it too after changing a record in place.
   * A key that a unique index has for another record gets a {@link ConflictError}.
   */
  put(record: T): this {
    write(this).put(unwrap(this, record));
    return this;
  }

  /** Puts all of `records`, or none. Two of them may swap unique keys. O(records). */
  putAll(records: Iterable<T>): this {
    write(this).batch(listOf(this, records));
    return this;
  }

  /**
   * Puts `change(record)` in place of the record of `id`, and returns whether there was one. A
   * result with another id gets a `TypeError`.
   */
  update(id: Id, change: (record: T) => T): boolean {
    checkFunction(NAME, change);
    return write(this).update(id, (record) => unwrap(this, change(record)));
  }

  /**
   * Deletes some ids and puts some records: all of that, or nothing. Only the result must be
   * unique. This is the way to change a record's id. O(the changes).
   */
  batch(changes: Batch<Id, T>): this {
    const [records, ids] = readBatch(NAME, changes);
    write(this).batch(listOf(this, records), Array.from(ids));
    return this;
  }

  /** Removes the record of `id`. Returns whether there was one. */
  delete(id: Id): boolean {
    return write(this).delete(id);
  }

  /** Removes every record, and keeps the indexes. O(n). */
  clear(): void {
    write(this).clear();
  }

  /** Adds an index from the key that `by` gives to the one record that has it. O(n). */
  unique<K extends AnyKey | undefined, Store extends KeyStore<K> | SortingStore<K> = KeyStore<K>>(
    by: (record: T) => K,
    options?: IndexOptions<T, Store> | null,
  ): ViewOf<Store, Exclude<K, undefined>, T> {
    return write(this).addIndex(UniqueWriter, by, options) as never;
  }

  /** Adds an index from the key that `by` gives to all the records that have it. O(n). */
  group<K extends AnyKey | undefined, Store extends KeyStore<K> | SortingStore<K> = KeyStore<K>>(
    by: (record: T) => K,
    options?: GroupOptions<T, Store> | null,
  ): ViewOf<Store, Exclude<K, undefined>, ReadonlySet<T>> {
    return write(this).addIndex(GroupWriter, by, options) as never;
  }

  /** As `group`, but `by` gives any number of keys. A repeat counts once. O(all the keys). */
  groupEach<
    K extends AnyKey | undefined,
    Store extends KeyStore<K> | SortingStore<K> = KeyStore<K>,
  >(
    by: (record: T) => (Iterable<K> & object) | null | undefined,
    options?: GroupOptions<T, Store> | null,
  ): ViewOf<Store, Exclude<K, undefined>, ReadonlySet<T>> {
    return write(this).addIndex(GroupEachWriter, by, options) as never;
  }

  /**
   * Adds an index that lists the records in the order of the key that `by` gives, and ties in the
   * default order of their ids. It has ranges, ranks and pages. The option `keys` must be
   * `inOrder()`. O(n log n).
   */
  sorted<K extends AnyKey | undefined, Store extends SortingStore<K>>(
    by: (record: T) => K,
    options: SortedOptions<T, Store>,
  ): SortedViewOf<Store, Exclude<K, undefined>, T> {
    return write(this).addIndex(SortedWriter, by, options) as never;
  }

  /** Empties `index` and stops updating it. Returns whether it was this map's. O(its keys). */
  dropIndex(index: Iterable<unknown>): boolean {
    const wanted = unwrap(this, index);
    return write(this).dropIndex((view) => unwrap(this, view) === wanted);
  }

  /** Iterates over the ids, in the order in which they came. */
  keys(): NativeIterator<Id> {
    return this[TABLE].records.keys();
  }

  /** Iterates over the records. */
  values(): NativeIterator<T> {
    return this[TABLE].records.values();
  }

  /** Iterates over the `[id, record]` pairs. */
  entries(): NativeIterator<[Id, T]> {
    return this[TABLE].records.entries();
  }

  /** Iterates over the `[id, record]` pairs. */
  [Symbol.iterator](): NativeIterator<[Id, T]> {
    return this.entries();
  }

  /** Calls `callback(record, id, map)` for each record. O(n). */
  forEach(callback: (record: T, id: Id, map: this) => void, thisArg?: unknown): void {
    const visit = withThis(checkFunction(NAME, callback), thisArg);
    for (const [id, record] of this) visit(record, id, this);
  }

  /** The records, in the form that `fromJSON` reads. O(n). */
  toJSON(): CollectionJSON<'IndexedMap', T> {
    return { dataType: NAME, value: Array.from(this.values()) };
  }

  /** @internal */
  get [DATA_TYPE](): string {
    return NAME;
  }

  /** @internal */
  [INSPECT](...args: InspectArguments): string {
    return inspectEntries(NAME, this, '=>', args);
  }
}
