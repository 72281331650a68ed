import { checkFunction, createMapIn, normalizeKey, type KeyStore } from '@relmap/core';
import { checkKey, NAME, type Change } from './change.js';
import { readIndex, type KeyOf } from './index-rules.js';
import type { GroupOptions } from './options.js';
import { clearLogged, type UndoLog } from './undo-log.js';

/** `keys` has yet to be checked. */
export type Options<T> = GroupOptions<T, unknown>;

/** Keeps one Map in step with the records. */
export abstract class IndexWriter<T, Value = unknown> {
  readonly map: Map<unknown, Value>;
  protected readonly options: Options<T>;
  private readonly givenKeyOf: KeyOf<T>;

  constructor(
    protected readonly by: (record: T) => unknown,
    options?: Options<T> | null,
    map?: Map<unknown, Value>,
  ) {
    const [keyOf, { keys, name, sets }] = readIndex(
      NAME,
      checkFunction(NAME, by),
      options,
      'keys',
      'where',
      'name',
      'sets',
    );
    this.givenKeyOf = keyOf;
    this.options = { keys, name, sets };
    this.map = map ?? createMapIn(NAME, 'keys', keys as KeyStore<unknown> | undefined);
  }

  /** What users read. */
  get view(): Iterable<unknown> {
    return this.map;
  }

  keyOf(record: T): unknown {
    const { givenKeyOf } = this;
    return this.checked(givenKeyOf(record));
  }

  /**
   * `formerKey` if the Map treats the two keys as equal, and otherwise `key`. Only the Map knows
   * how it compares: by value, or treating a proxy as its object. `formerKey` is always present, so
   * `key` is equal if it leads to the same entry.
   */
  canonicalKey(key: unknown, formerKey: unknown): unknown {
    if (key === formerKey || (!this.options.keys && typeof key !== 'object')) return key;
    return Object.is(this.map.get(key), this.map.get(formerKey)) ? formerKey : key;
  }

  /** Adds the new record under `key`. `freed` has the keys that its batch has left free. */
  abstract addRecord(
    change: Change<T>,
    key: unknown,
    formerKey: unknown,
    freed?: Set<unknown>,
  ): void;

  /** Removes the former record from under `formerKey`. `key` is that of any new record. */
  abstract removeFormer(
    change: Change<T>,
    key: unknown,
    formerKey: unknown,
    freed?: Set<unknown>,
  ): void;

  clear(log: UndoLog): void {
    clearLogged(log, this.map);
  }

  protected checked(key: unknown): unknown {
    return checkKey(normalizeKey(key), this.options.keys, 'keys');
  }
}
