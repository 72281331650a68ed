/** A record as the map holds it. */
export interface Row<T> {
  readonly id: unknown;
  readonly record: T;
  /**
   * Its key in each index, or `undefined` where it has none. They are stored because a record that
   * was changed in place no longer gives the keys to remove. An edit keeps a key if `Object.is`
   * holds for the two that are stored.
   */
  readonly keys: readonly unknown[];
}

/** A request to put `record` under `id`, or with no record to delete that id. */
export interface Write<T> {
  readonly id: unknown;
  readonly record: T | undefined;
  /** Its position in a bulk change, for errors. */
  readonly position?: number;
}

/** What a {@link Write} does: `row` takes the place of `former`. Either may be missing. */
export interface RowChange<T> {
  readonly former: Row<T> | undefined;
  readonly row: Row<T> | undefined;
  readonly position: number | undefined;
}
