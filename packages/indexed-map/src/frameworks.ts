import type { RecordStore } from './record-store.js';

interface Hydrated {
  readonly 'relmap.store': RecordStore<unknown, unknown>;
  clear(): void;
  putAll(records: unknown[]): unknown;
}

/** A subclass may have its indexes as fields. Pinia goes on to assign those, with another map's. */
function pinIndexes(map: Hydrated): void {
  for (const [name, index] of Object.entries(map) as [string, unknown][]) {
    if (map['relmap.store'].isIndex(index))
      Reflect.defineProperty(map, name, { get: () => index, set: () => undefined });
  }
}

/** Shows the records to deep equality. Pinia assigns it to hydrate a store, and the indexes then follow. */
export const CONTENTS_ACCESSORS: PropertyDescriptor & ThisType<Hydrated> = {
  enumerable: true,
  get() {
    return this['relmap.store'].records;
  },
  set(others: Map<unknown, unknown>) {
    const [before, after] = [this['relmap.store'].records, others].map((map) =>
      Array.from(map.values()),
    );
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
