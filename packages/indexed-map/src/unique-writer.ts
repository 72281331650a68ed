import { abbreviate, unwrap } from '@relmap/core';
import { NAME, secondIdError, type Change } from './change.js';
import { ConflictError, show } from './conflict-error.js';
import { conflictMessage } from './index-rules.js';
import type { StoredKeys } from './stored-keys.js';
import { IndexWriter, type Summarisable } from './index-writer.js';
import { deleteLogged, setLogged } from './undo-log.js';

/** Has one record under each key. */
export class UniqueWriter<T> extends IndexWriter<T, T> {
  addRecord(
    { id, record, former, log }: Change<T>,
    key: unknown,
    formerKey: unknown,
    freed?: Set<unknown>,
  ): void {
    const { map, options } = this;
    const keepsKey = Object.is(key, formerKey);
    // A key store's Map may hold an outdated copy of the record, so its holder is looked up.
    const holder = keepsKey && !options.keys ? former : map.get(key);
    // Taking a freed key removes it from `freed`, so that no second record can take it.
    if (!keepsKey && holder !== undefined && !freed?.delete(key)) {
      // The holder may be a proxy, and then only its id shows that it is the same record.
      if (holder === record || this.idOf(holder) === id) throw secondIdError();
      throw this.conflictOver(key, holder, record as T);
    }
    // If a Summary can read the index, the same record is set again, to report an edit in place.
    if (holder !== record || (this.view as Summarisable).relmap$tree)
      setLogged(log, map, key, holder, record);
  }

  removeFormer(change: Change<T>, key: unknown, formerKey: unknown, freed?: Set<unknown>): void {
    if (this.isGivenUp(change, key, formerKey, freed))
      deleteLogged(change.log, this.map, formerKey, change.former);
  }

  /**
   * The keys that a batch frees, which any of its records may take. If a record takes one, its key
   * at `column` is replaced by the freed key, so that `Object.is` matches them. Two keys are equal
   * if they lead to the same record.
   */
  keysFreedBy(
    changes: readonly Change<T>[],
    column: number,
    storedKeys: StoredKeys<T>,
  ): Set<unknown> {
    const { map } = this;
    const freed = new Map<T | undefined, unknown>();
    for (const change of changes) {
      const formerKey = storedKeys.formerKey(change, column);
      if (formerKey !== undefined && this.isGivenUp(change, change.keys[column], formerKey))
        freed.set(map.get(formerKey), formerKey);
    }
    for (const { keys } of changes) {
      const holder = keys[column] === undefined ? undefined : map.get(keys[column]);
      if (holder !== undefined && freed.has(holder)) keys[column] = freed.get(holder);
    }
    return new Set(freed.values());
  }

  protected holds(key: unknown, record: T | undefined): boolean {
    return unwrap(this, this.map.get(key)) === unwrap(this, record);
  }

  /** Whether the entry of `formerKey` must go: no record keeps that key, or has taken it. */
  protected isGivenUp(
    change: Change<T>,
    key: unknown,
    formerKey: unknown,
    freed?: Set<unknown>,
  ): boolean {
    if (freed) return freed.has(formerKey);
    // In a broken index, a changed key may lead to the entry of another record, which must stay.
    return !Object.is(key, formerKey) && (!this.isBroken || this.holds(formerKey, change.former));
  }

  /** An index with no name is identified by the source text of its function, `by`. */
  protected conflictOver(key: unknown, holder: T, record: T): Error {
    const { idOf } = this;
    const { name } = this.options;
    const shown = [idOf(holder), idOf(record), key].map(show);
    const message = conflictMessage(NAME, abbreviate(name ?? String(this.by)), shown);
    return new ConflictError(message, name, key, holder, record);
  }
}
