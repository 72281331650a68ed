import { quote, refusal } from '@relmap/core';
import { ConflictError } from '@relmap/indexed-map';
import type { SortedMap } from '@relmap/sorted-map';
import { changedKeyError, NAME } from './errors.js';
import { RecordIndex } from './record-index.js';
import type { Row } from './row.js';
import { checkPlace, isShared, withoutKey } from './stored-keys.js';

type View<T> = SortedMap<unknown, T>;

/** Has one record under each key. */
export class UniqueIndex<T> extends RecordIndex<T, View<T>> {
  empty(): View<T> {
    return this.keys.empty();
  }

  removeFormer(map: View<T>, former: Row<T>, formerKey: unknown, key: unknown): View<T> {
    if (isShared(this.keys, formerKey))
      checkPlace(map, formerKey, (holder) => Object.is(holder, former.record));
    return Object.is(key, formerKey) ? map : withoutKey(map, formerKey);
  }

  addRow(map: View<T>, row: Row<T>, key: unknown, formerKey: unknown): View<T> {
    // The size tells whether the key was taken, which saves a search.
    const next = map.set(key, row.record);
    const wasTaken = next.size === map.size;
    if (wasTaken === Object.is(key, formerKey)) return next;
    throw wasTaken ? this.conflict(key, map.get(key) as T, row) : changedKeyError();
  }

  private conflict(key: unknown, holder: T, { id, record }: Row<T>): Error {
    if (holder === record)
      return refusal(NAME, 'an id was changed in place. Delete the old id in the same batch');
    const records = `the records ${quote(this.ids.checkedIdOf(holder))} and ${quote(id)}`;
    const message = `${NAME}: ${records} both have the key ${quote(key)} in the unique index ${this.name}`;
    return new ConflictError(message, this.name, key, holder, record);
  }
}
