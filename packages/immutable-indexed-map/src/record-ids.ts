import { checkFunction, quote, refusal, withPosition } from '@relmap/core';
import { compareBy } from '@relmap/order';
import { IN_THE_ID, locate, NAME } from './errors.js';
import { checkKey, keysOrderedBy, type Keys } from './key-order.js';
import type { ImmutableIndexedMapOptions } from './options.js';

/** Reads and compares the ids of one context. */
export class RecordIds<T> {
  readonly idOf: (record: T) => unknown;
  readonly keys: Keys;

  constructor(options: ImmutableIndexedMapOptions<unknown, T>) {
    const { id, comp } = Object(options) as typeof options;
    this.idOf = checkFunction(NAME, id, 'the option id');
    this.keys = keysOrderedBy(comp);
  }

  /** The id of `record`, or a `TypeError` if it has none that can be stored. */
  checkedIdOf(record: T | undefined, position?: number): unknown {
    const { idOf } = this;
    const id = record === undefined ? undefined : idOf(record);
    if (id === undefined) {
      const error = refusal(NAME, `the record ${quote(record)} has no id`);
      throw position === undefined ? error : withPosition(NAME, error, position);
    }
    try {
      return checkKey(this.keys, id);
    } catch (error) {
      throw locate(error, IN_THE_ID, position);
    }
  }

  areEqual(a: unknown, b: unknown): boolean {
    return compareBy(this.keys.comp, a, b) === 0;
  }
}
