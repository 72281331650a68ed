// How a collection compares its entries, which decides when it can be loaded within a cycle. Its
// brands tell this. A collection from an older package lacks some brands, so its name is used.
import { FAMILY, HAS_KEYED_ENTRIES, OPTIONS, TABLE } from '@relmap/core';
import { dataTypeOf } from './kinds.js';

const OLDER_KEYED = /^(Value|Tree|Counting|Array)Map$/;
const OLDER_BY_CONTENTS = 'IndexedMap';

/** The parts of `entries` that `collection` may compare. */
export function keysAmong(entries: unknown[], collection: unknown): unknown[] {
  const brands = collection as { [FAMILY]?: string; [HAS_KEYED_ENTRIES]?: boolean };
  const isKeyed =
    brands[HAS_KEYED_ENTRIES] ??
    (brands[FAMILY] === 'map' || OLDER_KEYED.test(dataTypeOf(collection) as string));
  return isKeyed ? entries.map((entry) => (entry as unknown[])[0]) : entries;
}

/** Whether it may read a key's contents: it has a table or a key store, or is persistent. */
export function comparesContents(collection: object): boolean {
  return (
    [TABLE, FAMILY, OPTIONS].some((brand) => brand in collection) ||
    dataTypeOf(collection) === OLDER_BY_CONTENTS
  );
}
