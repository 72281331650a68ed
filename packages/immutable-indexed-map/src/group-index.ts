import { isIterable, refusal } from '@relmap/core';
import type { SortedMap } from '@relmap/sorted-map';
import { changedKeyError, NAME } from './errors.js';
import { RecordIndex } from './record-index.js';
import type { Row } from './row.js';
import { checkKey, checkPlace, copyKey, mayHaveChanged, withoutKey } from './stored-keys.js';

type View<T> = SortedMap<unknown, SortedMap<unknown, T>>;

/** Has a map from ids to records under each key, and each record in one such group. */
export class GroupIndex<T> extends RecordIndex<T, View<T>> {
  empty(): View<T> {
    return this.keys.empty();
  }

  removeFormer(groups: View<T>, former: Row<T>, formerKey: unknown, key: unknown): View<T> {
    return this.leaveGroup(groups, former, formerKey, Object.is(key, formerKey));
  }

  addRow(groups: View<T>, { id, record }: Row<T>, key: unknown): View<T> {
    const group = groups.get(key) ?? this.ids.keys.empty<unknown, T>();
    return groups.set(key, group.set(id, record));
  }

  /** If the key `isKept`, the record stays until `addRow` replaces it. */
  protected leaveGroup(groups: View<T>, { id }: Row<T>, key: unknown, isKept: boolean): View<T> {
    if (mayHaveChanged(key)) checkPlace(groups, key, (group) => group.has(id));
    if (isKept) return groups;
    const group = groups.get(key);
    if (!group) throw changedKeyError();
    const rest = withoutKey(group, id);
    return rest.isEmpty ? groups.removeKey(key) : groups.set(key, rest);
  }
}

type KeyList = readonly unknown[];

/** Has each record in any number of groups. Where another index stores a key, it stores a list of distinct ones. */
export class GroupEachIndex<T> extends GroupIndex<T> {
  override removeFormer(
    groups: View<T>,
    former: Row<T>,
    formerKeys: KeyList,
    keys: KeyList | undefined,
  ): View<T> {
    const kept = new Set(keys);
    for (const key of formerKeys) groups = this.leaveGroup(groups, former, key, kept.has(key));
    return groups;
  }

  override addRow(groups: View<T>, row: Row<T>, keys: KeyList): View<T> {
    for (const key of keys) groups = super.addRow(groups, row, key);
    return groups;
  }

  protected override keyToStore(given: unknown, formerKeys: KeyList = []): KeyList | undefined {
    if (given == null) return undefined;
    if (typeof given === 'string' || !isIterable(given))
      throw refusal(
        NAME,
        'groupEach needs a list of keys. For one key, such as a string, use group',
      );
    const { keys } = this;
    // It maps each distinct key to the object to store for it: the former one, if there is one.
    const distinct = keys.builder();
    for (const key of given)
      if (key !== undefined) distinct.set(key, copyKey(keys, checkKey(keys, key)));
    for (const key of formerKeys) if (distinct.has(key)) distinct.set(key, key);

    const list = Array.from(distinct.values());
    if (list.length === 0) return undefined;
    const isSame = (key: unknown, at: number): boolean => Object.is(key, formerKeys[at]);
    return list.every(isSame) && list.length === formerKeys.length ? formerKeys : list;
  }
}
