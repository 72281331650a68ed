import { forEachPair } from './check.js';

/** The brand of a mutable collection. Its value is the `dataType` of the collection's JSON. */
export const DATA_TYPE: unique symbol = /* @__PURE__ */ Symbol.for('relmap.dataType');

/**
 * A collection has this to tell `@relmap/json` that it compares only the first item of each entry.
 *
 * @internal
 */
export const HAS_KEYED_ENTRIES: unique symbol = /* @__PURE__ */ Symbol.for('relmap.keyed');

/** What `toJSON()` returns: the name of the collection, and its entries. */
export interface CollectionJSON<Name extends string, Entry> {
  /** The name of the collection that wrote it. */
  dataType: Name;
  /** The entries, in the collection's order. */
  value: Entry[];
}

/** Returns the unchecked entries of `json`, or throws a `TypeError` if it is not a `dataType`. */
export function readJSON(dataType: string, json: unknown): unknown[] {
  const stored = json as Partial<CollectionJSON<string, unknown>> | null | undefined;
  if (stored?.dataType !== dataType || !Array.isArray(stored.value)) {
    throw new TypeError(`${dataType}: the JSON is not { dataType: '${dataType}', value: [...] }`);
  }
  return stored.value;
}

/** Like {@link readJSON}, and checks that each entry is a `[key, values[]]` pair. O(n). */
export function readGroups<K, V>(dataType: string, json: unknown): [K, V[]][] {
  const groups = readJSON(dataType, json) as [K, V[]][];
  forEachPair(dataType, groups, (_key, values, index) => {
    if (!Array.isArray(values)) throw new TypeError(`${dataType}: entry ${index} has no array`);
  });
  return groups;
}
