// A search may still find a key that was changed in place, and a group's key stands for all its
// records. These two hooks of `inOrder()` let an IndexedMap detect such a change all the same.
import { TABLE, type HasTable } from '@relmap/core';
import { compareBy, copyKey, type Comp } from '@relmap/order';
import type { Tree } from './tree.js';

export function changedKeyHooks(comp: Comp<unknown>): object {
  const originals = new WeakMap<object, unknown>();
  return {
    /** Remembers the key of a new group as it is now, if it is a Date. */
    relmap$noteKey(key: unknown): void {
      if (key instanceof Date) originals.set(key, copyKey(comp, key));
    },

    /** Whether the entry that `key` leads to is no longer in its place. */
    relmap$isMisplaced(index: HasTable<Tree<unknown>>, key: unknown): boolean {
      const tree = index[TABLE];
      const stored = tree.find(key)?.key();
      const original = originals.get(stored as object) ?? stored;
      if (compareBy(comp, original, stored) !== 0) return true;
      return ([-1, 1] as const).some((direction) => {
        const neighbour = tree.find(key)?.move(direction);
        return neighbour && direction * compareBy(tree.settings.comp, neighbour.key(), key) <= 0;
      });
    },
  };
}
