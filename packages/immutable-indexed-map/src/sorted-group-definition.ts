import { checkFunction } from '@relmap/core';
import { isShared } from '@relmap/order';
import { locate, NAME } from './errors.js';
import type { GroupDefinition, GroupKind, View } from './group-definition.js';
import type { Index } from './index-definition.js';
import { checkKey } from './key-order.js';
import type { SortedGroupOptions } from './options.js';
import type { RecordIds } from './record-ids.js';
import type { PersistentRecordList } from './record-list.js';
import type { Row } from './row.js';
import { SortedDefinition } from './sorted-definition.js';

/** What a row stores for this index: what the group index stores, and the key within the groups. */
type Keys = readonly [groupKey: unknown, sortKey: unknown];

/** Joins a `group` or `groupEach` index to a `sorted` one, whose lists are then the groups. */
export function withSortedGroups<T>(
  ids: RecordIds<T>,
  groups: GroupDefinition<T>,
  sortBy: (record: T) => unknown,
  options: SortedGroupOptions<T, unknown, unknown> | null | undefined,
): Index<T, View<T>> {
  const { name, place, givenKeyOf } = groups;
  checkFunction(NAME, sortBy, `the sort key of the index ${name}`);
  const lists = new SortedDefinition(ids, name, sortBy, { comp: options?.sortComp });
  const empty = lists.empty();
  const { keys: sortKeys } = empty.source;
  empty.source.isGroup = true;
  const kind: GroupKind<T, PersistentRecordList<T>> = {
    empty,
    add: (list, row) => lists.addRow(list, row, row.sortKey, undefined, list.keysById.has(row.id)),
    remove: (list, row) => lists.removeFormer(list, row, row.sortKey, undefined, false),
  };
  groups.kind = kind;

  return {
    name,
    place,
    empty: () => groups.empty(),

    givenKeyOf(record): Keys | undefined {
      const groupKey = givenKeyOf(record);
      return groupKey === undefined ? undefined : [groupKey, sortBy(record)];
    },

    keyToStore(given: Keys | undefined, former: Keys | undefined, isSameRecord): Keys | undefined {
      const groupKey = groups.keyToStore(given?.[0], former?.[0], isSameRecord);
      if (!given || groupKey === undefined) return undefined;
      try {
        const sortKey = lists.keyToStore(given[1], former?.[1], isSameRecord);
        if (sortKey === undefined) checkKey(sortKeys, sortKey);
        const isSame = former && Object.is(groupKey, former[0]) && Object.is(sortKey, former[1]);
        return isSame ? former : [groupKey, sortKey];
      } catch (error) {
        throw locate(error, 'under sortComp', undefined);
      }
    },

    removeFormer(view, former: Row<T>, [groupKey, sortKey]: Keys, next: Keys | undefined) {
      const member = { ...former, sortKey, isSortKeyShared: isShared(sortKeys.comp, sortKey) };
      // A record with a new sort key leaves all its groups, and `addRow` puts it back.
      const keptKey = Object.is(sortKey, next?.[1]) ? next?.[0] : undefined;
      return groups.removeFormer(view, member, groupKey, keptKey);
    },

    addRow: (view, row, [groupKey, sortKey]: Keys) =>
      groups.addRow(view, { ...row, sortKey }, groupKey),
  };
}
