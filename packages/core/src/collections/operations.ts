// The operations that `AbstractMap` and `AbstractSet` share.
import { normalizeKey } from '../base/normalize-key.js';
import { supportKeyTable } from '../deprecated/key-table.js';
import {
  announceKeys,
  announceValue,
  attach,
  read,
  readValue,
  TABLE,
  unwrap,
  write,
  type HasTable,
} from '../frameworks/boundary.js';
import type { MapTable, Table, UpdatableTable } from './table.js';

export function attachTable(collection: object, table: object, contents: PropertyDescriptor): void {
  attach(collection, table, contents);
  if ('announcedSize' in table) supportKeyTable(collection);
  else Object.seal(table);
}

/** The cursor of `key`, if it is present. */
export function findKey<K, Cursor>(
  collection: HasTable<Table<K, Cursor>>,
  key: K,
): Cursor | undefined {
  const cursor = read(collection).find(key);
  // A `KeyTable` gives a negative number for an absent key.
  return typeof cursor === 'number' && cursor < 0 ? undefined : cursor;
}

/** @internal Adds an entry, or replaces the value of `key`. */
export function setEntry<K>(map: HasTable<MapTable<K>>, key: K, given: unknown): void {
  const table = write(map);
  const value = unwrap(map, given);
  const existing = table.add(key, value);
  if (existing === undefined) announceKeys(map);
  else replaceValue(map, table, existing, value);
}

/** It writes an unchanged value too. That is how a user tells a Summary of an edit in place. */
function replaceValue<K>(
  map: HasTable<MapTable<K>> & { relmap$announceEdit?(): void },
  table: MapTable<K>,
  cursor: unknown,
  value: unknown,
): void {
  const isNew = !Object.is(table.valueAt(cursor), value);
  table.setValueAt(cursor, value);
  if (isNew) announceValue(map, cursor);
  else map.relmap$announceEdit?.();
}

/** @internal Sets `key` to what `change` makes of its value, with one search. */
export function updateEntry<K, V>(
  map: HasTable<UpdatableTable<K>>,
  key: K,
  change: (value: V | undefined, key: K) => V,
): void {
  const table = write(map);
  key = normalizeKey(key);
  const place = table.findPlace(key);
  const existing = table.entryIn(place);
  const { version } = table;
  const value = change(existing === undefined ? undefined : (readValue(map, existing) as V), key);
  // If `change` added or removed keys, `place` is out of date, so `setEntry` searches again.
  if (table.version !== version) setEntry(map, key, value);
  else if (existing !== undefined) replaceValue(map, table, existing, unwrap(map, value));
  else {
    table.insertIn(place, key, unwrap(map, value));
    announceKeys(map);
  }
}

export function removeKey<K>(collection: HasTable<Table<K>>, key: K): boolean {
  const wasPresent = write(collection).remove(key);
  if (wasPresent) announceKeys(collection);
  return wasPresent;
}

export function clearTable(collection: HasTable<Table<unknown>>): void {
  const table = write(collection);
  const hadKeys = table.size > 0;
  table.clear();
  if (hadKeys) announceKeys(collection);
}

/** The `storedKey` of the store called `storeName`, whose Maps are `AbstractMap`s. */
export function storedKeyInTable<K>(storeName: string, map: ReadonlyMap<K, unknown>, key: K): K {
  // When Pinia restores state, it can replace a collection's inner Maps with native Maps, which
  // have no table.
  if (!(TABLE in map))
    throw new TypeError(`${storeName}: the map was filled from one without this store`);
  const collection = map as HasTable<Table<K>>;
  const cursor = findKey(collection, key);
  return cursor === undefined ? normalizeKey(key) : collection[TABLE].keyAt(cursor);
}
