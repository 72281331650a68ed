import type { Change } from './change.js';
import { conflict } from './conflict-error.js';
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
    { record, former, log }: Change<T>,
    given: unknown,
    formerKey: unknown,
    vacant?: Set<unknown>,
  ): unknown {
    const { map, options } = this;
    const key = this.spelled(given);
    const stays = Object.is(key, formerKey);
    // A deep store holds a copy, which a change in place has left behind.
    const holder = stays && !options.keys ? former : map.get(key);
    if (!stays && holder !== undefined && !vacant?.delete(key))
      throw conflict(this.idOf, this.by, options.name, key, holder, record as T);
    if (holder !== record) setLogged(log, map, key, holder, record);
    return key;
  }

  leave({ former, log }: Change<T>, key: unknown, formerKey: unknown, vacant?: Set<unknown>): void {
    if (vacant ? vacant.has(formerKey) : !Object.is(key, formerKey))
      deleteLogged(log, this.map, formerKey, former);
  }
}
