import { secondIdError, type Change } from './change.js';
import { conflict } from './conflict-error.js';
import type { StoredKeys } from './stored-keys.js';
import { RecordIndex, type Options } from './record-index.js';
import { deleteLogged, setLogged } from './undo-log.js';

export class UniqueIndex<T> extends RecordIndex<T, T> {
  constructor(
    private readonly idOf: (record: T) => unknown,
    by: (record: T) => unknown,
    options?: Options<T> | null,
  ) {
    super(by, options);
  }

  enter(
    { id, record, former, log }: Change<T>,
    key: unknown,
    formerKey: unknown,
    vacant?: Set<unknown>,
  ): void {
    const { map, options } = this;
    const stays = Object.is(key, formerKey);
    // A deep store holds a copy, which a change in place has left behind.
    const holder = stays && !options.keys ? former : map.get(key);
    if (!stays && holder !== undefined && !vacant?.delete(key)) {
      // Behind Vue the holder is a proxy, and only its id shows that it is the same record.
      if (holder === record || this.idOf(holder) === id) throw secondIdError();
      throw conflict(this.idOf, this.by, options.name, key, holder, record as T);
    }
    if (holder !== record) setLogged(log, map, key, holder, record);
  }

  leave({ former, log }: Change<T>, key: unknown, formerKey: unknown, vacant?: Set<unknown>): void {
    if (vacant ? vacant.has(formerKey) : !Object.is(key, formerKey))
      deleteLogged(log, this.map, formerKey, former);
  }

  /**
   * The keys that a batch frees, which any of its records may take. If a record takes one, its key at `slot` is
   * replaced by the freed key, so that `Object.is` matches them. Two keys are equal if they lead to the same record.
   */
  vacatedBy(changes: readonly Change<T>[], slot: number, storedKeys: StoredKeys<T>): Set<unknown> {
    const { map } = this;
    const vacated = new Map<T | undefined, unknown>();
    for (const change of changes) {
      const formerKey = storedKeys.formerKey(change, slot);
      if (formerKey !== undefined && !Object.is(change.keys[slot], formerKey))
        vacated.set(map.get(formerKey), formerKey);
    }
    for (const { keys } of changes) {
      const holder = keys[slot] === undefined ? undefined : map.get(keys[slot]);
      if (holder !== undefined && vacated.has(holder)) keys[slot] = vacated.get(holder);
    }
    return new Set(vacated.values());
  }
}
