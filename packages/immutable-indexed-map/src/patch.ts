import { refusal } from '@relmap/core';
import { checkFamily, readChanges, type Change, type StreamSource } from '@relmap/immutable-core';
import type { Context } from './context.js';
import { NAME } from './errors.js';
import type { ImmutableIndexedMap } from './immutable-indexed-map.js';
import { INDEXED_FAMILY, type PersistentIndexedMap } from './persistent-indexed-map.js';
import type { Write } from './row.js';

/**
 * `map` with the changes of a `diff` applied as one batch, also after a trip through JSON. The last
 * change of an id wins, and their `before` is not checked. A malformed change gets a `TypeError`
 * with its position. Each costs as a `put`.
 */
export function patch<Id, T, Indexes>(
  map: ImmutableIndexedMap<Id, T, Indexes>,
  changes: StreamSource<Change<{ key: Id }, T>>,
): ImmutableIndexedMap<Id, T, Indexes> {
  checkFamily(INDEXED_FAMILY, map);
  const target = map as unknown as PersistentIndexedMap<Id, T, Context<T>>;
  const { ids } = target.schema;
  const writes: Write<T>[] = [];
  readChanges<{ key: Id }, T>(NAME, changes, ['key'], (change, position) => {
    const { key } = change;
    const isValid = ids.keys.isValidKey(key);
    if (change.type === 'removed') {
      // An id that has no order cannot be in the map, so there is nothing to remove.
      if (isValid) writes.push({ id: key, record: undefined, position });
      return;
    }
    const id = ids.checkedIdOf(change.after);
    if (!isValid || !ids.areEqual(id, key)) throw refusal(NAME, "its key is not its record's id");
    writes.push({ id, record: change.after, position });
  });
  return target.writeAll(writes) as unknown as typeof map;
}
