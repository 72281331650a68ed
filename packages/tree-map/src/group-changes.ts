// A group of an IndexedMap is a Set that changes in place, and a Summary sees only a `set`.
import { TABLE } from '@relmap/core';
import type { TreeMap } from './tree-map.js';

export const GROUP_HOOKS: object = {
  /** Sets the group of `key` again, and adds that write to the IndexedMap's undo log. */
  relmap$noteChange(index: TreeMap<unknown, unknown>, key: unknown, log: unknown[]): void {
    const group = index[TABLE].isSummarised && index.get(key);
    if (!group) return;
    log.push(index, key, group);
    index.set(key, group);
  },
};
