import { quote, refusal } from '@relmap/core';
import { ConflictError, conflictMessage } from '@relmap/indexed-map';
import { isShared } from '@relmap/order';
import type { SortedMap } from '@relmap/sorted-map';
import { changedKeyError, NAME } from './errors.js';
import { checkPlace, withoutKey } from './key-checks.js';
import { IndexDefinition } from './index-definition.js';
import type { Row } from './row.js';

type View<T> = SortedMap<unknown, T>;

/** Has one record under each key. */
export class UniqueDefinition<T> extends IndexDefinition<T, View<T>> {
  empty(): View<T> {
    return this.keys.empty();
  }

  removeFormer(map: View<T>, former: Row<T>, formerKey: unknown, key: unknown): View<T> {
    if (isShared(this.keys.comp, formerKey))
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
    const shown = [this.ids.checkedIdOf(holder), id, key].map(quote);
    const message = conflictMessage(NAME, this.name, shown);
    return new ConflictError(message, this.name, key, holder, record);
  }
}
