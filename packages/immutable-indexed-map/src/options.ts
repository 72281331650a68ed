import type { Comp, Order } from '@relmap/order';

/**
 * An order for the keys `K`, which may also accept `undefined`, as `Comp.missingLast` does. It
 * takes no part in inferring `K`, so a bare compare function gets that type.
 */
export type OrderOf<K> =
  Order<[K][K extends unknown ? 0 : never]> | Comp<[K | undefined][K extends unknown ? 0 : never]>;

/** The options of `ImmutableIndexedMap.createContext`. */
export interface ImmutableIndexedMapOptions<Id, T> {
  /** Gives a record's id, which is never `undefined`. */
  readonly id: (record: T) => Id;
  /** Orders the ids. The default is `Comp.defaultComp()`. */
  readonly comp?: OrderOf<Id> | undefined;
}

/** The options of an index. */
export interface ImmutableIndexOptions<T, K> {
  /** Orders its keys. The default is `Comp.defaultComp()`. */
  readonly comp?: OrderOf<K> | undefined;
  /** Says which records it has. By default it has all whose key is not `undefined`. */
  readonly where?: ((record: T) => unknown) | undefined;
}

/** The options of an index whose groups are sorted. `comp` orders the keys of the groups. */
export interface SortedGroupOptions<T, K, SortKey> extends ImmutableIndexOptions<T, K> {
  /** Orders the sort keys. The default is `Comp.defaultComp()`, which puts `undefined` first. */
  readonly sortComp?: OrderOf<SortKey> | undefined;
}
