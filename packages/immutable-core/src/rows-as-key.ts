import { FAMILY } from '@relmap/core';

/**
 * The data that a persistent set stands for inside a key. Every version of `core` reads a
 * persistent collection as a list of rows, so this gives one row for each item. Given the set
 * itself, `core` would take any two sets of numbers of one size for the same key.
 */
export class SetAsKey {
  constructor(
    private readonly set: Iterable<unknown> & { toJSON(): unknown; toString(): string },
  ) {}

  get [FAMILY](): string {
    return 'set';
  }

  *[Symbol.iterator](): Iterator<[unknown]> {
    for (const item of this.set) yield [item];
  }

  // The flat and shallow hashers read `toString` and `toJSON`.
  toString(): string {
    return this.set.toString();
  }

  toJSON(): unknown {
    return this.set.toJSON();
  }
}
