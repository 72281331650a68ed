import { FAMILY } from '@relmap/core';

/**
 * The data that a persistent collection stands for inside a key, if that is not its entries. Every
 * version of `core` reads a persistent collection as rows in any order. So a set needs a row for
 * each item, and a sequence needs each entry's index in its row.
 *
 * @internal
 */
export class RowsAsKey<Entry> {
  constructor(
    private readonly collection: Iterable<Entry> & { toJSON(): unknown; toString(): string },
    private readonly family: string,
    private readonly rowOf: (entry: Entry, index: number) => unknown[],
  ) {}

  get [FAMILY](): string {
    return this.family;
  }

  [Symbol.iterator](): Iterator<unknown[]> {
    return Array.from(this.collection, this.rowOf).values();
  }

  // The flat and shallow hashers read `toString` and `toJSON`.
  toString(): string {
    return this.collection.toString();
  }

  toJSON(): unknown {
    return this.collection.toJSON();
  }
}
