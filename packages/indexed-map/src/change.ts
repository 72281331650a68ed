import { refusal } from '@relmap/core';
import type { UndoLog } from './undo-log.js';

export const NAME = 'IndexedMap';

/** One record is added, removed or replaced. A record or key that is `undefined` is absent. */
export interface Change<T> {
  readonly id: unknown;
  readonly record: T | undefined;
  /** The record that it replaces. */
  readonly former: T | undefined;
  /** The new record's key in each index. */
  readonly keys: unknown[];
  /** Its row in `StoredKeys`. A new record gets one when it is added. */
  row: number;
  readonly log: UndoLog;
  /** The record's position in its batch, for errors. */
  position: number;
}

/** Returns `key`, unless a native Map would never find it again. */
export function checkKey<K>(key: K, store: unknown, option: string): K {
  if (store || !Array.isArray(key)) return key;
  throw refusal(NAME, `an array is found only with { ${option}: byValue() }, or inOrder()`);
}

/** An index cannot tell one record's two entries apart, so deleting either would remove both. */
export const secondIdError = (): TypeError =>
  new TypeError(
    `${NAME}: the record is already in the map under another id. Delete the old id first`,
  );
