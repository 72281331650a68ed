import { listGroupKeys } from '@relmap/indexed-map';
import { compareBy, copyKey, isShared } from '@relmap/order';
import type { SortedMap } from '@relmap/sorted-map';
import { changedKeyError, NAME } from './errors.js';
import { checkPlace, withoutKey } from './key-checks.js';
import { checkKey } from './key-order.js';
import { IndexDefinition } from './index-definition.js';
import type { Row } from './row.js';

interface Group<T> {
  readonly size: number;
  values(): Iterator<T>;
}

export type View<T> = SortedMap<unknown, Group<T>>;

/** A row, with the key that orders it within a sorted group. */
export interface Member<T> extends Row<T> {
  readonly sortKey?: unknown;
  /** Whether the record could have changed that key in place, so that `remove` must check it. */
  readonly isSortKeyShared?: boolean;
}

/** How the groups of an index hold their records. */
export interface GroupKind<T, G = Group<T>> {
  readonly empty: G;
  /** Adds the record, or replaces the record of its id. */
  add(group: G, member: Member<T>): G;
  /** Throws if the record is not where it belongs. */
  remove(group: G, member: Member<T>): G;
}

type KeyList = readonly unknown[];

/** Has a group of records under each key, and each record in one group. */
export class GroupDefinition<T> extends IndexDefinition<T, View<T>> {
  /** A group is a map from ids to records, unless `withSortedGroups` replaces this. */
  kind: GroupKind<T> = {
    empty: this.ids.keys.empty<unknown, T>(),
    add: (group: SortedMap<unknown, T>, { id, record }) => group.set(id, record),
    remove: (group: SortedMap<unknown, T>, { id }) => withoutKey(group, id),
  };

  empty(): View<T> {
    return this.keys.empty();
  }

  removeFormer(groups: View<T>, former: Row<T>, formerKey: unknown, key: unknown): View<T> {
    return this.leaveGroup(groups, former, formerKey, Object.is(key, formerKey));
  }

  addRow(groups: View<T>, row: Member<T>, key: unknown): View<T> {
    return groups.set(key, this.kind.add(groups.get(key) ?? this.kind.empty, row));
  }

  /** If the key `isKept`, the record stays until `addRow` replaces it. */
  protected leaveGroup(groups: View<T>, former: Member<T>, key: unknown, isKept: boolean): View<T> {
    const isKeyShared = isShared(this.keys.comp, key);
    // Only the key's place is checked here. `kind.remove` checks that the group has the record.
    if (isKeyShared) checkPlace(groups, key, () => true);
    else if (isKept && !former.isSortKeyShared) return groups;
    const group = groups.get(key);
    if (!group) throw changedKeyError();
    const rest = this.kind.remove(group, former);
    if (rest.size === 0) return isKept ? groups : groups.removeKey(key);
    if (!isKeyShared) return isKept ? groups : groups.set(key, rest);

    // The group's key may be an object inside the record that leaves. So the key is read again from
    // another record, which also shows whether the object was changed in place.
    const othersKey = this.equalKeyOf(rest.values().next().value as T, key);
    return isKept ? groups : groups.removeKey(key).set(othersKey, rest);
  }

  /** The keys to store for what `by` gave, as a list. */
  protected listKeys(given: unknown): KeyList {
    return given === undefined ? [] : [this.keyToStore(given, undefined, false)];
  }

  private equalKeyOf(record: T, key: unknown): unknown {
    const { by, keys } = this;
    const equal = this.listKeys(by(record)).find((own) => compareBy(keys.comp, own, key) === 0);
    if (equal === undefined) throw changedKeyError();
    return equal;
  }
}

/** Has each record in any number of groups. Its key in a row is a list of distinct keys. */
export class GroupEachDefinition<T> extends GroupDefinition<T> {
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

  protected override listKeys(given: unknown): KeyList {
    return this.keyToStore(given) ?? [];
  }

  override keyToStore(
    given: unknown,
    formerKeys: KeyList = [],
    isSameRecord = false,
  ): KeyList | undefined {
    const { keys } = this;
    const copies = listGroupKeys(NAME, given, (key) => copyKey(keys.comp, checkKey(keys, key)));
    // The value of each distinct key is the object to store: the former key if that can stay.
    const distinct = keys.builder();
    for (const key of copies) distinct.set(key, key);
    for (const key of formerKeys)
      if (this.canStay(key, isSameRecord) && distinct.has(key)) distinct.set(key, key);

    const list = Array.from(distinct.values());
    if (list.length === 0) return undefined;
    const isSame = (key: unknown, at: number): boolean => Object.is(key, formerKeys[at]);
    return list.every(isSame) && list.length === formerKeys.length ? formerKeys : list;
  }
}
