import { LENIENT, readOwnOptions, STRICT } from '@relmap/core';
import { checkBlockSize, factoriesOf, type Any } from '@relmap/immutable-core';
import { accepts, defaultComp, toComp, type Order } from '@relmap/order';
import { BTree } from './btree.js';
import { EMPTY } from './node.js';
import { PersistentSortedMap, type Context } from './persistent-sorted-map.js';

export interface Options<K> {
  comp?: Order<K>;
  blockSizeBits?: number;
}

/** `typeTag` is the name in errors: that of the set or index, if a map holds its items. */
export function createNamedContext<K>(typeTag: string, options?: Options<K>): Context<K> {
  const isComp = 'isComparable' in Object(options);
  readOwnOptions(typeTag, options, isComp ? STRICT : LENIENT, 'comp', 'blockSizeBits');
  const comp = toComp<K>(typeTag, options?.comp ?? defaultComp(), options);
  const blockSizeBits = checkBlockSize(typeTag, options?.blockSizeBits ?? 5, 2, 10);

  const context: Context<K> = Object.freeze({
    typeTag: typeTag as 'SortedMap',
    comp,
    blockSizeBits,
    isValidKey: (key: unknown): key is K => accepts(comp, key),
    ...factoriesOf(() => empty),
  });
  const empty: PersistentSortedMap<Any, Any> = new PersistentSortedMap(
    context,
    new BTree(typeTag, comp, 2 ** blockSizeBits),
    EMPTY,
  );
  return context;
}

export function createContext<K>(options?: Options<K>): Context<K> {
  return createNamedContext('SortedMap', options);
}
