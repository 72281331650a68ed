import type { KeyStore } from '@relmap/core';
import type { IndexWriter } from './index-writer.js';
import type { StoredKeys } from './stored-keys.js';

/** The parts of a `RecordStore` that a change reads and writes. */
export interface Tables<Id, T> {
  readonly idOf: (record: T) => Id;
  readonly ids: KeyStore<Id> | undefined;
  readonly records: Map<Id, T>;
  /** Each id's row in `StoredKeys`. It is here so that Vue wraps it, as it wraps `records`. */
  readonly rows: Map<unknown, number>;
  /** An index's position here is its column in `StoredKeys`, and in a change's `keys`. */
  readonly indexes: IndexWriter<T>[];
  readonly storedKeys: StoredKeys<T>;
}
