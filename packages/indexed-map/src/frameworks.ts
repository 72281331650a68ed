import { TABLE, type HasTable } from '@relmap/core';
import type { RecordStore } from './record-store.js';

interface Hydrated extends HasTable<RecordStore<unknown, unknown>> {
  clear(): void;
  putAll(records: unknown[]): unknown;
}

/** Keeps Pinia from overwriting the indexes that a subclass holds in its fields. */
function pinIndexes(map: Hydrated): void {
  for (const [name, index] of Object.entries(map) as [string, unknown][]) {
    if (map[TABLE].indexes.some(({ view }) => view === index))
      Reflect.defineProperty(map, name, { get: () => index, set: () => undefined });
  }
}

/** Shows the records to deep equality. Pinia assigns it to restore state, indexes included. */
export const CONTENTS_ACCESSORS: PropertyDescriptor & ThisType<Hydrated> = {
  enumerable: true,
  get() {
    return this[TABLE].records;
  },
  set(others: Map<unknown, unknown>) {
    const [before, after] = [this[TABLE].records, others].map((map) => Array.from(map.values()));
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
