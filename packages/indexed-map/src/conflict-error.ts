import { abbreviate, stringify } from '@relmap/core';
import { NAME } from './change.js';
import { conflictMessage } from './index-rules.js';

/** Two records would have one key in a unique index. The map and its indexes are as they were. */
export class ConflictError<T = unknown> extends Error {
  /** It tells this error apart where `instanceof` cannot, as between two copies of the package. */
  override readonly name = 'ConflictError';

  /** An `IndexedMap` makes these. */
  constructor(
    message: string,
    /** The `name` of the index, if it has one. */
    readonly index: string | undefined,
    /** The key that both would have. */
    readonly key: unknown,
    /** The record that had it first. */
    readonly holder: T,
    /** The record that was refused. */
    readonly record: T,
  ) {
    super(message);
  }
}

/** A simpler form of `core`'s `describe`, which would add a sixth to the size of this package. */
function show(value: unknown): string {
  try {
    return abbreviate(stringify(value));
  } catch {
    return '[object]';
  }
}

/** An index with no name is identified by the source text of its function, `by`. */
export function conflict<T>(
  idOf: (record: T) => unknown,
  by: (record: T) => unknown,
  name: string | undefined,
  key: unknown,
  holder: T,
  record: T,
): ConflictError<T> {
  const shown = [idOf(holder), idOf(record), key].map(show);
  return new ConflictError(
    conflictMessage(NAME, abbreviate(name ?? String(by)), shown),
    name,
    key,
    holder,
    record,
  );
}
