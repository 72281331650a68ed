import { read, type HasTable } from '@relmap/core';
import type { RecordStore } from './record-store.js';

interface Hydrated extends HasTable<RecordStore<unknown, unknown>> {
  clear(): void;
  putAll(records: unknown[]): unknown;
}

/** A subclass may have its indexes as fields. Pinia would overwrite those with another map's, so this makes them ignore assignment. */
function pinIndexes(map: Hydrated): void {
  for (const [name, index] of Object.entries(map) as [string, unknown][]) {
    if (read(map).isIndex(index))
      Reflect.defineProperty(map, name, { get: () => index, set: () => undefined });
  }
}

/** Shows the records to deep equality. Pinia assigns it to hydrate a store, and the indexes then follow. */
export const CONTENTS_ACCESSORS: PropertyDescriptor & ThisType<Hydrated> = {
  enumerable: true,
  get() {
    return read(this).records;
  },
  set(others: Map<unknown, unknown>) {
    const [before, after] = [read(this).records, others].map((map) => Array.from(map.values()));
    pinIndexes(this);
    this.clear();
    try {
      this.putAll(after);
    } catch (error) {
      this.putAll(before);
      throw error;
    }
  },
};
