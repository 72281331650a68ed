// A search may still find a key that was changed in place, and a group's key stands for all its
// records. These two hooks of `inOrder()` let an IndexedMap detect such a change all the same.
import { TABLE, type HasTable } from '@relmap/core';
import { compareBy, copyKey, defaultComp, isShared, TiedKey, type Comp } from '@relmap/order';
import { Cursor } from './cursor.js';
import type { Tree } from './tree.js';

const isObject = (value: unknown): boolean => typeof value === 'object';

export function changedKeyHooks(comp: Comp<unknown>): object {
  const originals = new WeakMap<object, unknown>();

  /** Only a `sorted` index has tied keys, and it holds copies. */
  const canChange = (key: unknown): boolean =>
    key instanceof TiedKey ? isShared(comp, key.key) || isObject(key.tiebreaker) : isObject(key);

  function isMisplaced(tree: Tree<unknown>, found: Cursor<unknown>, key: unknown): boolean {
    const original = originals.get(found.key() as object);
    if (original && compareBy(comp, original, found.key()) !== 0) return true;
    return ([-1, 1] as const).some((direction) => {
      const neighbour = new Cursor(found.leaf, found.index, true).move(direction);
      return neighbour && direction * compareBy(tree.settings.comp, neighbour.key(), key) <= 0;
    });
  }

  return {
    /** Remembers the key of a new group as it is now, if it is a Date. */
    relmap$noteKey(key: unknown): void {
      if (key instanceof Date) originals.set(key, copyKey(comp, key));
    },

    /** Whether `key` still leads to `record`, or `undefined` if the index must look that up. */
    relmap$isInPlace(
      index: HasTable<Tree<unknown>>,
      key: unknown,
      record: unknown,
    ): boolean | undefined {
      // An order other than the default may depend on something that has changed, such as a locale.
      if (!canChange(key)) return comp === defaultComp() || undefined;
      const tree = index[TABLE];
      const found = tree.find(key);
      if (!found || isMisplaced(tree, found, key)) return false;
      // The value may also be a group, or the record behind a proxy.
      return tree.valueAt(found) === record || undefined;
    },
  };
}
