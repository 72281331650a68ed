import { keyAt, valueAt, type TreeNode } from '@relmap/immutable-core';
import { entryOr, withOrderedQueries, type AnyClass } from '@relmap/order';

/** Takes the key, the value or both from the entry that starts at `at`. */
export type Read<K, V, T> = (leaf: TreeNode<K, V>, at: number) => T;

/** Adds the ordered queries to a map or a builder, and their forms that give a key or a value. */
export function withMapLookups<Base extends AnyClass>(base: Base): Base {
  abstract class WithMapLookups extends withOrderedQueries(base) {
    abstract relmap$entryAt(index: number, read: Read<unknown, unknown, unknown>): unknown;

    minKey(otherwise?: unknown): unknown {
      return entryOr(this.relmap$entryAt(0, keyAt), otherwise);
    }

    minValue(otherwise?: unknown): unknown {
      return entryOr(this.relmap$entryAt(0, valueAt), otherwise);
    }

    maxKey(otherwise?: unknown): unknown {
      return entryOr(this.relmap$entryAt(-1, keyAt), otherwise);
    }

    maxValue(otherwise?: unknown): unknown {
      return entryOr(this.relmap$entryAt(-1, valueAt), otherwise);
    }

    getKeyAtIndex(index: number, otherwise?: unknown): unknown {
      return entryOr(this.relmap$entryAt(index, keyAt), otherwise);
    }

    getValueAtIndex(index: number, otherwise?: unknown): unknown {
      return entryOr(this.relmap$entryAt(index, valueAt), otherwise);
    }
  }
  return WithMapLookups;
}
