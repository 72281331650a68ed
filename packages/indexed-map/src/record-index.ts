import {
  checkFunction,
  createMapIn,
  refuseMisplaced,
  storedKey,
  type KeyStore,
} from '@relmap/core';
import { checkKey, NAME, type Change } from './change.js';
import type { GroupOptions } from './options.js';

export type Options<T> = GroupOptions<T, KeyStore<unknown>>;

/** Keeps one Map in step with the records. */
export abstract class RecordIndex<T, Value = unknown> {
  readonly map: Map<unknown, Value>;
  protected readonly options: Options<T>;

  constructor(
    protected readonly by: (record: T) => unknown,
    options?: Options<T> | null,
  ) {
    refuseMisplaced(NAME, options, 'keys', 'where', 'name', 'sets');
    const { keys, where, name, sets } = options ?? {};
    checkFunction(NAME, by);
    if (where != null) checkFunction(NAME, where, 'where');
    if (sets && typeof sets.createSet !== 'function')
      throw new TypeError(`${NAME}: sets is not a KeyStore`);
    this.options = { keys, where, name, sets };
    this.map = createMapIn(NAME, 'keys', keys);
  }

  keyOf(record: T): unknown {
    const { by } = this;
    const { where } = this.options;
    return !where || where(record) ? this.checked(by(record)) : undefined;
  }

  /**
   * Files the new record under `key`, and returns that as the Map spells it. In a batch, `vacant` has
   * the keys that records give up, and that no other has taken yet.
   */
  abstract enter(
    change: Change<T>,
    key: unknown,
    formerKey: unknown,
    vacant?: Set<unknown>,
  ): unknown;

  /** Takes the former record out from under `formerKey`. */
  abstract leave(change: Change<T>, key: unknown, formerKey: unknown, vacant?: Set<unknown>): void;

  protected checked(key: unknown): unknown {
    return checkKey(key, this.options.keys, 'keys');
  }

  /** `key` as the Map holds it. The ledger keeps that spelling, so `Object.is` tells whether a key changed. */
  spelled(key: unknown): unknown {
    return storedKey(this.options.keys, this.map, key);
  }
}
