import { checkBlockSize, createContext, type ContextBase } from '@relmap/immutable-core';
import { BTree } from './btree.js';
import { DEFAULT_COMP, toComp } from './default-comp.js';
import { EMPTY } from './node.js';
import { PersistentSortedMap } from './persistent-sorted-map.js';
import type { SortedMap } from './sorted-map.js';

const typeTag = 'SortedMap';

export function createSortedMapContext(options?: SortedMap.Options<unknown>): ContextBase {
  const comp = toComp(options?.comp ?? DEFAULT_COMP);
  const blockSizeBits = checkBlockSize(typeTag, options?.blockSizeBits ?? 5, 2, 10);
  const tree = new BTree(comp, 2 ** blockSizeBits);
  return createContext(
    { typeTag, comp, blockSizeBits, isValidKey: (key: unknown) => comp.isComparable(key) },
    (context) => new PersistentSortedMap(context, tree, EMPTY, 0),
  );
}
