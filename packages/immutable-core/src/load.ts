import { checkIterable, isTuple } from '@relmap/core';
import type { StreamSource } from '@relmap/stream';
import type { CollectionContext } from './abstract-collection.js';
import { isAbsent } from './edit.js';
import { changeEach, checkEntry } from './errors.js';

/** A load drops repeated keys after this many entries, or eight for each key if that is more. */
const LEAST_BATCH = 2 ** 17;

/** What {@link loadPairs} needs of a collection. */
export interface Loadable<K, V, Self> {
  /** The context that made it. */
  readonly context: CollectionContext;
  /** A builder that starts with its entries. */
  toBuilder(): { addEntry(entry: readonly [K, V], index?: number): boolean; build(): Self };
}

function canStore(entries: readonly unknown[]): boolean {
  for (let index = 0; index < entries.length; index++) {
    const entry = entries[index];
    if (!isTuple(entry, 2) || isAbsent(entry[1])) return false;
  }
  return true;
}

/**
 * Fills `empty` through `make`, which takes all the entries at once and must not alter them. Where
 * `make` gives up, a builder takes them one by one, and says where any bad one is. O(n log n), in
 * memory for the keys alone.
 */
export function loadPairs<K, V, Self extends Iterable<readonly [K, V]>>(
  empty: Loadable<K, V, Self>,
  entries: StreamSource<readonly [K, V]> = [],
  make: (entries: readonly (readonly [K, V])[]) => Self | undefined,
): Self {
  const { typeTag } = empty.context;

  function loadBatch(batch: (readonly [K, V])[], firstIndex: number): Self {
    const loaded = canStore(batch) && make(batch);
    if (loaded) return loaded;
    const builder = empty.toBuilder();
    changeEach(typeTag, batch, (entry, index) => builder.addEntry(entry, index), firstIndex);
    return builder.build();
  }

  const array = Array.isArray(entries) && (entries as [K, V][]);
  if (array && array.length <= LEAST_BATCH) return loadBatch(array, 0);

  let batch: (readonly [K, V])[] = [];
  let count = 0;
  let limit = LEAST_BATCH;
  for (const entry of checkIterable<readonly [K, V]>(typeTag, entries)) {
    if (batch.length === limit) {
      batch = Array.from(loadBatch(batch, count - batch.length));
      limit = Math.max(limit, 8 * batch.length);
    }
    checkEntry(typeTag, entry, 2, count++);
    // A pair from an iterator is copied, since the iterator may reuse one array.
    batch.push(array ? entry : [entry[0], entry[1]]);
  }
  return loadBatch(batch, count - batch.length);
}
