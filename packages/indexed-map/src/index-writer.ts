import { checkFunction, createMapIn, normalizeKey, refusal, type KeyStore } from '@relmap/core';
import { checkKey, NAME, type Change } from './change.js';
import { CHANGED_KEY, readIndex, type KeyOf } from './index-rules.js';
import type { GroupOptions } from './options.js';
import { clearLogged, type UndoLog } from './undo-log.js';

/** A key store, with the hooks that only `inOrder()` has. */
export interface IndexStore extends KeyStore<unknown> {
  relmap$noteGroup?(key: unknown, group: object): void;
  relmap$isInPlace?(index: object, key: unknown, record: unknown): boolean | undefined;
}

/** The hooks of an index that a Summary can read. A TreeMap has both, and a TreeList the first. */
export interface Summarisable {
  readonly relmap$tree?: unknown;
  relmap$noteChange?(key: unknown, log: UndoLog): void;
}

/** `keys` has yet to be checked. */
export type Options<T> = GroupOptions<T, unknown>;

/** How the map gets the id of a record, and where it keeps ids. */
export interface RecordIds<T> {
  readonly idOf: (record: T) => unknown;
  readonly ids: KeyStore<unknown> | undefined;
}

export type WriterClass<T> = new (
  by: (record: T) => unknown,
  options: Options<T> | null | undefined,
  recordIds: RecordIds<T>,
) => IndexWriter<T>;

/** Keeps one Map in step with the records. */
export abstract class IndexWriter<T, Value = unknown> {
  readonly map: Map<unknown, Value>;
  /** What users read. */
  view: Iterable<unknown>;
  /** Whether a deletion found that the Map has lost a record, so that it must be built again. */
  isBroken?: boolean;
  readonly options: Options<T>;
  protected readonly idOf: (record: T) => unknown;
  private readonly givenKeyOf: KeyOf<T>;

  constructor(
    readonly by: (record: T) => unknown,
    options: Options<T> | null | undefined,
    { idOf }: RecordIds<T>,
    map?: Map<unknown, Value>,
  ) {
    this.idOf = idOf;
    this.givenKeyOf = readIndex(
      NAME,
      checkFunction(NAME, by),
      options,
      'keys',
      'where',
      'name',
      'sets',
    );
    const { keys, name, sets } = Object(options) as Options<T>;
    this.options = { keys, name, sets };
    this.map = map ?? createMapIn(NAME, 'keys', keys as KeyStore<unknown> | undefined);
    this.view = this.map;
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

  /**
   * A Map that compares by value, or keeps an order, loses a record whose key is changed in place.
   * If `formerKey` no longer leads to the former record, only a deletion may go on.
   */
  checkFormer({ record, former }: Change<T>, formerKey: unknown): void {
    const store = this.options.keys as IndexStore | undefined;
    if (!store?.storedKey) return;
    if (
      store.relmap$isInPlace?.(this.view, formerKey, former) ??
      this.holds(formerKey, former as T)
    )
      return;
    if (record !== undefined) throw refusal(NAME, CHANGED_KEY);
    this.isBroken = true;
  }

  /** Adds the new record under `key`. `freed` has the keys that its batch has left free. */
  abstract addRecord(
    change: Change<T>,
    key: unknown,
    formerKey?: unknown,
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

  /** Whether `key` leads to `record`. */
  protected abstract holds(key: unknown, record: T): boolean | undefined;

  protected checked(key: unknown): unknown {
    return checkKey(normalizeKey(key), this.options.keys, 'keys');
  }
}
