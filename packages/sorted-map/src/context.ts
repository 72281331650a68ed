import { checkOptions, refuseMisplaced } from '@relmap/core';
import { checkBlockSize, factoriesOf, type Any } from '@relmap/immutable-core';
import { toComp, type Order } from '@relmap/order';
import { BTree } from './btree.js';
import { DEFAULT_COMP } from './default-order.js';
import { EMPTY } from './node.js';
import { PersistentSortedMap, type Context } from './persistent-sorted-map.js';

const typeTag = 'SortedMap';

export function createContext<K>(options?: {
  comp?: Order<K>;
  blockSizeBits?: number;
}): Context<K> {
  const isComp = 'isComparable' in Object(options);
  (isComp ? checkOptions : refuseMisplaced)(typeTag, options, 'comp', 'blockSizeBits');
  const comp = toComp<K>(typeTag, options?.comp ?? DEFAULT_COMP, options);
  const blockSizeBits = checkBlockSize(typeTag, options?.blockSizeBits ?? 5, 2, 10);

  const context: Context<K> = Object.freeze({
    typeTag,
    comp,
    blockSizeBits,
    isValidKey: (key: unknown): key is K => comp.isComparable(key),
    ...factoriesOf(() => empty),
  });
  const empty: PersistentSortedMap<Any, Any> = new PersistentSortedMap(
    context,
    new BTree(comp, 2 ** blockSizeBits),
    EMPTY,
  );
  return context;
}
