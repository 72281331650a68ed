import { storedKeyInTable, type KeyStore, type ViewType } from '@relmap/core';
import { changedKeyHooks } from './changed-keys.js';
import { settingsOf, type Settings, type TreeOptions } from './options.js';
import { RecordEntries } from './sorted-index.js';
import { TreeMap } from './tree-map.js';
import { TreeSet } from './tree-set.js';
import type { ReadonlyTreeMap, SortedIndex } from './types.js';

/** The `viewType` of an {@link OrderedKeyStore}. */
export interface OrderedViewType extends ViewType {
  /** A Map with ranges and ranks. */
  readonly view: ReadonlyTreeMap<this['key'], this['value']>;
}

/** The `listType` of an {@link OrderedKeyStore}. */
export interface SortedIndexType extends ViewType {
  /** A list of records with ranges, ranks and pages. */
  readonly view: SortedIndex<this['value'], this['key']>;
}

/** A key store whose Maps and Sets keep their keys in order. */
export interface OrderedKeyStore<K> extends KeyStore<K> {
  /** A new, empty TreeMap. */
  createMap<V>(): TreeMap<K, V>;
  /** A new, empty TreeSet. */
  createSet(): TreeSet<K>;
  /** Its Maps are never in the order of insertion. */
  readonly sortsKeys: true;
  /** For the types alone: it makes an index of an IndexedMap a {@link ReadonlyTreeMap}. */
  readonly viewType?: OrderedViewType;
  /** For the types alone: it makes a `sorted` index of an IndexedMap a {@link SortedIndex}. */
  readonly listType?: SortedIndexType;
}

/**
 * A key store that makes any mutable relmap map order and compare its keys as a `TreeMap` does.
 *
 * @example
 * ```ts
 * const latestFirst = inOrder({ comp: (a: number, b) => b - a });
 * [...latestFirst.createSet().add(1999).add(2026)]; // => [2026, 1999]
 * ```
 */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- with no options it fits any key, and infers none
export function inOrder<K = any>(options?: TreeOptions<K> | null): OrderedKeyStore<K> {
  const settings = settingsOf('inOrder', options);
  return {
    createMap: () => new TreeMap(null, settings),
    createSet: () => new TreeSet(null, settings),
    storedKey: (map, key) => storedKeyInTable('inOrder', map, key),
    couldHaveMade: (map) => (map as TreeMap<K, unknown>).comp === settings.given,
    sortsKeys: true,
    ...changedKeyHooks(settings.comp),
    relmap$createSortedEntries: (records) =>
      new RecordEntries(settings as Settings<unknown>, records),
  };
}
