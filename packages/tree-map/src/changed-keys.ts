// A search may still find a key that was changed in place, and a group's key stands for all its
// records. These two hooks of `inOrder()` let an IndexedMap detect such a change all the same.
import { dataOf, TABLE, type HasTable } from '@relmap/core';
import {
  capabilitiesOf,
  compareBy,
  copyKey,
  defaultComp,
  isShared,
  TiedKey,
  type Comp,
} from '@relmap/order';
import { Cursor } from './cursor.js';
import type { Tree } from './tree.js';

const isObject = (value: unknown): boolean => typeof value === 'object';

/**
 * Whether a `sorted` index may store copies of its keys. A user's order may tell a copy apart, and
 * an order with exact estimates cannot, since it reads only a number or a time.
 */
export const takesCopies = (comp: Comp<unknown>): boolean =>
  comp === defaultComp() || !!capabilitiesOf(comp).isEstimateExact;

export function changedKeyHooks(comp: Comp<unknown>): object {
  /** A copy of the key that each group had when it was made. */
  const originals = new WeakMap<object, unknown>();

  function canChange(key: unknown): boolean {
    if (!(key instanceof TiedKey)) return isObject(key);
    return (
      isObject(key.tiebreaker) || (takesCopies(comp) ? isShared(comp, key.key) : isObject(key.key))
    );
  }

  function isMisplaced(tree: Tree<unknown>, found: Cursor<unknown>, key: unknown): boolean {
    const original = originals.get(tree.valueAt(found) as object);
    if (original !== undefined && defaultComp().compare(original, found.key())) return true;
    return ([-1, 1] as const).some((direction) => {
      const neighbour = new Cursor(found.leaf, found.index, true).move(direction);
      return neighbour && direction * compareBy(tree.settings.comp, neighbour.key(), key) <= 0;
    });
  }

  return {
    relmap$noteGroup(key: unknown, group: object): void {
      if (isObject(key))
        originals.set(group, copyKey(comp, comp === defaultComp() ? dataOf(key) : key));
    },

    /** Whether `key` still leads to `record`, or `undefined` if the index must look that up. */
    relmap$isInPlace(
      index: HasTable<Tree<unknown>>,
      key: unknown,
      record: unknown,
    ): boolean | undefined {
      // An order other than the default may depend on something that has changed, such as a locale.
      if (!canChange(key)) return comp === defaultComp() ? true : undefined;
      const tree = index[TABLE];
      const found = tree.find(key);
      if (!found || isMisplaced(tree, found, key)) return false;
      // Any other value may be the record's group, or the record behind a proxy.
      return tree.valueAt(found) === record ? true : undefined;
    },
  };
}
