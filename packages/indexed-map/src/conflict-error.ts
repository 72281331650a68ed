import { abbreviate, stringify } from '@relmap/core';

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
export function show(value: unknown): string {
  try {
    return abbreviate(stringify(value));
  } catch {
    return '[object]';
  }
}
