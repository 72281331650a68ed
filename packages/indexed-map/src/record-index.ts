import {
  checkFunction,
  createMapIn,
  normalizeKey,
  refuseMisplaced,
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
    this.options = { keys, where, name, sets };
    this.map = createMapIn(NAME, 'keys', keys);
  }

  keyOf(record: T): unknown {
    const { by } = this;
    const { where } = this.options;
    return !where || where(record) ? this.checked(by(record)) : undefined;
  }

  /**
   * `formerKey` if the Map takes the two for one, and otherwise `key`. From then on `Object.is` tells whether
   * a key stays. The Map is asked, since it alone knows: it may be Vue's, which takes a proxy for its object.
   */
  canonicalKey(key: unknown, formerKey: unknown): unknown {
    if (key === formerKey || (!this.options.keys && typeof key !== 'object')) return key;
    return Object.is(this.map.get(key), this.map.get(formerKey)) ? formerKey : key;
  }

  /** Files the new record. In a batch, `vacant` has the keys that records give up, and that no other has taken yet. */
  abstract enter(change: Change<T>, key: unknown, formerKey: unknown, vacant?: Set<unknown>): void;

  /** Takes the former record out from under `formerKey`. */
  abstract leave(change: Change<T>, key: unknown, formerKey: unknown, vacant?: Set<unknown>): void;

  protected checked(key: unknown): unknown {
    return checkKey(normalizeKey(key), this.options.keys, 'keys');
  }
}
