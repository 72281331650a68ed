import { LENIENT, readOptions, STRICT } from '@relmap/core';
import { checkBlockSize, factoriesOf, type Any } from '@relmap/immutable-core';
import { accepts, defaultComp, toComp, type Order } from '@relmap/order';
import { BTree } from './btree.js';
import { EMPTY } from './node.js';
import { PersistentSortedMap, type Context } from './persistent-sorted-map.js';

const typeTag = 'SortedMap';

export function createContext<K>(options?: {
  comp?: Order<K>;
  blockSizeBits?: number;
}): Context<K> {
  const isComp = 'isComparable' in Object(options);
  readOptions(typeTag, options, isComp ? STRICT : LENIENT, 'comp', 'blockSizeBits');
  const comp = toComp<K>(typeTag, options?.comp ?? defaultComp(), options);
  const blockSizeBits = checkBlockSize(typeTag, options?.blockSizeBits ?? 5, 2, 10);

  const context: Context<K> = Object.freeze({
    typeTag,
    comp,
    blockSizeBits,
    isValidKey: (key: unknown): key is K => accepts(comp, key),
    ...factoriesOf(() => empty),
  });
  const empty: PersistentSortedMap<Any, Any> = new PersistentSortedMap(
    context,
    new BTree(comp, 2 ** blockSizeBits),
    EMPTY,
  );
  return context;
}
